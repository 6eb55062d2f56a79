import type { Text } from '../../messages/message'
import type { Sheet } from '../book'
import type { FoundRoster } from '../reading'
import type { BlockCache } from './blocks'
import type { ReadContext } from './context'

export interface Candidate extends FoundRoster {
  /** About how many cells it explains, less where the evidence is weak. */
  readonly score: number
}

/** One way in which a roster is laid out on a sheet. */
export interface Layout {
  readonly name: string
  readonly title: Text
  /** Whether its lines, of nurses or of duties, are the sheet's columns. */
  readonly linesAreColumns: boolean
  read(sheet: Sheet, context: ReadContext, blocks: BlockCache): Candidate | undefined
}
