// Moving from one period to another. The cells stay where they are, so the last period's end is the next one's past.
import { plainOf } from './all-cells'
import { mean } from './arithmetic'
import { assign } from './assign'
import { WEEK, addDays, datesOf, daysBetween, lengthOf, type IsoDate, type Period } from './calendar'
import { cellAt, changeCell, isOnStaff } from './cells'
import { DAY_OFF, findShift } from './days'
import { partsOfPeriod, plannedPeriodsOf } from './planned-periods'
import { rotationOf } from './rotations'
import type { Nurse, Ward } from './schema'

/** A period, and whether those beside it are months or have its length. */
export type Cut = Pick<Ward, 'period' | 'monthly'>

/** The last day that every month has, and so the latest on which months can begin. */
export const LAST_COMMON_DAY = 28

/** From `start` to the day before the same day of the next month, as from the 1st or from the 21st. */
export function monthFrom(start: IsoDate): Period {
  return { start, end: addDays(monthsOn(start, 1), -1) }
}

export function isMonth({ start, end }: Period): boolean {
  return monthFrom(start).end === end
}

export function isSamePeriod(a: Period, b: Period): boolean {
  return a.start === b.start && a.end === b.end
}

/** The period after the open one, or with -1 the one before: one that was planned, or else one like it. */
export function neighbourPeriod(ward: Ward, direction: 1 | -1): Period {
  const like = periodLike(ward, direction)
  const side = direction === 1 ? 'start' : 'end'
  return plannedPeriodsOf(ward).find((planned) => planned[side] === like[side]) ?? like
}

/** The month beside it, or as many days. */
export function periodLike({ period, monthly }: Cut, direction: 1 | -1): Period {
  if (direction === 1) {
    const start = addDays(period.end, 1)
    return monthly ? monthFrom(start) : { start, end: addDays(period.end, lengthOf(period)) }
  }
  const start = monthly ? monthsOn(period.start, -1) : addDays(period.start, -lengthOf(period))
  return { start, end: addDays(period.start, -1) }
}

/**
 * Opens another period, in place. Each part of the one that is left is judged by itself, so that a planned month does
 * not make a roster of the empty days beside it.
 */
export function turnToPeriod(ward: Ward, period: Period): void {
  if (isSamePeriod(period, ward.period)) return
  const before = plainOf(ward)
  const known = plannedPeriodsOf(before)
  let record = known
  for (const { planned, ...part } of partsOfPeriod(before, before.period)) {
    const rostered = rosteredDates(before, part)
    if (rostered) settleBlanks(ward, rostered)
    if (!planned && rostered && isFinished(part, rostered)) record = [...record, part]
    if (planned && isSamePeriod(planned, part) && isCleared(before, part))
      record = record.filter(({ start }) => start !== part.start)
  }
  if (record !== known)
    assign(ward, { plannedPeriods: record.length > 0 ? plannedPeriodsOf({ plannedPeriods: record }) : undefined })
  ward.period = { start: period.start, end: period.end }
}

/** A week without a shift at either end has yet to be planned. */
function isFinished(part: Period, rostered: Period): boolean {
  return daysBetween(part.start, rostered.start) < WEEK && daysBetween(rostered.end, part.end) < WEEK
}

/** Whether it holds neither a shift nor a day off. */
function isCleared(ward: Ward, part: Period): boolean {
  return datesOf(part).every((date) =>
    ward.nurses.every((nurse) => {
      const { code } = cellAt(ward, nurse.id, date)
      return code === undefined || findShift(ward.shifts, code)?.kind === 'absence'
    }),
  )
}

/**
 * From the part's first shift to its last, if it is planned: if most of its days and most of its nurses have a
 * shift. Leave and a few shifts fixed ahead make no roster, nor do rotations while all other nurses wait for theirs,
 * and the blanks must not count as days off.
 */
function rosteredDates(ward: Ward, part: Period): Period | undefined {
  const shifts = new Set(ward.shifts.filter(({ kind }) => kind === 'shift').map(({ code }) => code))
  const works = ({ id }: Nurse, date: IsoDate): boolean => shifts.has(cellAt(ward, id, date).code ?? DAY_OFF)
  const dates = datesOf(part)
  const staff = ward.nurses.filter((nurse) => dates.some((date) => isOnStaff(nurse, date)))
  const working = staff.filter((nurse) => dates.some((date) => works(nurse, date)))
  const worked = dates.filter((date) => working.some((nurse) => works(nurse, date)))
  const others = staff.filter(({ id }) => !rotationOf(ward, id))
  const isBlank = (nurse: Nurse): boolean =>
    dates.some((date) => isOnStaff(nurse, date) && cellAt(ward, nurse.id, date).code === undefined)
  if (others.some(isBlank) && !others.some((nurse) => working.includes(nurse))) return undefined
  const shiftsADay = (period: Period): number =>
    mean(datesOf(period).map((date) => ward.nurses.filter((nurse) => works(nurse, date)).length))
  // In a few days most nurses need not have a shift, so these are held against a period that was planned.
  const longer = plannedPeriodsOf(ward).filter((period) => lengthOf(period) >= WEEK)
  const model = dates.length < WEEK ? (longer.findLast(({ start }) => start <= part.end) ?? longer.at(0)) : undefined
  const isStaffed = working.length > staff.length / 2 || (model && shiftsADay(part) > shiftsADay(model) / 3)
  return isStaffed && worked.length > dates.length / 2
    ? { start: worked[0], end: worked[worked.length - 1] }
    : undefined
}

/** A blank is a day off only within the open period, so it is written down before the period is left. */
function settleBlanks(ward: Ward, rostered: Period): void {
  const before = plainOf(ward)
  for (const date of datesOf(rostered)) {
    for (const nurse of before.nurses.filter((one) => isOnStaff(one, date))) {
      if (cellAt(before, nurse.id, date).code === undefined)
        changeCell(ward, { nurse: nurse.id, date }, { code: DAY_OFF })
    }
  }
}

/** The same day of another month, or that month's last if it is shorter. */
function monthsOn(date: IsoDate, months: number): IsoDate {
  const [year, month, day] = date.split('-').map(Number)
  const lastDay = new Date(Date.UTC(year, month + months, 0)).getUTCDate()
  return new Date(Date.UTC(year, month - 1 + months, Math.min(day, lastDay))).toISOString().slice(0, 10)
}
