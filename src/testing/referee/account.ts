// The hours account and the leave year of docs/hours.md, minute by minute.
import type { Shift } from '../../ward/schema'
import { balanceAt } from './balance'
import { holds } from './dates'
import { dueOn } from './pay'
import type { Row } from './row'
import { dayOf, daysFrom, onTheClock, readingAt, sum, weekdayOf } from './time'
import { isHoliday } from './words'

type Heading = 'worked' | NonNullable<Shift['reason']>
type Premium = 'night' | 'sunday' | 'holiday'

/** In minutes. */
export type Account = Record<'due' | Heading | Premium | 'balanceBefore' | 'balance', number>
export type LeaveYear = Record<'entitled' | 'booked' | 'left', number>

function under(heading: Heading, row: Row, day: number): number {
  const shift = row.shift(day)
  if (!shift || !row.isEntered(day)) return 0
  const own = shift.kind === 'shift' ? 'worked' : (shift.reason ?? 'other')
  const headings = own === 'leave' && shift.worked ? ['worked', 'leave'] : [own]
  return headings.includes(heading) ? row.paid(day) / headings.length : 0
}

function premium(kind: Premium, row: Row, day: number): number {
  const { ward } = row
  const duty = row.duty(day)
  if (duty?.shift.kind !== 'shift' || !row.isEntered(day)) return 0
  const isSuchADay = (each: number): boolean => (kind === 'sunday' ? weekdayOf(each) === 6 : isHoliday(ward, each))
  if (!duty.shift.times && !row.cell(day)?.times) {
    return (kind === 'night' ? duty.shift.night : isSuchADay(day)) ? row.paid(day) : 0
  }
  const night = onTheClock(ward.nightHours ?? { start: '22:00', end: '06:00' })
  const suchDays = daysFrom(day - 1, day + 3).filter(isSuchADay)
  if (kind !== 'night' && suchDays.length === 0) return 0
  let minutes = 0
  for (let minute = duty.start; minute < duty.end; minute++) {
    const reading = readingAt(ward.timeZone, minute)
    const isNight = (reading - night.start) % 1440 < night.end - night.start
    if (kind === 'night' ? isNight : suchDays.includes(Math.floor(reading / 1440))) minutes++
  }
  return Math.min(minutes, row.paid(day))
}

export function accountOf(row: Row, first: number, last: number): Account {
  const total = (amount: (day: number) => number): number => sum(daysFrom(first, last).map(amount))
  return {
    due: total((day) => dueOn(row, day)),
    worked: total((day) => under('worked', row, day)),
    leave: total((day) => under('leave', row, day)),
    sick: total((day) => under('sick', row, day)),
    study: total((day) => under('study', row, day)),
    other: total((day) => under('other', row, day)),
    night: total((day) => premium('night', row, day)),
    sunday: total((day) => premium('sunday', row, day)),
    holiday: total((day) => premium('holiday', row, day)),
    balanceBefore: balanceAt(row, 'start', first),
    balance: balanceAt(row, 'end', last),
  }
}

export function leaveYearOf(row: Row, day: number): LeaveYear | undefined {
  const year = row.nurse.leave?.find((each) => holds(each, day))
  if (!year) return undefined
  const booked = sum(daysFrom(dayOf(year.from), dayOf(year.until)).map((each) => under('leave', row, each)))
  return { entitled: 60 * year.hours, booked, left: 60 * year.hours - booked }
}
