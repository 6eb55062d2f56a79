// A nurse's hours, for the rules and for the totals beside the row alike.
import type { Window } from '../../problem/limits'
import type { Value, ValueSet } from '../../problem/values'
import { largest, sum } from '../../ward/arithmetic'
import { daysFrom } from '../../ward/calendar'
import { dueMinutes } from '../../ward/credit'
import { paidMinutes, usualMinutes } from '../../ward/duties'
import { shiftsIn } from '../../ward/on-date'
import type { PeriodIndex, StaffMember } from '../period-index'
import { eachDay } from '../windows'
import { ownPayOf } from './own-pay'
import { leavingOut } from './unusual-days'

type Pay = readonly (readonly [minutes: number, values: ValueSet])[]

/** Paid minutes from `first` to `last`. Given the nurse, absences and real times are that nurse's own. */
export function minuteWindows(periodIndex: PeriodIndex, first: number, last: number, member?: StaffMember): Window[] {
  if (first > last) return []
  // A duty across a change of the clocks may start on the day before.
  const aroundChanges = periodIndex
    .clockChanges(first - 1, last + 1)
    .flatMap((change) => daysFrom(change - 1, change + 1))
  const later = [...aroundChanges, ...periodIndex.eraStarts()].filter((day) => day > first && day <= last)
  const starts = [first, ...later]
    .sort((a, b) => a - b)
    .filter((day, at, all) => at === 0 || payOn(periodIndex, day) !== payOn(periodIndex, all[at - 1]))
  const usual = starts.flatMap((from, at) =>
    payOn(periodIndex, from).map(([minutes, values]) =>
      eachDay(from, (starts[at + 1] ?? last + 1) - 1, values, minutes),
    ),
  )
  const own = member ? ownPayOf(periodIndex, member).filter(({ day }) => day >= first && day <= last) : []
  return [...usual.flatMap((window) => leavingOut(window, own)), ...own.flatMap(({ windows }) => windows)]
}

/** What a value pays the nurse on a day. Where that depends on other days, it is 0. */
export function leastPayOn(periodIndex: PeriodIndex, member: StaffMember, value: Value, day: number): number {
  const own = ownPayOf(periodIndex, member).find((one) => one.day === day && one.value === value)
  if (own) return own.windows.length === 1 ? own.windows[0].amount : 0
  return payOn(periodIndex, day).find(([, values]) => values.has[value])?.[0] ?? 0
}

/** The values of each length. Days that pay the same have the very same list. */
function payOn(periodIndex: PeriodIndex, day: number): Pay {
  return periodIndex.cached(`pay on ${day}`, () => {
    const { known } = periodIndex
    const paid = [0, ...known.shifts.map((shift) => paidMinutes(known, shift, periodIndex.dateOf(day)))]
    return periodIndex.cached(`pay of ${paid.join()}`, () =>
      [...new Set(paid)]
        .filter((minutes) => minutes > 0)
        .map((minutes) => [minutes, periodIndex.whereValue((value) => paid[value] === minutes)] as const),
    )
  })
}

/** Of the shifts and absences in use in the period, as on its last day. */
export function longestShiftHours({ known }: PeriodIndex): number {
  return largest(shiftsIn(known).map((shift) => usualMinutes(known, shift, known.period.end))) / 60
}

/** The hours due for the nurse's days of the period; undefined without contract hours on any of them. */
export function contractHours(periodIndex: PeriodIndex, member: StaffMember): number | undefined {
  const { known, dates } = periodIndex
  if (member.first > member.last) return member.nurse.hoursPerWeek === undefined ? undefined : 0
  const due = daysFrom(member.first, member.last).flatMap(
    (day) => dueMinutes(known, known.nurses[member.index], dates[day]) ?? [],
  )
  return due.length > 0 ? Math.round((sum(due) / 60) * 1e9) / 1e9 : undefined
}
