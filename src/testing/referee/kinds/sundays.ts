import type { Ward } from '../../../ward/schema'
import type { Judge } from '../fields'
import type { Row } from '../row'
import { addMonths, dateOf, dayOf, daysFrom, weekdayOf } from '../time'
import { isHoliday } from '../words'

const isSunday = (day: number): boolean => weekdayOf(day) === 6
const works = (row: Row, day: number): boolean => row.shift(day)?.worked === true || row.isRunInto(day)

/** Each count's misses, less those that would remain with the whole period off. */
function avoidable<T>(row: Row, counts: T[], misses: (row: Row, count: T) => number): number[] {
  const off = row.withPeriodOff()
  return counts.map((count) => misses(row, count) - Math.max(0, misses(off, count)))
}

export const restDayInReturn: Judge<'rest-day-in-return'> = (row, { worked, within, side }) => {
  const { ward } = row
  const start = row.period[0]
  const earns = (day: number): boolean =>
    (worked !== 'holiday' && isSunday(day)) || (worked !== 'sunday' && isHoliday(ward, day))
  const isInReturn = (each: Row, day: number): boolean =>
    !works(each, day) &&
    (!each.is(day, ['@leave']) || each.isSickOnDayOff(day)) &&
    !isSunday(day) &&
    !isHoliday(ward, day)
  const wouldDo = (first: number, last: number): number[] =>
    daysFrom(side === 'after' ? first + 1 : first - within, last + within)

  const settled = new Set<number>()
  for (const day of daysFrom(start - 182, start - 1).filter((each) => earns(each) && works(row, each))) {
    const taken = wouldDo(day, day).find((each) => each < start && isInReturn(row, each) && !settled.has(each))
    if (taken !== undefined) settled.add(taken).add(day)
  }
  const owed = daysFrom(start - within, Math.max(...row.period)).filter(
    (day) => earns(day) && works(row, day) && !settled.has(day),
  )
  const stretches = owed.flatMap((_, first) => owed.slice(first).map((_, more) => owed.slice(first, first + more + 1)))
  return avoidable(row, stretches, (each, days) => {
    if (!works(each, Math.max(...days))) return 0
    const inReturn = wouldDo(days[0], Math.max(...days)).filter((day) => isInReturn(each, day) && !settled.has(day))
    return days.filter((day) => works(each, day)).length - inReturn.length
  })
}

export const freeSundays: Judge<'free-sundays'> = (row, { least, span }) => {
  const sundays = daysFrom(row.period[0] - 380, Math.max(...row.period) + 380).filter(isSunday)
  const years = sundays.map((day) => dateOf(day).slice(0, 4))
  const counts =
    span === 'year'
      ? [...new Set(years)].map((year) => sundays.filter((_, place) => years[place] === year))
      : sundays.slice(51).map((_, first) => sundays.slice(first, first + 52))
  return avoidable(row, counts, (each, days) => least - days.filter((day) => !works(each, day)).length)
}

function lastYears(ward: Ward, { date, name }: Ward['holidays'][number]): number {
  const plain = (text: string): string => text.trim().toLowerCase()
  const sameDate = addMonths(dayOf(date), -12)
  const sameName = ward.holidays
    .filter((other) => plain(name) !== '' && plain(other.name) === plain(name))
    .map((other) => dayOf(other.date))
    .filter((day) => dayOf(date) - day >= 330 && dayOf(date) - day <= 400)
  return sameName.sort((a, b) => Math.abs(a - sameDate) - Math.abs(b - sameDate) || a - b)[0] ?? sameDate
}

export const notSameHoliday: Judge<'not-same-holiday'> = (row) =>
  avoidable(row, row.ward.holidays, (each, holiday) =>
    Number(works(each, dayOf(holiday.date)) && works(each, lastYears(row.ward, holiday))),
  )
