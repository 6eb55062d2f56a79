import type { Judge, Strip } from '../fields'
import { daysFrom, sum, weekdayOf } from '../time'
import { outside, shareOf } from '../totals'

export const pattern: Judge<'pattern'> = (row, { strips, range, stretch, charge }) => {
  const dayNumbered = (number: number): number => row.wholePeriod[0] + number - 1
  const crosses = range.most === 0 && charge === 'each'
  const from = stretch.from === undefined && crosses ? -Infinity : dayNumbered(stretch.from ?? 1)
  const to =
    stretch.to === undefined && crosses
      ? Infinity
      : dayNumbered(Math.min(stretch.to ?? Infinity, row.wholePeriod.length))

  const fits = ({ days, on }: Strip, first: number): boolean => {
    const last = first + days.length - 1
    if (first < from || last > to || !row.touches(first, last)) return false
    if (!crosses && !(row.touches(first) && row.touches(last))) return false
    if (on && ('weekday' in on ? weekdayOf(first) !== on.weekday : first !== dayNumbered(on.day))) return false
    return days.every((day, place) =>
      'is' in day ? row.is(first + place, day.is) : row.isKnown(first + place) && !row.is(first + place, day.not),
    )
  }
  const places = strips.flatMap((strip) => row.days.filter((day) => fits(strip, day)).map(() => strip.amount ?? 1))
  if (crosses) return places
  const total = sum(places)
  const named = daysFrom(from, to)
  return outside(total, total, {
    least: shareOf(
      range.least ?? 0,
      named.filter((day) => row.touches(day)),
      named,
    ),
    most: range.most,
  })
}
