// What each cell of the sheet was taken as.
import { msg } from '@lingui/core/macro'
import type { CellAddress } from '../../sheets/book'
import type { SheetReading } from '../../sheets/reading'

export const MARK_WORDS = { name: msg`Names`, date: msg`Dates`, shift: msg`Shifts`, out: msg`Left out` }
export type SheetMark = keyof typeof MARK_WORDS

export function placeKey({ row, column }: CellAddress): string {
  return `${row}-${column}`
}

export function marksOf(reading?: SheetReading): ReadonlyMap<string, SheetMark> {
  const marks = new Map<string, SheetMark>()
  if (!reading) return marks
  for (const { place } of reading.leftOut) marks.set(placeKey(place), 'out')
  const isDown = reading.linesAreColumns
  for (const { place: own, secondPlace, places } of reading.nurses) {
    const cells = places.filter((place) => place !== undefined)
    // In a sheet of duties, the days' cells hold the names. In a list or in stacked weeks, a name comes back.
    const holdNames = cells.some((place) => place.row === own.row && place.column === own.column)
    const names = secondPlace ? [own, secondPlace] : [own]
    for (const place of cells) {
      marks.set(placeKey(place), holdNames ? 'name' : 'shift')
      for (const { row, column } of holdNames ? [] : names)
        marks.set(placeKey(isDown ? { ...place, row } : { ...place, column }), 'name')
    }
    marks.set(placeKey(own), 'name')
  }
  for (const place of reading.datePlaces) marks.set(placeKey(place), 'date')
  return marks
}
