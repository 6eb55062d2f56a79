// Changes to cover lines, in place.
import { msg } from '@lingui/core/macro'
import type { Text } from '../messages/message'
import { assign } from './assign'
import { WEEK, modulo, type Weekday } from './calendar'
import { USUAL_COVER_WEIGHTS } from './cover'
import { WORK } from './days'
import { offeredShifts } from './letters'
import { coverIn } from './on-date'
import { randomId } from './random-id'
import type { CoverLine, CoverWeights, Need, Ward } from './schema'

export const HEADS = ['least', 'preferred', 'most'] as const
export type Heads = (typeof HEADS)[number]

/** How finely a line tells the days of the week apart, from coarse to fine. The one day is the weekend's last. */
const SPLITS = ['none', 'weekend', 'one-day', 'day'] as const
export type Split = (typeof SPLITS)[number]

export function addCoverLine(ward: Ward, counts: CoverLine['counts'], need: Need, group?: string): void {
  const weekdays = Array.from({ length: WEEK }, () => ({ ...need }))
  ward.cover.push({
    id: randomId('cover'),
    counts,
    ...(group && { group }),
    weekdays,
    weights: { ...USUAL_COVER_WEIGHTS },
  })
}

/** The likeliest next line: for a shift that has none, or else for a group that a shift has none for. */
export function addLikelyLine(ward: Ward): void {
  const codes = offeredShifts(ward).flatMap(({ kind, code }) => (kind === 'shift' ? code : []))
  const linesFor = (code: string): CoverLine[] =>
    coverIn(ward).filter(({ counts }) => 'shifts' in counts && counts.shifts.includes(code))
  const groupLacking = (code: string): string | undefined => {
    const counted = new Set(linesFor(code).map(({ group }) => group))
    return ward.groups.find(({ id }) => !counted.has(id))?.id
  }
  const bare = codes.find((code) => linesFor(code).length === 0)
  const code = bare ?? codes.find(groupLacking) ?? codes.at(0) ?? WORK
  addCoverLine(ward, { shifts: [code] }, {}, bare === undefined ? groupLacking(code) : undefined)
}

/** The days that share one entry, in the order of the ward's week. */
export function daySets({ weekStart, weekend }: Pick<Ward, 'weekStart' | 'weekend'>, split: Split): Weekday[][] {
  const from = (first: Weekday, length: number): Weekday[] =>
    Array.from({ length }, (_, day) => modulo(first + day, WEEK))
  if (split === 'weekend') {
    return [from(weekend.first + weekend.length, WEEK - weekend.length), from(weekend.first, weekend.length)]
  }
  if (split === 'one-day') {
    const last = weekend.first + weekend.length - 1
    return [from(last + 1, WEEK - 1), from(last, 1)]
  }
  return split === 'none' ? [from(weekStart, WEEK)] : from(weekStart, WEEK).map((day) => [day])
}

/** The chosen split if it shows all that the line holds, or else the coarsest that does. */
export function splitOf(
  ward: Pick<Ward, 'weekStart' | 'weekend'>,
  { weekdays }: CoverLine,
  chosen: Split = 'none',
): Split {
  const isAlike = (days: Weekday[]): boolean =>
    days.every((day) => HEADS.every((heads) => weekdays[day][heads] === weekdays[days[0]][heads]))
  return [chosen, ...SPLITS].find((split) => daySets(ward, split).every(isAlike)) ?? 'day'
}

/** The days of each set take the numbers of its first. */
export function levelDays(line: CoverLine, sets: readonly Weekday[][]): void {
  for (const days of sets) {
    const { least, preferred, most } = line.weekdays[days[0]]
    setWeekdays(line, days, { least, preferred, most })
  }
}

export function setWeekdays(line: CoverLine, days: readonly Weekday[], change: Need): void {
  for (const day of days) {
    if (HEADS.every((heads) => !(heads in change) || change[heads] === line.weekdays[day][heads])) continue
    // Days may share one object.
    line.weekdays[day] = changedNeed(line.weekdays[day], change)
  }
}

export function changedNeed(need: Need, change: Need): Need {
  const changed = { ...need }
  assign(changed, change)
  return changed
}

function needsOf(line: CoverLine): Need[] {
  return [...line.weekdays, ...(line.holidays ? [line.holidays] : []), ...Object.values(line.dates ?? {})]
}

export function hasOwnWeights(line: CoverLine): boolean {
  return needsOf(line).some(({ weights = {} }) => Object.keys(weights).length > 0)
}

/** It holds for every day, those that had a weight of their own too. */
export function setCoverWeight(line: CoverLine, side: keyof CoverWeights, weight: CoverWeights['under']): void {
  line.weights = { ...line.weights, [side]: weight }
  for (const need of needsOf(line)) delete need.weights?.[side]
}

/** Why one number of a need cannot be `count`. */
export function headsFault(need: Need, heads: Heads, count: number | undefined): Text | undefined {
  if (count === undefined) return undefined
  for (const other of HEADS) {
    const [side, bound] = [HEADS.indexOf(heads) - HEADS.indexOf(other), need[other]]
    if (bound === undefined || side * (count - bound) >= 0) continue
    const [one, another] = [NAMES[heads], NAMES[other]]
    return side < 0
      ? msg`The ${one} cannot be above the ${another}, which is ${bound}.`
      : msg`The ${one} cannot be below the ${another}, which is ${bound}.`
  }
  return undefined
}

const NAMES = { least: msg`least`, preferred: msg`preferred number`, most: msg`most` }
