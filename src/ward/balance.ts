// The balance of a nurse's hours account: what was worked and credited, less what was due, on the days that were planned.
import { WEEK, addDays, isWithin, type IsoDate, type Period } from './calendar'
import { isOnStaff } from './cells'
import { datesOfPeriods, dayRatesOf } from './day-rates'
import { findShift } from './days'
import { nurseOn } from './on-date'
import type { Nurse, Ward } from './schema'

interface Known {
  readonly inputs: readonly unknown[]
  planned?: readonly IsoDate[]
  readonly balances: Map<IsoDate, number>
}

/** By a nurse's row of cells, since reading ten years of them is slow. It holds while its inputs are the very same. */
const knownOfRow = new WeakMap<object, Known>()

function knownOf(ward: Ward, nurse: Nurse): Known {
  const row = ward.cells[nurse.id] ?? {}
  const inputs = [nurse, ward.weekStart, dayRatesOf(ward), datesOfPeriods(ward)]
  const known = knownOfRow.get(row)
  if (known?.inputs.every((input, at) => input === inputs[at])) return known
  const fresh = { inputs, balances: new Map<IsoDate, number>() }
  if (Object.isFrozen(nurse) && Object.isFrozen(row)) knownOfRow.set(row, fresh)
  return fresh
}

/**
 * The nurse's dates that move the balance, in order: those of the open period and of the planned ones, and any other run
 * of known days that holds a shift and lasts a week or takes in the opening balance. Leave or a few shifts that are
 * entered ahead make no roster, nor do the last days that are typed in to start a ward.
 */
export function plannedDates(ward: Ward, nurse: Nurse): readonly IsoDate[] {
  return (knownOf(ward, nurse).planned ??= findPlannedDates(ward, nurse))
}

function findPlannedDates(ward: Ward, nurse: Nurse): readonly IsoDate[] {
  const { dates, inOrder } = datesOfPeriods(ward)
  const cells = ward.cells[nurse.id] ?? {}
  const runs: IsoDate[][] = []
  const others = Object.keys(cells).filter(
    (date) => !dates.has(date) && cells[date].code !== undefined && isOnStaff(nurse, date),
  )
  for (const date of others.sort()) {
    const run = runs.at(-1)
    if (run?.at(-1) === addDays(date, -1)) run.push(date)
    else runs.push([date])
  }
  const isRoster = (run: IsoDate[]): boolean =>
    (run.length >= WEEK || run.includes(nurse.balance?.on ?? '')) &&
    run.some((date) => findShift(ward.shifts, cells[date].code)?.kind === 'shift')
  const rosters = runs.filter(isRoster).flat()
  const planned = rosters.length > 0 ? [...inOrder, ...rosters].sort() : inOrder
  return (nurse.joins ?? nurse.leaves)
    ? datesWithin(planned, { start: nurse.joins ?? '', end: nurse.leaves ?? '9999-12-31' })
    : planned
}

/** How far the planned days of a period move the balance, in minutes. Without contract hours, a day does not. */
function movementIn(frozen: Ward, nurse: Nurse, period: Period, planned: readonly IsoDate[]): number {
  // Searching a frozen list is several times slower.
  const ward = { ...frozen, shifts: [...frozen.shifts] }
  const rates = dayRatesOf(frozen)
  const cells = ward.cells[nurse.id] ?? {}
  const starts = [
    period.start,
    ...(nurse.changes ?? []).map(({ from }) => from).filter((from) => isWithin(period, from)),
  ]
  let minutes = 0
  for (const [at, start] of starts.entries()) {
    const { hoursPerWeek } = nurseOn(nurse, start)
    if (hoursPerWeek === undefined) continue
    const end = at + 1 < starts.length ? addDays(starts[at + 1], -1) : period.end
    for (const date of datesWithin(planned, { start, end })) {
      const day = rates.numberOf(ward, date)
      minutes += rates.minutesOn(ward, nurse, date, cells[date], day) - (60 * hoursPerWeek) / rates.divisors[day]
    }
  }
  return minutes
}

/** Of dates that are in order, found by halving. */
export function datesWithin(dates: readonly IsoDate[], { start, end }: Period): IsoDate[] {
  const countWhile = (holds: (date: IsoDate) => boolean): number => {
    let [low, high] = [0, dates.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (holds(dates[middle])) low = middle + 1
      else high = middle
    }
    return low
  }
  return dates.slice(
    countWhile((date) => date < start),
    countWhile((date) => date <= end),
  )
}

/** In minutes, at the start of the day. It starts at 0, and is set anew by an opening balance. */
export function balanceBefore(ward: Ward, nurse: Nurse, date: IsoDate): number {
  if (nurse.balance?.on === date) return 60 * nurse.balance.hours
  const { balances } = knownOf(ward, nurse)
  const minutes = balances.get(date) ?? balanceAfter(ward, nurse, addDays(date, -1), plannedDates(ward, nurse))
  balances.set(date, minutes)
  return minutes
}

/** At the end of a period that began with `before`. `planned` need hold only the period's own dates. */
export function closingBalance(
  ward: Ward,
  nurse: Nurse,
  period: Period,
  before: number,
  planned: readonly IsoDate[],
): number {
  const isSetAnew = nurse.balance && isWithin(period, nurse.balance.on)
  const opened = isSetAnew ? nurse : { ...nurse, balance: { on: period.start, hours: before / 60 } }
  return balanceAfter(ward, opened, period.end, planned)
}

/** At the end of the day, so without an opening balance that is set for the next. */
function balanceAfter(ward: Ward, nurse: Nurse, date: IsoDate, planned: readonly IsoDate[]): number {
  const opening = nurse.balance && nurse.balance.on <= date ? nurse.balance : { on: '', hours: 0 }
  const since: Period = { start: opening.on, end: date }
  let minutes = 60 * opening.hours
  minutes += movementIn(ward, nurse, since, planned)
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
