// Groups of nurses, and the days of a pattern, in words.
import { plural, t } from '@lingui/core/macro'
import { dateFormat } from '../../messages/date-formats'
import { listText } from '../../messages/message'
import { say } from '../../messages/translator'
import { quantityText, shortWeekdayText } from '../../rules/phrases'
import { WEEK, addDays } from '../../ward/calendar'
import { isTail } from '../../ward/days'
import { lastingWard } from '../../ward/lasting'
import type { Weeks } from '../../ward/rotation-edits'
import type { Ward } from '../../ward/schema'
import { weeklyHours } from '../figures'
import { spanInCycle } from './span-in-cycle'

const dayAndMonth = dateFormat({ day: 'numeric', month: 'short' })

function namesOf({ nurses }: Ward, ids: readonly string[]): string[] {
  return nurses.filter(({ id }) => ids.includes(id)).map(({ name }) => name)
}

/** "Anouk Visser and 11 others". */
export function someNames(ward: Ward, ids: readonly string[]): string {
  const [first = '', ...others] = namesOf(ward, ids)
  if (others.length === 0) return first
  return others.length === 1
    ? say(listText([first, ...others], 'and'))
    : t`${first} and ${plural({ count: others.length }, { one: '# other', other: '# others' })}`
}

/** The nurses of one place. Where all of them leave within the period, it says from when the place is vacant. */
export function placeWords(ward: Ward, ids: readonly string[]): string {
  const names = someNames(ward, ids)
  const { end } = ward.period
  const lastDays = ward.nurses.filter(({ id }) => ids.includes(id)).map(({ leaves = end }) => leaves)
  const last = lastDays.sort().at(-1)
  return last && last < end
    ? t`Vacant from ${{ date: dayAndMonth.format(new Date(addDays(last, 1))) }} (${names})`
    : names
}

/** For nurses who are alike: "Anouk Visser and 11 others, 36 h". */
export function groupWords(ward: Ward, ids: readonly string[]): string {
  const hours = lastingWard(ward).nurses.find(({ id }) => id === ids[0])?.hoursPerWeek
  const names = someNames(ward, ids)
  return hours === undefined ? names : t`${names}, ${{ hours: weeklyHours(hours) }} h`
}

/** Days count from the ward's first day of the week. */
export function shortWeekday(ward: Ward, day: number): string {
  return say(shortWeekdayText((ward.weekStart + day) % WEEK))
}

/** "Week 2, Mon–Wed" or "Week 5 Sat to week 1 Mon", for days of a cycle, which may lie at both its end and its start. */
export function daysWords(ward: Ward, days: readonly number[], length: number): string {
  const stretch = spanInCycle(days, length)
  if (!stretch) return t`All weeks`
  const [first, last] = stretch
  const [firstWeek, lastWeek] = [first, last].map((day) => Math.floor(day / WEEK) + 1)
  const [from, to] = [shortWeekday(ward, first), shortWeekday(ward, last)]
  if (first === last) return t`Week ${firstWeek}, ${from}`
  return firstWeek === lastWeek
    ? t`Week ${firstWeek}, ${from}–${to}`
    : t`Week ${firstWeek} ${from} to week ${lastWeek} ${to}`
}

/** "22 shifts in 5 weeks, 35:12 h a week". A shift that takes two cells is one. */
export function loadWords(ward: Ward, weeks: Weeks): string {
  const { shifts } = lastingWard(ward)
  const held = weeks.flat().flatMap((code) => shifts.find((shift) => shift.code === code) ?? [])
  const count = held.filter(({ kind, code }) => kind === 'shift' && !isTail(shifts, code)).length
  const hours = held.reduce((sum, { minutes }) => sum + minutes, 0) / 60 / weeks.length
  const [load, length] = [quantityText(count, 'shift'), quantityText(weeks.length, 'week')]
  return t`${load} in ${length}, ${{ hours: weeklyHours(hours) }} h a week`
}
