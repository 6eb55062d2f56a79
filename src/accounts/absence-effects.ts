// What entering an absence, or taking it back, does: read from the ward before and after, so that it is true of the edit.
import type { Absence } from '../ward/absence-days'
import { sum } from '../ward/arithmetic'
import { WEEK, addDays, datesOf, isWithin, type IsoDate } from '../ward/calendar'
import { cellAt, isGranted, isOnStaff } from '../ward/cells'
import { minutesOn } from '../ward/credit'
import { DAY_OFF, findShift, isTail } from '../ward/days'
import { runsIntoNextDay } from '../ward/duties'
import { holdsIn } from '../ward/on-date'
import type { Nurse, Shift, Ward } from '../ward/schema'
import { bookedIn, drawsLeave, leaveYearOf, type LeaveYear } from './leave'
import { leaveCalendarOf, type Excess } from './leave-calendar'

export interface DatedShift {
  readonly date: IsoDate
  readonly shift: Shift
}

export interface AbsenceEffects {
  /** The minutes that are drawn from the entitlement, or else credited. Below 0, they are given back. */
  readonly minutes: number
  /** Those that it touches, afterwards. */
  readonly years: readonly LeaveYear[]
  readonly replaced: readonly DatedShift[]
  readonly restored: readonly DatedShift[]
  /** Other absences within it, which stay. */
  readonly kept: readonly DatedShift[]
  /** The shift of the day before, if it runs into the first day. */
  readonly nightBefore?: DatedShift
  /** The dates that change although they are locked, promised, published, or hold the times really worked. */
  readonly locks: readonly IsoDate[]
  readonly promises: readonly IsoDate[]
  readonly published: readonly IsoDate[]
  readonly realTimes: readonly IsoDate[]
  /** Within its dates, and with this nurse among them. */
  readonly excesses: readonly Excess[]
}

export function absenceEffects(before: Ward, after: Ward, nurse: Nurse, { code, dates }: Absence): AbsenceEffects {
  const codeIn = (ward: Ward, date: IsoDate): string => cellAt(ward, nurse.id, date).code ?? DAY_OFF
  const shiftsOn = (ward: Ward, days: readonly IsoDate[], kind: Shift['kind']): DatedShift[] =>
    days.flatMap((date) => {
      const shift = findShift(ward.shifts, codeIn(ward, date))
      return shift?.kind === kind && shift.code !== code && !isTail(ward.shifts, shift.code) ? { date, shift } : []
    })
  const days = datesOf(dates).filter((date) => isOnStaff(nurse, date))
  // The second cell of a night may lie a day later, and a week's cap moves the worth of the days after it.
  const reach = { start: dates.start, end: addDays(dates.end, WEEK) }
  const changed = datesOf(reach).filter((date) => codeIn(before, date) !== codeIn(after, date))
  const absence = findShift(after.shifts, code)
  const isLeave = absence !== undefined && drawsLeave(absence)
  const minutesIn = (ward: Ward): number =>
    isLeave
      ? bookedIn(ward, nurse, reach)
      : sum(datesOf(reach).map((date) => (codeIn(ward, date) === code ? minutesOn(ward, nurse, date) : 0)))
  const eve = shiftsOn(after, [addDays(dates.start, -1)], 'shift').at(0)
  const { excesses } = leaveCalendarOf(after, dates)
  return {
    minutes: minutesIn(after) - minutesIn(before),
    years: (isLeave ? (nurse.leave ?? []) : [])
      .filter((one) => holdsIn(one, dates))
      .map((one) => leaveYearOf(after, nurse, one)),
    replaced: shiftsOn(before, changed, 'shift'),
    restored: shiftsOn(after, changed, 'shift'),
    kept: shiftsOn(after, days, 'absence'),
    nightBefore: eve && (eve.shift.tail !== undefined || runsIntoNextDay(after, eve.shift, eve.date)) ? eve : undefined,
    locks: changed.filter((date) => cellAt(before, nurse.id, date).locked),
    promises: changed.filter((date) =>
      cellAt(before, nurse.id, date).requests?.some(
        (one) => one.weight === 'must' && !one.days.includes(code) && !isGranted(after, one, codeIn(after, date)),
      ),
    ),
    published: changed.filter((date) => before.published?.some(({ period }) => isWithin(period, date))),
    realTimes: changed.filter((date) => cellAt(before, nurse.id, date).times),
    excesses: isLeave ? excesses.filter(({ nurses }) => nurses.some(({ id }) => id === nurse.id)) : [],
  }
}
