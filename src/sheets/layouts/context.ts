import type { DateParser } from '../dates/date-parser'
import type { DateSource } from '../dates/title-dates'
import type { ReadAnswers, ReadOptions } from '../reading'

/** What the layouts are given beside the sheet. */
export interface ReadContext extends ReadOptions {
  readonly answers: ReadAnswers
  /** What the sheet's name and the file's name say of the month. */
  readonly names: readonly DateSource[]
  readonly dateParser: DateParser
}
