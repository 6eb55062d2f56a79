// A nurse's hours account over any dates, with the days that make each figure.
import { sum } from '../ward/arithmetic'
import { balanceBefore, plannedDates } from '../ward/balance'
import { addDays, datesOf, isWithin, weekdayOf, type IsoDate, type Period } from '../ward/calendar'
import { cellAt, isOnStaff } from '../ward/cells'
import { DAY_MINUTES, instantOf, wallMinutes, type Times } from '../ward/clock'
import { isHoliday } from '../ward/cover'
import { dueMinutes, minutesOn } from '../ward/credit'
import { findShift } from '../ward/days'
import { dutyOn, wallTimesOf, type Interval } from '../ward/duties'
import type { Nurse, Shift, Ward } from '../ward/schema'
import { isSickness } from '../ward/sickness'

export type Reason = NonNullable<Shift['reason']>

export const REASONS = ['leave', 'sick', 'study', 'other'] as const satisfies Reason[]

/** Night, Sunday and holiday hours are among those worked. */
export const HOUR_FIGURES = ['due', 'worked', ...REASONS, 'night', 'sunday', 'holiday'] as const

export type HourFigure = (typeof HOUR_FIGURES)[number]

/** In minutes. */
export type HourFigures = Readonly<Record<HourFigure, number>>

export interface DayHours extends HourFigures {
  readonly date: IsoDate
  /** Whether it moves the balance. */
  readonly isPlanned: boolean
}

/** In minutes. */
export interface HoursAccount extends HourFigures {
  readonly nurse: Nurse
  /** Whether the nurse has contract hours on any of its days. Without them nothing is due, and the balance stands still. */
  readonly hasContract: boolean
  /** At the start of the first day, and at the end of the last. */
  readonly balanceBefore: number
  readonly balance: number
  /** Corrections, and hours paid out. */
  readonly adjusted: number
  /** Those on the staff. */
  readonly days: readonly DayHours[]
}

export const USUAL_NIGHT_HOURS: Times = { start: '22:00', end: '06:00' }
const SUNDAY = 6

export function hoursAccountOf(ward: Ward, nurse: Nurse, period: Period = ward.period): HoursAccount {
  const planned = plannedDates(ward, nurse)
  const isPlanned = new Set(planned.filter((date) => isWithin(period, date)))
  const dates = datesOf(period).filter((date) => isOnStaff(nurse, date))
  const days = dates.map((date) => ({ date, isPlanned: isPlanned.has(date), ...dayHours(ward, nurse, date) }))
  const adjustments = nurse.adjustments?.filter(({ on }) => isWithin(period, on)) ?? []
  const after = addDays(period.end, 1)
  // An opening balance on the next day is no part of these days.
  const closing = nurse.balance?.on === after ? { ...nurse, balance: undefined } : nurse
  return {
    nurse,
    hasContract: dates.some((date) => dueMinutes(ward, nurse, date) !== undefined),
    ...figuresOf((figure) => sum(days.map((day) => day[figure]))),
    balanceBefore: balanceBefore(ward, nurse, period.start, planned),
    balance: balanceBefore(ward, closing, after, planned),
    adjusted: 60 * sum(adjustments.map(({ hours }) => hours)),
    days,
  }
}

/** The hours of all absences. */
export function creditedOf(figures: HourFigures): number {
  return sum(REASONS.map((reason) => figures[reason]))
}

/** An absence that gives none is sickness by its name, or else leave unless it counts as a day worked. */
export function reasonOf(absence: Shift): Reason {
  return absence.reason ?? (isSickness(absence) ? 'sick' : absence.worked ? 'other' : 'leave')
}

/** A duty's hours all belong to the day on which it starts. */
export function dayHours(ward: Ward, nurse: Nurse, date: IsoDate): HourFigures {
  const cell = cellAt(ward, nurse.id, date)
  const shift = findShift(ward.shifts, cell.code)
  const figures = { ...figuresOf(() => 0), due: dueMinutes(ward, nurse, date) ?? 0 }
  if (!shift) return figures
  const minutes = minutesOn(ward, nurse, date)
  if (shift.kind === 'absence') {
    // Leave that counts as a day worked is a half day, whose other half is worked.
    const worked = shift.worked && shift.reason === 'leave' ? minutes / 2 : 0
    return { ...figures, worked, [reasonOf(shift)]: minutes - worked }
  }
  const duty = (cell.times ?? wallTimesOf(ward, shift, date)) && dutyOn(ward, shift, date, cell.times)
  const within = (times: Interval, isCounted: (day: IsoDate) => boolean): number => {
    if (!duty) return isCounted(date) && times.end - times.start === DAY_MINUTES ? minutes : 0
    const days = [-1, 0, 1, 2].map((offset) => addDays(date, offset)).filter(isCounted)
    const overlap = (day: IsoDate): number =>
      Math.min(duty.end, instantOf(ward.timeZone, day, times.end)) -
      Math.max(duty.start, instantOf(ward.timeZone, day, times.start))
    return Math.min(minutes, sum(days.map((day) => Math.max(0, overlap(day)))))
  }
  const wholeDay = { start: 0, end: DAY_MINUTES }
  return {
    ...figures,
    worked: minutes,
    night: !duty && shift.night ? minutes : within(wallMinutes(ward.nightHours ?? USUAL_NIGHT_HOURS), () => true),
    sunday: within(wholeDay, (day) => weekdayOf(day) === SUNDAY),
    holiday: within(wholeDay, (day) => isHoliday(ward, day)),
  }
}

function figuresOf(minutesOf: (figure: HourFigure) => number): HourFigures {
  const [due, worked, leave, sick, study, other, night, sunday, holiday] = HOUR_FIGURES.map(minutesOf)
  return { due, worked, leave, sick, study, other, night, sunday, holiday }
}
