import type { Place } from '../book'
import type { Reading } from '../reading'

/** A line is a row of the sheet, or a column where the days run down. */
export function lineOf({ linesAreColumns }: Reading, { row, column }: Place): number {
  return linesAreColumns ? column : row
}
