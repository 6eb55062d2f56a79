import { oneEach, type Judge } from '../fields'
import type { Row } from '../row'
import { daysFrom, weekdayOf } from '../time'
import { missesOfTotal, type Measure } from '../totals'

interface Weekend {
  worked: number
  isKnown: boolean
  touches: boolean
}

/** The weekend that begins on a day, if one does. */
export function weekendOn(row: Row, day: number): Weekend | undefined {
  const { first, length, nightBefore } = row.ward.weekend
  if (weekdayOf(day) !== first) return undefined
  const days = daysFrom(nightBefore ? day - 1 : day, day + length - 1)
  return {
    worked: days.filter((each) => row.is(each, [each < day ? '@night' : '@work'])).length,
    isKnown: days.every((each) => row.isKnown(each)),
    touches: days.some((each) => row.touches(each)),
  }
}

function weekendsOf(row: Row): Weekend[] {
  return daysFrom(row.days[0] - 7, Math.max(...row.days) + 7).flatMap((day) => weekendOn(row, day) ?? [])
}

export const wholeWeekend: Judge<'whole-weekend'> = (row, { shifts }) =>
  oneEach(weekendsOf(row).filter(({ worked, isKnown, touches }) => touches && isKnown && worked > 0 && worked < shifts))

export const weekendCount: Judge<'weekend-count'> = (row, { range, state, span }, context) => {
  const counting = (test: (weekend: Weekend) => boolean) => (each: Row, day: number) => {
    const weekend = weekendOn(each, day)
    return Number(weekend !== undefined && test(weekend))
  }
  const measure: Measure = {
    known: counting(({ worked, isKnown }) => (state === 'worked' ? worked > 0 : worked === 0 && isKnown)),
    possible: counting(({ worked, isKnown }) => (state === 'worked' ? worked > 0 || !isKnown : worked === 0)),
  }
  return missesOfTotal(row, range, span, measure, context)
}

export const weekendRuns: Judge<'weekend-runs'> = (row, { most }) => {
  const weekends = weekendsOf(row)
  const runs = weekends.slice(most).map((_, place) => weekends.slice(place, place + most + 1))
  return oneEach(runs.filter((run) => run.every(({ worked }) => worked > 0) && run.some(({ touches }) => touches)))
}
