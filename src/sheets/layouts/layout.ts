import type { Text } from '../../messages/message'
import type { Sheet } from '../book'
import type { Found } from '../reading'
import type { BlockCache } from './blocks'
import type { Context } from './context'

export interface Candidate extends Found {
  /** About how many cells it explains, less where the evidence is weak. */
  readonly score: number
}

/** One way in which a roster is laid out on a sheet. */
export interface Layout {
  readonly name: string
  readonly title: Text
  /** Whether its lines, of nurses or of duties, are the sheet's columns. */
  readonly linesAreColumns: boolean
  read(sheet: Sheet, context: Context, blocks: BlockCache): Candidate | undefined
}
