// Which days of an absence hold its code, and so count. The others are the nurse's days off.
import { sum } from './arithmetic'
import { WEEK, addDays, datesOf, daysFrom, isWithin, modulo, weekdayOf, type IsoDate, type Period } from './calendar'
import { absencesAsked, cellAt, isOnStaff } from './cells'
import { isHoliday } from './cover'
import { USUAL_DAYS_PER_WEEK, earlierInWeek } from './credit'
import { DAY_OFF, findShift, isTail } from './days'
import { otherHalf, shiftAt } from './edits'
import { nurseOn, shiftOn } from './on-date'
import { rotationCode } from './rotations'
import type { Nurse, Shift, Ward } from './schema'

/** A nurse's absence from one date to another. It may lie in any periods. */
export interface Absence {
  readonly nurse: string
  readonly code: string
  readonly dates: Period
}

export interface AbsenceDay {
  readonly date: IsoDate
  /**
   * What the day is beforehand. It is `kept` if it holds another absence or the end of an earlier night, and `entered` if it
   * holds this one. A day that is not planned yet is a `workday` or a `rest-day`, by the nurse's rotation or the calendar.
   */
  readonly was: 'kept' | 'entered' | 'shift' | 'day-off' | 'workday' | 'rest-day'
  readonly counts: boolean
}

type Day = Omit<AbsenceDay, 'counts'>

/** The order in which days are taken to make up a week. */
const FILLING: readonly Day['was'][] = ['workday', 'rest-day', 'day-off']

/**
 * The days on the staff. Every planned shift counts. Other days are added until seven days away are one week of the
 * contract, whichever weekday they start on; the days that remain count if they are workdays.
 */
export function absenceDays(ward: Ward, { nurse: id, code, dates }: Absence): AbsenceDay[] {
  const [nurse, absence] = [ward.nurses.find((one) => one.id === id), findShift(ward.shifts, code)]
  if (!nurse || !absence) return []
  const days = datesOf(dates)
    .filter((date) => isOnStaff(nurse, date))
    .map((date): Day => ({ date, was: dayBefore(ward, nurse, date, { nurse: id, code, dates }) }))
  const counted = countedDays(ward, nurse, absence, days)
  return days.map((day) => ({ ...day, counts: day.was !== 'kept' && counted.has(day.date) }))
}

function countedDays(ward: Ward, nurse: Nurse, absence: Shift, days: readonly Day[]): Set<IsoDate> {
  const isTaken = ({ date, was }: Day): boolean => {
    const held = shiftAt(ward, { nurse: nurse.id, date })
    if (was !== 'kept') return was === 'shift' || was === 'entered'
    return held?.kind === 'absence' && cellAt(ward, nurse.id, date).insteadOf !== DAY_OFF
  }
  const counted = new Set(days.filter(isTaken).map(({ date }) => date))
  const creditOn = (date: IsoDate): Shift['credit'] => shiftOn(absence, date).credit ?? 'fixed'
  const hasRoom = (date: IsoDate, others: readonly IsoDate[]): boolean =>
    others.filter((other) => counted.has(other)).length < Math.ceil(daysInWeek(nurse, absence, date))

  const sevens = daysFrom(0, Math.ceil(days.length / WEEK) - 1).map((at) => days.slice(WEEK * at, WEEK * (at + 1)))
  const shares = sevens.map((seven) => {
    const { date } = seven[0]
    const holidays = seven.filter((day) => isDayNotDue(ward, day.date) && weekdayOf(day.date) < USUAL_DAYS_PER_WEEK)
    const week = daysInWeek(nurse, absence, date) * (1 - holidays.length / USUAL_DAYS_PER_WEEK)
    // By the shift missed, a planned day off is worth nothing, and makes up for nothing.
    const isWhole =
      seven.length === WEEK && !(creditOn(date) === 'rostered' && seven.some(({ was }) => was === 'shift'))
    return isWhole ? week : Math.min(week, seven.filter((day) => isTaken(day) || day.was === 'workday').length)
  })
  const countIn = (seven: readonly Day[]): number => seven.filter(({ date }) => counted.has(date)).length
  // Many shifts in one week make up for few in another, but not for days that are yet to be planned, nor where they
  // are beyond the cap on a calendar week's days of the contract.
  const countFor = (was: Day['was']): number =>
    was === 'workday'
      ? sum(sevens.map((seven, at) => Math.min(countIn(seven), Math.ceil(shares[at]))))
      : [...counted].filter((date) => creditOn(date) !== 'contract' || hasRoom(date, earlierInWeek(ward, date))).length
  for (const was of FILLING) {
    let missing = Math.round(sum(shares)) - countFor(was)
    for (const [at, seven] of sevens.entries()) {
      for (const { date } of seven.filter((day) => day.was === was)) {
        const isShort = countIn(seven) < Math.ceil(shares[at])
        const first = earlierInWeek(ward, date).at(0) ?? date
        const week = datesOf({ start: first, end: addDays(first, WEEK - 1) })
        if (missing <= 0 || !isShort || !hasRoom(date, week)) continue
        if (was === 'day-off' && creditOn(date) === 'rostered') continue
        counted.add(date)
        missing--
      }
    }
  }
  // An absence on a weekend alone is meant for that weekend.
  return counted.size > 0 ? counted : new Set(days.map(({ date }) => date))
}

/** So many days of the absence make a week of the contract. */
function daysInWeek(nurse: Nurse, absence: Shift, date: IsoDate): number {
  const { hoursPerWeek, daysPerWeek = USUAL_DAYS_PER_WEEK } = nurseOn(nurse, date)
  const { credit = 'fixed', minutes } = shiftOn(absence, date)
  if (!hoursPerWeek || (credit === 'fixed' && minutes === 0)) return daysPerWeek
  return credit === 'fixed' ? Math.min(daysPerWeek, (60 * hoursPerWeek) / minutes) : Math.ceil(daysPerWeek)
}

function dayBefore(ward: Ward, nurse: Nurse, date: IsoDate, { code, dates }: Absence): Day['was'] {
  const place = { nurse: nurse.id, date }
  const [cell, held] = [cellAt(ward, nurse.id, date), shiftAt(ward, place)]
  // Solve grants a wish for leave on all its days, days off too.
  const isGrantedWish = held?.code === code && !cell.locked && absencesAsked(ward, cell).includes(code)
  if (held && !isGrantedWish) {
    if (held.kind === 'absence') return held.code === code ? 'entered' : 'kept'
    if ((otherHalf(ward, place)?.date ?? date) < dates.start) return 'kept'
    return isTail(ward.shifts, held.code) ? 'day-off' : 'shift'
  }
  if (!held && (cell.code === DAY_OFF || cell.locked || isAmongShifts(ward, nurse, date))) return 'day-off'
  const pattern = rotationCode(ward, nurse.id, date)
  const isRest =
    pattern === undefined
      ? modulo(weekdayOf(date) - ward.weekend.first, WEEK) < ward.weekend.length
      : pattern === DAY_OFF || isTail(ward.shifts, pattern)
  return isRest || isDayNotDue(ward, date) ? 'rest-day' : 'workday'
}

function isDayNotDue(ward: Ward, date: IsoDate): boolean {
  return ward.hoursDue === 'working-days' && isHoliday(ward, date)
}

/** A blank of the open period is a planned day off only once the nurse has shifts on both sides of it. */
function isAmongShifts(ward: Ward, { id }: Nurse, date: IsoDate): boolean {
  const hasShift = (way: number): boolean =>
    daysFrom(1, WEEK).some((days) => shiftAt(ward, { nurse: id, date: addDays(date, way * days) })?.kind === 'shift')
  return isWithin(ward.period, date) && hasShift(-1) && hasShift(1)
}
