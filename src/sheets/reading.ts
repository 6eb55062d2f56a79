// What is read from a spreadsheet, what is asked about it, and the planner's answers.
import type { Text } from '../messages/message'
import { addDays, type IsoDate, type Period } from '../ward/calendar'
import type { CellAddress } from './book'

export interface ReadNurse {
  /** Empty for a line with no name that the planner has taken in. */
  readonly name: string
  readonly place: CellAddress
  /** Where the rest of the name stands, if given names and surnames are apart. */
  readonly secondPlace?: CellAddress
  /** One for each day, as typed; '' for a blank. */
  readonly cells: readonly string[]
  /** For each day, where its cell stands. */
  readonly places: readonly (CellAddress | undefined)[]
  /** The heading that the nurse stands under, such as a team. */
  readonly heading?: string
}

export interface Choice {
  readonly label: Text
  /** To be merged into the answers, with which the book is then read again. */
  readonly answers: ReadAnswers
}

export interface ReadQuestion {
  /** The answer that settles it. One about `start` also takes any other date. */
  readonly about: keyof ReadAnswers
  readonly text: Text
  /** The first is the likeliest, and is what the reading assumes. */
  readonly choices: readonly Choice[]
}

/** A line of the sheet within or beside the roster that was not taken as a nurse. */
export interface LeftOut {
  readonly place: CellAddress
  /** Its key in `Answers.lines`. */
  readonly line: number
  /** What it is, and why, as a sentence. Of the lines of a legend, only the first has one. */
  readonly text?: Text
  /** Nothing tells what it is, so it may yet turn out to be part of a legend. */
  readonly isUnexplained?: boolean
}

/** The roster that a layout finds on a sheet. */
export interface FoundRoster {
  readonly start: IsoDate
  readonly days: number
  readonly nurses: readonly ReadNurse[]
  readonly datePlaces: readonly CellAddress[]
  /** Days between the first and the last for which the sheet has no column. Their blanks say nothing. */
  readonly missingDays: readonly IsoDate[]
  readonly questions: readonly ReadQuestion[]
  readonly leftOut: readonly LeftOut[]
  /** What was decided without asking, as sentences. */
  readonly notes: readonly Text[]
}

export interface SheetReading extends FoundRoster {
  /** Its index in the book. */
  readonly sheet: number
  readonly layout: string
  readonly linesAreColumns: boolean
  /** What the sheet itself says that a code means: "early 07:00-15:00". */
  readonly legend: readonly { readonly code: string; readonly meaning: string }[]
}

/** The planner's answers and corrections. Each overrules what would have been found. */
export interface ReadAnswers {
  readonly encoding?: string
  readonly sheet?: number
  readonly layout?: string
  /** The date of the first day. */
  readonly start?: IsoDate
  readonly order?: DateOrder
  /** Which counts, where a nurse has two cells for a day. */
  readonly layers?: 'first' | 'last' | 'both'
  /** Any cell that holds a name, and any that holds a date. */
  readonly name?: CellAddress
  readonly date?: CellAddress
  /** Opposite corners of the cells that hold the shifts. */
  readonly shifts?: readonly [CellAddress, CellAddress]
  /** By row, or by column where the days run down: whether that line is a nurse. */
  readonly lines?: Readonly<Record<number, boolean>>
  /** By column, or by row where the days run down: whether that line is a day. */
  readonly dayLines?: Readonly<Record<number, boolean>>
}

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const
export type DateOrder = (typeof DATE_ORDERS)[number]

export interface ReadOptions {
  /** Among equally likely months, the one nearest to it is offered. */
  readonly today: IsoDate
  /** Only for the likelier order of day and month. The system's when absent. */
  readonly locale?: string
  /** The names of the ward's nurses, which tell a nurse with an empty row from a heading. */
  readonly knownNames?: readonly string[]
}

/** A line is a row of the sheet, or a column where the days run down. */
export function lineOf({ linesAreColumns }: SheetReading, { row, column }: CellAddress): number {
  return linesAreColumns ? column : row
}

export function spanOf({ start, days }: SheetReading): Period {
  return { start, end: addDays(start, days - 1) }
}
