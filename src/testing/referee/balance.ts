// "The balance" in docs/hours.md, in minutes.
import { dueOn } from './pay'
import type { Row } from './row'
import { dayOf, daysFrom, runsIn, sum } from './time'

function plannedDays(row: Row): number[] {
  const { ward, nurse } = row
  const inPeriods = new Set(
    [ward.period, ...(ward.plannedPeriods ?? [])].flatMap(({ start, end }) => daysFrom(dayOf(start), dayOf(end))),
  )
  const runs = runsIn(row.days.filter((day) => row.isEntered(day) && !inPeriods.has(day)))
    .filter((run) => run.some((day) => row.shift(day)?.kind === 'shift'))
    .filter((run) => run.length >= 7 || (nurse.balance && run.includes(dayOf(nurse.balance.on))))
  return [...inPeriods, ...runs.flat()]
}

/** What is corrected or paid out from the first day to the last. */
export function adjusted({ nurse }: Row, first: number, last: number): number {
  const counted = (nurse.adjustments ?? []).filter(({ on }) => first <= dayOf(on) && dayOf(on) <= last)
  return sum(counted.map(({ hours }) => 60 * hours))
}

export function balanceAt(row: Row, edge: 'start' | 'end', day: number): number {
  const { balance } = row.nurse
  const opening = balance && dayOf(balance.on) <= day ? balance : undefined
  const [first, last] = [opening ? dayOf(opening.on) : -Infinity, edge === 'end' ? day : day - 1]
  const moves = plannedDays(row)
    .filter((each) => first <= each && each <= last && row.on(each).hoursPerWeek !== undefined)
    .map((each) => (row.isEntered(each) ? row.paid(each) : 0) - dueOn(row, each))
  return 60 * (opening?.hours ?? 0) + sum(moves) + adjusted(row, first, last)
}
