// Which nurse begins a pattern with which week.
import { rowOfWeeks, type Weeks } from '../../planning/cycle-report'
import { planOf, type Plan } from '../../planning/plan'
import { scoreRow } from '../../problem/scorer'
import { OFF, type Row } from '../../problem/values'
import type { PeriodIndex } from '../../rules/period-index'
import { costOf } from '../../solver/cost'
import { levelsOf } from '../../solver/levels'
import { WEEK, daysBetween } from '../../ward/calendar'
import { openingWeek } from '../../ward/rotation-edits'
import type { Ward } from '../../ward/schema'
import { assignSlots } from './assignment'

/** The nurse works this week of the pattern in the week of `openingWeek`. */
export interface StartingWeek {
  readonly nurse: string
  readonly week: number
}

/** Everyone gets a place, and the weeks are shared out as evenly as they can be. */
export function bestPlaces(ward: Ward, weeks: Weeks, nurses: readonly string[]): StartingWeek[] {
  const turns = Array.from({ length: Math.ceil(nurses.length / weeks.length) }, () => weeks)
  return placesAmong(planOf(ward), turns, nurses).flat()
}

/** For each pattern, a nurse for each week while there are any: those whose history, locks and requests suit it best. */
export function placesAmong(plan: Plan, patterns: readonly Weeks[], nurses: readonly string[]): StartingWeek[][] {
  const slots = patterns.flatMap((weeks, pattern) => [...weeks.keys()].map((week) => ({ pattern, week })))
  const costs = nurses.map((nurse) =>
    slots.map(({ pattern, week }) => costOfPlace(plan, patterns[pattern], { nurse, week })),
  )
  // With fewer nurses than places, only the last pattern may have weeks to spare.
  const spare = (slot: number): number =>
    slots[slot].pattern < patterns.length - 1 ? Number.MAX_SAFE_INTEGER / 1e3 : 0
  const cost = (nurse: number, slot: number): number =>
    slot >= slots.length ? 0 : (costs[nurse]?.[slot] ?? spare(slot))
  const holders = assignSlots(Math.max(nurses.length, slots.length), cost)
  return patterns.map((_, pattern) =>
    slots.flatMap(({ week, ...slot }, at) =>
      slot.pattern === pattern && holders[at] < nurses.length ? { nurse: nurses[holders[at]], week } : [],
    ),
  )
}

/** What the pattern gives the nurse on each day of the period. */
export function rowOfPlace(periodIndex: PeriodIndex, weeks: Weeks, { week }: StartingWeek): Row {
  const { ward, dates } = periodIndex
  const cycle = rowOfWeeks(periodIndex, weeks)
  const first = week * WEEK + daysBetween(openingWeek(ward), ward.period.start)
  return Uint8Array.from(dates, (_, day) => cycle[(first + day) % cycle.length])
}

/** A shift that falls on leave is one that the others must take, which is charged a little. */
function costOfPlace({ periodIndex, problem, roster }: Plan, weeks: Weeks, place: StartingWeek): number {
  const index = periodIndex.ward.nurses.findIndex(({ id }) => id === place.nurse)
  const nurse = problem.nurses[index]
  const wanted = rowOfPlace(periodIndex, weeks, place)
  const row = wanted.map((value, day) => (nurse.choices[day].has[value] ? value : roster[index][day]))
  const { breaches, penalty } = scoreRow(nurse, row)
  const lost = wanted.filter((value, day) => value !== OFF && value !== row[day]).length
  return (
    costOf({ broken: 0, unfilled: breaches.filter(({ broken }) => broken > 0).length, penalty }, levelsOf(problem)) +
    lost
  )
}
