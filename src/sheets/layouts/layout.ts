import type { Place, Sheet } from '../book'
import type { Source } from '../dating/mentions'
import type { Answers, Found, ReadOptions } from '../reading'

export interface Context extends ReadOptions {
  readonly answers: Answers
  /** What the sheet's name and the file's name say of the month. */
  readonly names: readonly Source[]
}

export interface Candidate extends Found {
  /** About how many cells it explains, less where the evidence is weak. */
  readonly score: number
}

/** One way in which a roster is laid out on a sheet. */
export interface Layout {
  readonly name: string
  /** In her words. */
  readonly title: string
  /** Whether its lines, of nurses or of duties, are the sheet's columns. */
  readonly linesAreColumns: boolean
  read(sheet: Sheet, context: Context): Candidate | undefined
}

/** A sheet turned so that its days run across. */
export interface View {
  readonly sheet: Sheet
  readonly isTurned: boolean
}

/** From the view to the sheet, or back. */
export function turn({ isTurned }: View, { row, column }: Place): Place {
  return isTurned ? { row: column, column: row } : { row, column }
}
