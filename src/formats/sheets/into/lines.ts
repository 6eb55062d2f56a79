// A line is a row of the sheet, or a column where the days run down.
import type { Place } from '../book'
import type { Reading } from '../reading'

export function runsDown({ layout }: Reading): boolean {
  return layout.endsWith('down')
}

export function lineOf(reading: Reading, { row, column }: Place): number {
  return runsDown(reading) ? column : row
}
