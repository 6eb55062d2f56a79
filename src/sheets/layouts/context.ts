import type { DateParser } from '../dating/datings'
import type { Source } from '../dating/mentions'
import type { Answers, ReadOptions } from '../reading'

/** What the layouts are given beside the sheet. */
export interface Context extends ReadOptions {
  readonly answers: Answers
  /** What the sheet's name and the file's name say of the month. */
  readonly names: readonly Source[]
  readonly dateParser: DateParser
}
