// Moving from one period to another. The cells stay where they are, so the last period's end is the next one's past.
import { plainOf } from './all-cells'
import { addDays, datesOf, lengthOf, type IsoDate, type Period } from './calendar'
import { cellAt, changeCell, isOnStaff } from './cells'
import { DAY_OFF } from './days'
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

/** The period after the open one, or with -1 the one before: one that was planned, or else one like it. */
export function neighbourPeriod(ward: Ward, direction: 1 | -1): Period {
  const { period, plannedPeriods = [], monthly } = ward
  if (direction === 1) {
    const start = addDays(period.end, 1)
    const like = monthly ? monthFrom(start) : { start, end: addDays(period.end, lengthOf(period)) }
    return plannedPeriods.find((planned) => planned.start === start) ?? like
  }
  const end = addDays(period.start, -1)
  const start = monthly ? monthsOn(period.start, -1) : addDays(period.start, -lengthOf(period))
  return plannedPeriods.find((planned) => planned.end === end) ?? { start, end }
}

/** Opens another period, in place. */
export function turnToPeriod(ward: Ward, period: Period): void {
  const left = { start: ward.period.start, end: ward.period.end }
  if (period.start === left.start && period.end === left.end) return
  const rostered = rosteredDates(plainOf(ward))
  if (rostered) {
    settleBlanks(ward, rostered)
    const others = (ward.plannedPeriods ?? []).filter(({ start, end }) => end < left.start || start > left.end)
    ward.plannedPeriods = [...others, left].sort((a, b) => a.start.localeCompare(b.start))
  }
  ward.period = { start: period.start, end: period.end }
}

/**
 * From the period's first shift to its last, if it is planned: if most of its days and most of its nurses have a
 * shift. Leave and a few shifts fixed ahead make no roster, nor do rotations while all other nurses wait for theirs,
 * and the blanks must not count as days off.
 */
function rosteredDates(ward: Ward): Period | undefined {
  const shifts = new Set(ward.shifts.filter(({ kind }) => kind === 'shift').map(({ code }) => code))
  const works = ({ id }: Nurse, date: IsoDate): boolean => shifts.has(cellAt(ward, id, date).code ?? DAY_OFF)
  const dates = datesOf(ward.period)
  const staff = ward.nurses.filter((nurse) => dates.some((date) => isOnStaff(nurse, date)))
  const working = staff.filter((nurse) => dates.some((date) => works(nurse, date)))
  const worked = dates.filter((date) => working.some((nurse) => works(nurse, date)))
  const others = staff.filter(({ id }) => !rotationOf(ward, id))
  const isBlank = (nurse: Nurse): boolean =>
    dates.some((date) => isOnStaff(nurse, date) && cellAt(ward, nurse.id, date).code === undefined)
  if (others.some(isBlank) && !others.some((nurse) => working.includes(nurse))) return undefined
  const isPlanned = worked.length > dates.length / 2 && working.length > staff.length / 2
  return isPlanned ? { start: worked[0], end: worked[worked.length - 1] } : undefined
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
