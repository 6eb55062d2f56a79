// Groups of nurses, and the days of a pattern, in words.
import { plural } from '../../rules/words'
import { WEEK, WEEKDAY_NAMES } from '../../ward/calendar'
import { isTail } from '../../ward/days'
import type { Weeks } from '../../ward/rotation-edits'
import type { Ward } from '../../ward/schema'
import { figure } from '../figures'
import { stretchOf } from './stretch'

function namesOf({ nurses }: Ward, ids: readonly string[]): string[] {
  return nurses.filter(({ id }) => ids.includes(id)).map(({ name }) => name)
}

/** "Anouk Visser and 11 others". */
export function someNames(ward: Ward, ids: readonly string[]): string {
  const [first = '', ...others] = namesOf(ward, ids)
  if (others.length === 0) return first
  return others.length === 1 ? `${first} and ${others[0]}` : `${first} and ${others.length} others`
}

/** For nurses who are alike: "Anouk Visser and 11 others, 36 h". */
export function groupWords(ward: Ward, ids: readonly string[]): string {
  const hours = ward.nurses.find(({ id }) => id === ids[0])?.hoursPerWeek
  return hours === undefined ? someNames(ward, ids) : `${someNames(ward, ids)}, ${figure(hours)} h`
}

/** Days count from the ward's first day of the week. */
export function weekdayName({ weekStart }: Ward, day: number): string {
  return WEEKDAY_NAMES[(weekStart + day) % WEEK]
}

export function shortWeekday(ward: Ward, day: number): string {
  return weekdayName(ward, day).slice(0, 3)
}

/** "Week 2, Mon–Wed" or "Week 5 Sat to week 1 Mon", for days of a cycle, which may lie on both sides of its seam. */
export function daysWords(ward: Ward, days: readonly number[], length: number): string {
  const stretch = stretchOf(days, length)
  if (!stretch) return 'All weeks'
  const [first, last] = stretch
  const [firstWeek, lastWeek] = [first, last].map((day) => Math.floor(day / WEEK) + 1)
  const [from, to] = [shortWeekday(ward, first), shortWeekday(ward, last)]
  if (first === last) return `Week ${firstWeek}, ${from}`
  return firstWeek === lastWeek
    ? `Week ${firstWeek}, ${from}–${to}`
    : `Week ${firstWeek} ${from} to week ${lastWeek} ${to}`
}

/** "22 shifts in 5 weeks, 35.2 h a week". A shift that takes two cells is one. */
export function loadWords({ shifts }: Ward, weeks: Weeks): string {
  const held = weeks.flat().flatMap((code) => shifts.find((shift) => shift.code === code) ?? [])
  const count = held.filter(({ kind, code }) => kind === 'shift' && !isTail(shifts, code)).length
  const hours = held.reduce((sum, { minutes }) => sum + minutes, 0) / 60 / weeks.length
  return `${plural(count, 'shift')} in ${plural(weeks.length, 'week')}, ${figure(hours)} h a week`
}
