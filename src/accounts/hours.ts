// A nurse's hours account over any dates, with the days that make each figure.
import { msg } from '@lingui/core/macro'
import type { Text } from '../messages/message'
import { sum } from '../ward/arithmetic'
import { balanceBefore, closingBalance, datesWithin, plannedDates } from '../ward/balance'
import { SUNDAY, addDays, datesOf, isWithin, lengthOf, weekdayOf, type IsoDate, type Period } from '../ward/calendar'
import { cellAt, isOnStaff } from '../ward/cells'
import { DAY_MINUTES, instantOf, wallMinutes, type Times } from '../ward/clock'
import { isHoliday } from '../ward/cover'
import { dueMinutes, minutesOn, workedShare } from '../ward/credit'
import { findShift } from '../ward/days'
import { dutyOn, wallTimesOf, type Interval } from '../ward/duties'
import { staffIn } from '../ward/on-date'
import type { Nurse, Shift, Ward } from '../ward/schema'
import { isSickness } from '../ward/sickness'

export type Reason = NonNullable<Shift['reason']>

const REASONS = ['leave', 'sick', 'study', 'other'] as const satisfies Reason[]

/** Night, Sunday and holiday hours are among those worked. */
export const HOUR_FIGURES = ['due', 'worked', ...REASONS, 'night', 'sunday', 'holiday'] as const

export type HourFigure = (typeof HOUR_FIGURES)[number]

/** In minutes. */
export type HourFigures = Readonly<Record<HourFigure, number>>

export interface DayHours extends HourFigures {
  readonly date: IsoDate
  /** It moves the balance only if it was planned, and has contract hours. */
  readonly isPlanned: boolean
  readonly hasContract: boolean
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
  /** The part of that which was paid out, as an amount above 0. */
  readonly paidOut: number
  /** Those on the staff. */
  readonly days: readonly DayHours[]
}

export const USUAL_NIGHT_HOURS: Times = { start: '22:00', end: '06:00' }
const NO_HOURS = figuresOf(() => 0)

/** An account holds each of its days, so its dates have a limit: ten years and a little. */
const MOST_DAYS = 3700

export function datesFault({ start, end }: Period): Text | undefined {
  if (end < start) return msg`The last date, ${end}, is before the first, ${start}.`
  return lengthOf({ start, end }) > MOST_DAYS ? msg`From ${start} to ${end} is more than ten years.` : undefined
}

export function hoursAccountOf(ward: Ward, nurse: Nurse, period: Period = ward.period): HoursAccount {
  return hoursAccountsOf(ward, period, [nurse])[0]
}

/** Unless nurses are given, of those who are on the staff on any of the dates, or have an adjustment on one. */
export function hoursAccountsOf(
  ward: Ward,
  period: Period = ward.period,
  nurses = nursesIn(ward, period),
): HoursAccount[] {
  const dates = datesOf(period)
  // A shift at its usual times has the same hours whoever works it.
  const usual = new Map(
    ward.shifts.flatMap(({ code, kind }) => (kind === 'shift' ? [[code, [] as HourFigures[]]] : [])),
  )
  const hoursOn = (nurse: Nurse, date: IsoDate, day: number): HourFigures => {
    const { code = '', times } = cellAt(ward, nurse.id, date)
    const known = times ? undefined : usual.get(code)
    return known ? (known[day] ??= cellHours(ward, nurse, date)) : cellHours(ward, nurse, date)
  }
  return nurses.map((nurse) => {
    const planned = plannedDates(ward, nurse)
    const isPlanned = new Set(datesWithin(planned, period))
    const days = dates.flatMap((date, day): DayHours[] => {
      if (!isOnStaff(nurse, date)) return []
      const due = dueMinutes(ward, nurse, date)
      return [
        {
          ...hoursOn(nurse, date, day),
          due: due ?? 0,
          date,
          isPlanned: isPlanned.has(date),
          hasContract: due !== undefined,
        },
      ]
    })
    const before = balanceBefore(ward, nurse, period.start)
    const adjustments = nurse.adjustments?.filter(({ on }) => isWithin(period, on)) ?? []
    return {
      nurse,
      hasContract: days.some(({ hasContract }) => hasContract),
      ...figuresOf((figure) => days.reduce((all, day) => all + day[figure], 0)),
      balanceBefore: before,
      balance: closingBalance(ward, nurse, period, before, planned),
      adjusted: 60 * sum(adjustments.map(({ hours }) => hours)),
      paidOut: 60 * sum(adjustments.map(({ kind, hours }) => (kind === 'payout' ? -hours : 0))),
      days,
    }
  })
}

export function nursesIn(ward: Ward, period: Period): Nurse[] {
  const staff = new Set(staffIn(ward, period))
  return ward.nurses.filter((nurse) => staff.has(nurse) || nurse.adjustments?.some(({ on }) => isWithin(period, on)))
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
  return { ...cellHours(ward, nurse, date), due: dueMinutes(ward, nurse, date) ?? 0 }
}

/** With nothing due. */
function cellHours(ward: Ward, nurse: Nurse, date: IsoDate): HourFigures {
  const cell = cellAt(ward, nurse.id, date)
  const shift = findShift(ward.shifts, cell.code)
  if (!shift) return NO_HOURS
  const minutes = minutesOn(ward, nurse, date)
  if (shift.kind === 'absence') {
    const worked = minutes * workedShare(shift)
    return { ...NO_HOURS, worked, [reasonOf(shift)]: minutes - worked }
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
    ...NO_HOURS,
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
