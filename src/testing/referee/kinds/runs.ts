import type { Days, Ward } from '../../../ward/schema'
import { holds } from '../dates'
import { oneEach, type Judge } from '../fields'
import type { Row } from '../row'
import { daysFrom } from '../time'
import { codesIn, isOneOf, nightOf, shiftOf } from '../words'

/** A blank that takes in a night of two cells takes its second cell along. */
function withSecondCells(ward: Ward, days: Days): Days {
  return codesIn(ward, days).flatMap((code) => [code, shiftOf(ward, code)?.tail ?? code])
}

export interface Run {
  first: number
  last: number
  /** The days that count towards its length. */
  counted: number[]
}

export function runsOf(row: Row, days: Days): Run[] {
  const codes = withSecondCells(row.ward, days)
  const isOfNight = (code: string): boolean =>
    shiftOf(row.ward, code)?.tail !== undefined || isOneOf(row.ward, nightOf(row.ward, code)?.code, codes)
  const inUse = codesIn(row.ward, days).filter((code) =>
    row.wholePeriod.some((day) => holds(shiftOf(row.ward, code) ?? {}, day)),
  )
  const countsNights =
    (inUse.length > 0 ? inUse : codes).every(isOfNight) && !days.some((word) => nightOf(row.ward, word))
  const inRun = countsNights ? codes.filter(isOfNight) : codes
  return row.days
    .filter((day) => row.is(day, inRun) && !row.is(day - 1, inRun))
    .map((first) => {
      let last = first
      while (row.is(last + 1, inRun)) last++
      return { first, last, counted: daysFrom(first, last).filter((day) => !countsNights || !row.isSecondCell(day)) }
    })
}

export const runLength: Judge<'run-length'> = (row, { of, range: { least = 0, most = Infinity } }) =>
  runsOf(row, of).flatMap(({ first, last, counted }) => {
    const isShort = counted.length < least && row.isKnown(first - 1) && row.isKnown(last + 1)
    const tooMany = counted.filter((day, place) => place >= most && row.touches(counted[place - most], day))
    return [Number(isShort && row.touches(first - 1, last + 1)), tooMany.length]
  })

export const gap: Judge<'gap'> = (row, { of, range: { least = 0, most = Infinity } }) => {
  const codes = withSecondCells(row.ward, of)
  return oneEach(
    runsOf(row, of).filter(({ last }) => {
      let between = 0
      while (row.isKnown(last + between + 1) && !row.is(last + between + 1, codes)) between++
      if (between > most) return row.touches(last, last + most + 1)
      return between < least && row.isKnown(last + between + 1) && row.touches(last, last + between + 1)
    }),
  )
}

/** Each place where days in a row pass the tests, one each. A night of two cells is one day unless a blank names a second cell. */
function placesOf(row: Row, blanks: Days[], isWanted: boolean[]): number[] {
  const { ward } = row
  const byCell = blanks.flat().some((word) => nightOf(ward, word))
  return row.days.filter((first) => {
    if (!byCell && row.isSecondCell(first)) return false
    let [day, last] = [first, first]
    for (const [place, blank] of blanks.entries()) {
      if (!row.isKnown(day) || row.is(day, blank) !== isWanted[place]) return false
      last = day
      day += !byCell && row.shift(day)?.tail !== undefined ? 2 : 1
    }
    return row.touches(first, last)
  })
}

export const succession: Judge<'succession'> = (row, { first, is, next }) =>
  oneEach(placesOf(row, [first, next], [true, is === 'never']))

export const sequence: Judge<'sequence'> = (row, { first, second, third }) =>
  oneEach(placesOf(row, [first, second, third], [true, true, true]))
