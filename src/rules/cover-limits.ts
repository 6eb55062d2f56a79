// The ward's cover lines as cover limits.
import { msg, plural } from '@lingui/core/macro'
import type { Text } from '../messages/message'
import type { Bounds, CoverLimit, Side } from '../problem/limits'
import { daysFrom } from '../ward/calendar'
import { DAY_MINUTES, clockTime, wallMinutes } from '../ward/clock'
import { needOn } from '../ward/cover'
import { holdsIn, holdsOn } from '../ward/on-date'
import type { CoverLine, CoverWeights, Need } from '../ward/schema'
import {
  HeadCounter,
  eraAround,
  isFullest,
  isInPeriod,
  isThinnest,
  partsOf,
  shiftsWhere,
  type DayPart,
  type HeadCount,
} from './measures/on-duty'
import type { PeriodIndex } from './period-index'
import { wantedText } from './phrases'

/** A part of a line's day, and whether the least and the most are held there. The others follow from these. */
export interface CoverPart extends DayPart {
  readonly isLeast: boolean
  readonly isMost: boolean
}

export type CountedPart = CoverPart & HeadCount

/** Sets a cover line's id apart from a rule's. */
export function coverRuleId(line: CoverLine): string {
  return `@cover ${line.id}`
}

/** Those of a day in the middle of the period, with the shifts' times as on `day`. A line by shift has one. */
export function coverParts(periodIndex: PeriodIndex, line: CoverLine, day = 1): readonly CoverPart[] {
  const key = `cover parts ${JSON.stringify(line.counts)} ${eraAround(periodIndex, day)}`
  return periodIndex.cached(key, () => deciding(allParts(periodIndex, line, day)))
}

/** For each day of the period, the cells that each part counts. */
export function countedParts(periodIndex: PeriodIndex, line: CoverLine): CountedPart[][] {
  const counter = counterOf(periodIndex, line)
  return periodIndex.dates.map((_, day) =>
    coverParts(periodIndex, line, day).map((part) => ({ ...part, ...counter.count(day, part.shifts) })),
  )
}

/** What the line asks of a day. Beside the period, a line holds if it does on the period's nearest day. */
export function needOfDay(periodIndex: PeriodIndex, line: CoverLine, day: number): Need {
  const nearest = periodIndex.dates[Math.max(0, Math.min(periodIndex.days - 1, day))]
  const undated = { ...line, from: undefined, until: undefined }
  return holdsOn(line, nearest) ? needOn(periodIndex.ward, undated, periodIndex.dateOf(day)) : {}
}

/** The days on either side of the period have limits too, where a shift of the period can fill them. */
export function coverLimits(periodIndex: PeriodIndex, line: CoverLine): CoverLimit[] {
  const { ward, days } = periodIndex
  if (!holdsIn(line, ward.period)) return []
  const [rule, counter] = [coverRuleId(line), counterOf(periodIndex, line)]
  const partsOn = (day: number): readonly CoverPart[] => {
    if (ward.benchmark && !isInPeriod(periodIndex, day)) return []
    if (ward.benchmark || (day > 0 && day < days - 1)) return coverParts(periodIndex, line, day)
    const offsetsOf = ({ shifts }: DayPart): number[] => (shifts.length > 0 ? shifts.map(({ offset }) => offset) : [0])
    const isOwn = (part: DayPart): boolean => offsetsOf(part).some((offset) => isInPeriod(periodIndex, day + offset))
    return deciding(allParts(periodIndex, line, day).filter(isOwn))
  }
  return daysFrom(-1, days).flatMap((needDay) =>
    partsOn(needDay).flatMap((part) => {
      const need = needOfDay(periodIndex, line, needDay)
      const day = Math.max(0, Math.min(days - 1, needDay))
      const { terms, known, doubt } = counter.count(needDay, part.shifts)
      const counted = terms.length > 0 ? terms : counter.count(day, [{ offset: 0, values: periodIndex.set([]) }]).terms
      return boundsFor(need, { ...line.weights, ...need.weights }).flatMap((wanted): CoverLimit[] => {
        const lacking = (wanted.least?.amount ?? 0) - known - (ward.benchmark ? 0 : doubt)
        const least = part.isLeast && wanted.least && lacking > 0 ? { ...wanted.least, amount: lacking } : undefined
        const most = part.isMost && wanted.most ? { ...wanted.most, amount: wanted.most.amount - known } : undefined
        const explain: CoverLimit['explain'] = ({ side, total }) => ({
          text: whenText(headsText(side, total + known, wanted), part, needDay - day),
        })
        return least || most ? [{ rule, day, needDay, terms: counted, least, most, explain }] : []
      })
    }),
  )
}

function counterOf(periodIndex: PeriodIndex, { group }: CoverLine): HeadCounter {
  return periodIndex.cached(
    `heads ${JSON.stringify(group)}`,
    () => new HeadCounter(periodIndex, periodIndex.members, group),
  )
}

function allParts(periodIndex: PeriodIndex, { counts }: CoverLine, day: number): readonly DayPart[] {
  if ('shifts' in counts) return [{ shifts: [{ offset: 0, values: periodIndex.starting(counts.shifts) }] }]
  const during = wallMinutes(counts.during)
  if (!periodIndex.ward.benchmark) return partsOf(periodIndex, day, during)
  // The benchmark format counts those whose one shift, of that day or the day before, lasts all through the times.
  const spanning = shiftsWhere(periodIndex, day, ({ start, end }) => start <= during.start && end >= during.end)
  return [{ shifts: spanning }]
}

function deciding(parts: readonly DayPart[]): CoverPart[] {
  return parts
    .map((part) => ({ ...part, isLeast: isThinnest(part, parts), isMost: isFullest(part, parts) }))
    .filter(({ isLeast, isMost }) => isLeast || isMost)
}

function boundsFor({ least, most, preferred }: Need, weights: CoverWeights): Bounds[] {
  const limits: Bounds = {
    least: least ? { amount: least, weight: weights.under } : undefined,
    most: most === undefined ? undefined : { amount: most, weight: weights.over },
  }
  if (preferred === undefined) return [limits]
  const wish: Bounds = {
    least: { amount: preferred, weight: weights.underPreferred },
    most: { amount: preferred, weight: weights.overPreferred },
  }
  return [limits, wish]
}

function headsText(side: Side, total: number, bounds: Bounds): Text {
  const { amount, weight } = bounds[side] ?? { amount: 0, weight: 0 }
  if (side === 'least' && weight === 'must')
    return msg`${total} of ${plural(amount, { one: '# nurse', other: '# nurses' })}.`
  const exact = weight !== 'must' && amount > 0 && bounds.least?.amount === bounds.most?.amount
  const wanted = exact ? msg`${amount} preferred` : wantedText({ [side]: amount }, weight)
  return msg`${plural(total, { one: '# nurse', other: '# nurses' })}; ${wanted}.`
}

/** A need of a day outside the period is told on the nearest day within it, which is `later` days earlier. */
function whenText(heads: Text, { times }: DayPart, later: number): Text {
  if (!times) return later === 0 ? heads : later > 0 ? msg`On the next day, ${heads}` : msg`On the day before, ${heads}`
  const [start, end] = [clockTime(times.start), clockTime(times.end)]
  const daysOn = later === 0 ? 0 : later + Math.floor(times.start / DAY_MINUTES)
  if (daysOn === 0) return msg`From ${start} to ${end}, ${heads}`
  return daysOn > 0
    ? msg`On the next day from ${start} to ${end}, ${heads}`
    : msg`On the day before from ${start} to ${end}, ${heads}`
}
