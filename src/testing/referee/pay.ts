// "Due", "Worked" and "Credited" under "How hours are counted" in docs/hours.md. All in minutes.
import type { Shift, Ward } from '../../ward/schema'
import { asOn } from './dates'
import type { Row } from './row'
import { daysFrom, instants, onTheClock, sum, weekdayOf, type Interval, type Times } from './time'
import { clockTimes, isHoliday, paidOn, shiftOf, usualPaid } from './words'

/** What a day asks, by its own terms or by those of another day. */
export function dueOn(row: Row, day: number, termsDay = day): number {
  const weekly = row.isOnStaff(termsDay) ? 60 * (row.on(termsDay).hoursPerWeek ?? 0) : 0
  if (row.ward.hoursDue !== 'working-days') return weekly / 7
  return weekdayOf(day) < 5 && !isHoliday(row.ward, day) ? weekly / 5 : 0
}

/** The start and end of the times really worked. */
export function realTimes(ward: Ward, shift: Shift, day: number, times: Times): Interval {
  const [planned, typed] = [clockTimes(ward, shift, day), onTheClock(times)]
  const late = typed.start - planned.start
  const start = typed.start - (Math.abs(late) > 18 * 60 ? 1440 * Math.sign(late) : 0)
  const length = typed.end - typed.start
  const isOverADay = length + 1440 <= planned.end - planned.start + 3 * 60
  return instants(ward.timeZone, day, { start, end: start + length + (isOverADay ? 1440 : 0) })
}

function unpaidBreak(ward: Ward, shift: Shift, day: number): number {
  const { start, end } = clockTimes(ward, shift, day)
  return shift.times ? end - start - usualPaid(ward, shift, day) : 0
}

const isFixed = ({ kind, credit = 'fixed' }: Shift): boolean => kind === 'shift' || credit === 'fixed'

/** What a cell is worth without real times, unless it is a day of the contract. */
function plannedWorth(row: Row, day: number): number | 'contract' {
  const { ward } = row
  const [shift, insteadOf] = [row.shift(day), row.cell(day)?.insteadOf]
  if (!shift) return 0
  if (shift.kind === 'shift') return paidOn(ward, shift, day)

  const named = shiftOf(ward, insteadOf)
  const missed = named && asOn(named, day)
  const hasContract = row.on(day).hoursPerWeek !== undefined
  if (shift.credit === 'rostered' && insteadOf === '') return 0
  if (shift.credit === 'rostered' && missed && (isFixed(missed) || !hasContract)) return paidOn(ward, missed, day)
  if (!isFixed(shift) && hasContract) return 'contract'
  return insteadOf === '' || missed?.minutes === 0 ? 0 : paidOn(ward, shift, day)
}

/** What a day's cell pays or is credited. */
export function worthOf(row: Row, day: number): number {
  const duty = row.duty(day)
  if (duty && row.cell(day)?.times) return Math.max(0, duty.end - duty.start - unpaidBreak(row.ward, duty.shift, day))
  const planned = plannedWorth(row, day)
  return planned === 'contract' ? contractDay(row, day) : planned
}

/** The week's days of the contract are credited in order, up to this one. */
function contractDay(row: Row, day: number): number {
  const first = day - ((weekdayOf(day) - row.ward.weekStart + 7) % 7)
  const credits: number[] = []
  for (const credited of daysFrom(first, day).filter((each) => plannedWorth(row, each) === 'contract')) {
    const cap = Math.round(sum(daysFrom(first, first + 6).map((each) => dueOn(row, each, Math.min(each, credited)))))
    const { hoursPerWeek = 0, daysPerWeek = 5 } = row.on(credited)
    credits.push(Math.max(0, Math.min(cap - sum(credits), Math.round((60 * hoursPerWeek) / daysPerWeek))))
  }
  return credits[credits.length - 1]
}
