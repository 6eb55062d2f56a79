// The balance of a nurse's hours account: what was worked and credited, less what was due, on the days that were planned.
import { WEEK, addDays, datesOf, isWithin, type IsoDate, type Period } from './calendar'
import { isOnStaff } from './cells'
import { dueMinutes, minutesOn } from './credit'
import { findShift } from './days'
import type { Nurse, Ward } from './schema'

/**
 * The nurse's dates that move the balance, in order: those of the open period and of the planned ones, and any other run
 * of known days that holds a shift and lasts a week or takes in the opening balance. Leave or a few shifts that are
 * entered ahead make no roster, nor do the last days that are typed in to start a ward.
 */
export function plannedDates(ward: Ward, nurse: Nurse): IsoDate[] {
  const periods = [ward.period, ...(ward.plannedPeriods ?? [])]
  const planned = new Set(periods.flatMap(datesOf))
  const cells = ward.cells[nurse.id] ?? {}
  const runs: IsoDate[][] = []
  const others = Object.keys(cells).filter((date) => cells[date].code !== undefined && !planned.has(date))
  for (const date of others.sort()) {
    const run = runs.at(-1)
    if (run?.at(-1) === addDays(date, -1)) run.push(date)
    else runs.push([date])
  }
  const isRoster = (run: IsoDate[]): boolean =>
    (run.length >= WEEK || run.includes(nurse.balance?.on ?? '')) &&
    run.some((date) => findShift(ward.shifts, cells[date].code)?.kind === 'shift')
  return [...planned, ...runs.filter(isRoster).flat()].filter((date) => isOnStaff(nurse, date)).sort()
}

/** How far a planned day moves the balance, in minutes. Without contract hours, it does not. */
export function movementOn(ward: Ward, nurse: Nurse, date: IsoDate): number {
  const due = dueMinutes(ward, nurse, date)
  return due === undefined ? 0 : minutesOn(ward, nurse, date) - due
}

/** In minutes, at the start of the day. It starts at 0, and is set anew by an opening balance. */
export function balanceBefore(ward: Ward, nurse: Nurse, date: IsoDate, planned = plannedDates(ward, nurse)): number {
  const opening = nurse.balance && nurse.balance.on <= date ? nurse.balance : { on: '', hours: 0 }
  const since: Period = { start: opening.on, end: addDays(date, -1) }
  let minutes = 60 * opening.hours
  for (const day of planned) if (isWithin(since, day)) minutes += movementOn(ward, nurse, day)
  for (const { on, hours } of nurse.adjustments ?? []) if (isWithin(since, on)) minutes += 60 * hours
  return minutes
}

/** Whether the nurse's cells before the period of `a` are the very same in both, and so make the same balance. */
export function hasSamePast(a: Ward, b: Ward, nurse: string): boolean {
  const [one, other] = [a.cells[nurse] ?? {}, b.cells[nurse] ?? {}]
  if (one === other) return true
  const { start } = a.period
  for (const date in one) if (date < start && one[date] !== other[date]) return false
  for (const date in other) if (date < start && !one[date]) return false
  return true
}
