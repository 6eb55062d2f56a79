// The ward's cover lines as cover limits.
import { msg, plural } from '@lingui/core/macro'
import type { Text } from '../messages/message'
import type { Bounds, CoverLimit, CoverTerm, Finding } from '../problem/limits'
import type { ValueSet } from '../problem/values'
import { DAY_MINUTES, wallMinutes, type Times } from '../ward/clock'
import { needOn } from '../ward/cover'
import type { CoverLine, CoverWeights, Need } from '../ward/schema'
import type { PeriodIndex } from './period-index'
import { wantedText } from './phrases'

/** Sets a cover line's id apart from a rule's. */
export function coverRuleId(line: CoverLine): string {
  return `@cover ${line.id}`
}

/** For each day of the period, the cells that a line counts. */
export function coverTerms(periodIndex: PeriodIndex, { counts, group }: CoverLine): CoverTerm[][] {
  const inGroup = periodIndex.members.filter(({ nurse }) => group === undefined || nurse.groups.includes(group))
  const nurses = inGroup.map(({ index }) => index)
  const sets =
    'shifts' in counts ? [periodIndex.set(counts.shifts)] : [0, 1].map((ago) => onDuty(periodIndex, counts.during, ago))
  return periodIndex.dates.map((_, day) => sets.map((values, ago) => ({ nurses, day: day - ago, values, sign: 1 })))
}

export function coverLimits(periodIndex: PeriodIndex, line: CoverLine): CoverLimit[] {
  const rule = coverRuleId(line)
  return coverTerms(periodIndex, line).flatMap((terms, day) => {
    const need = needOn(periodIndex.ward, line, periodIndex.dates[day])
    return boundsFor(need, { ...line.weights, ...need.weights }).map((bounds) => ({
      rule,
      day,
      terms,
      ...bounds,
      explain: (finding) => ({ text: headsText(finding, bounds) }),
    }))
  })
}

function boundsFor({ least, most, preferred }: Need, weights: CoverWeights): Bounds[] {
  const limits: Bounds = {
    least: least ? { amount: least, weight: weights.under } : undefined,
    most: most === undefined ? undefined : { amount: most, weight: weights.over },
  }
  const wish: Bounds =
    preferred === undefined
      ? {}
      : {
          least: { amount: preferred, weight: weights.underPreferred },
          most: { amount: preferred, weight: weights.overPreferred },
        }
  return [limits, wish].filter((bounds) => bounds.least ?? bounds.most)
}

function headsText({ side, total }: Finding, bounds: Bounds): Text {
  const { amount, weight } = bounds[side] ?? { amount: 0, weight: 0 }
  if (side === 'least' && weight === 'must')
    return msg`${total} of ${plural(amount, { one: '# nurse', other: '# nurses' })}.`
  const exact = weight !== 'must' && amount > 0 && bounds.least?.amount === bounds.most?.amount
  const wanted = exact ? msg`${amount} preferred` : wantedText({ [side]: amount }, weight)
  return msg`${plural(total, { one: '# nurse', other: '# nurses' })}; ${wanted}.`
}

/** The shifts that, begun `ago` days earlier, last all through these times. */
function onDuty(periodIndex: PeriodIndex, during: Times, ago: number): ValueSet {
  const wanted = wallMinutes(during)
  return periodIndex.where((shift) => {
    if (shift?.kind !== 'shift' || !shift.times) return false
    const { start, end } = wallMinutes(shift.times)
    return start - ago * DAY_MINUTES <= wanted.start && end - ago * DAY_MINUTES >= wanted.end
  })
}
