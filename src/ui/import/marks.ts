// What each cell of her sheet was taken as.
import type { Place } from '../../formats/sheets/book'
import type { Reading } from '../../formats/sheets/reading'

export const MARK_WORDS = { name: 'Names', date: 'Dates', shift: 'Shifts', out: 'Left out' } as const
export type Mark = keyof typeof MARK_WORDS

export function placeKey({ row, column }: Place): string {
  return `${row}-${column}`
}

export function marksOf(reading?: Reading): ReadonlyMap<string, Mark> {
  const marks = new Map<string, Mark>()
  if (!reading) return marks
  for (const { place } of reading.leftOut) marks.set(placeKey(place), 'out')
  for (const { places } of reading.nurses) for (const place of places) if (place) marks.set(placeKey(place), 'shift')
  for (const { place } of reading.nurses) marks.set(placeKey(place), 'name')
  for (const place of reading.datePlaces) marks.set(placeKey(place), 'date')
  return marks
}
