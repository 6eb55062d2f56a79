import type { Days, Ward } from '../../../ward/schema'
import { oneEach, type Judge } from '../fields'
import type { Row } from '../row'
import { daysFrom, instant, weekdayOf, type Interval } from '../time'
import { runsOfDays } from '../totals'
import { nightOf } from '../words'
import { runsOf } from './runs'

/** To name either cell of a night is to name the night. */
const asNights = (ward: Ward, days: Days): Days => days.map((word) => nightOf(ward, word)?.code ?? word)

export const restHours: Judge<'rest-hours'> = (row, { after, hours, exception }) => {
  const short = row.duties
    .slice(1)
    .map((next, place) => ({ duty: row.duties[place], next, rest: (next.start - row.duties[place].end) / 60 }))
    .filter(({ duty, rest }) => row.is(duty.day, asNights(row.ward, after)) && rest < hours)
  const isExcepted = (rest: number): boolean => exception !== null && rest >= exception.hours
  const tooShort = short.filter(({ duty, next, rest }) => !isExcepted(rest) && row.touches(duty.day, next.day))
  const tooOften = (exception ? runsOfDays(row, exception.onceInDays) : []).flatMap((days) =>
    short.filter(({ next, rest }) => isExcepted(rest) && days.includes(next.day)).slice(1),
  )
  return oneEach([...tooShort, ...tooOften])
}

export const restAfterRun: Judge<'rest-after-run'> = (row, { length, of, hours }) =>
  oneEach(
    runsOf(row, [...of, ...asNights(row.ward, of)]).filter(({ last, counted }) => {
      const duty = row.duties.findLast(({ day }) => day <= last)
      const next = row.duties.find(({ day }) => day > last)
      const goesOn = row.shift(last)?.tail !== undefined && row.is(last + 2, asNights(row.ward, of))
      if (counted.length < length || goesOn || !duty || !next) return false
      const first = counted[counted.length - length]
      return next.start - duty.end < 60 * hours && row.touches(Math.min(first, duty.day), next.day)
    }),
  )

export const daysOffAfter: Judge<'days-off-after'> = (row, { after, days }) => {
  const named = asNights(row.ward, after)
  return oneEach(
    row.duties.filter(({ day, shift }) => {
      if (!row.is(day, named)) return false
      const last = shift.tail === undefined ? day : day + 1
      let next = last + 1
      while (row.is(next, ['@free'])) next++
      if (!row.is(next, ['@work']) || !row.touches(day, next)) return false
      if (next > last + 1) return next - last - 1 < days
      if (row.is(next, named)) return false
      return days === 1 || (row.is(day, ['@night']) && !row.is(next, ['@night']))
    }),
  )
}

function longestRest(row: Row, { start, end }: Interval): number {
  let [longest, since] = [0, start]
  for (const duty of row.duties.filter((each) => each.start < end)) {
    longest = Math.max(longest, duty.start - since)
    since = Math.max(since, duty.end)
  }
  return Math.max(longest, end - since)
}

export const weeklyRest: Judge<'weekly-rest'> = (row, { hours, span, fortnight }) => {
  const { timeZone, weekStart } = row.ward
  const weeksFrom = (each: Row, day: number, weeks: number): Interval | undefined => {
    if (span === 'week') {
      if (weekdayOf(day) !== weekStart) return undefined
      return { start: instant(timeZone, day, 0), end: instant(timeZone, day + 7 * weeks, 0) }
    }
    const duty = each.duty(day)
    return duty && { start: duty.start, end: duty.start + weeks * 168 * 60 }
  }
  const isMissed = (each: Row, day: number): boolean => {
    const [one, two] = [weeksFrom(each, day, 1), weeksFrom(each, day, 2)]
    if (!one || !two || longestRest(each, one) >= 60 * hours) return false
    return fortnight === null || longestRest(each, two) < 60 * fortnight
  }
  const off = row.withPeriodOff()
  return oneEach(
    daysFrom(row.period[0] - 21, Math.max(...row.period) + 7).filter(
      (day) => isMissed(row, day) && !isMissed(off, day),
    ),
  )
}
