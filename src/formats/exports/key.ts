// The lines under a sheet that say what its letters mean.
import { dateWords } from '../../rules/words'
import { inLine } from './direction'
import { meaningOf, type Mark, type WallDay } from './wall'

export interface KeyLine {
  readonly text: string
  readonly colour?: string
}

export const HOLIDAY_COLOUR = '#f6dcc0'

export function markLines(marks: readonly Mark[]): KeyLine[] {
  return marks.map((mark) => ({
    text: `${inLine(mark.letter)} = ${meaningOf(mark) || `shift ${mark.letter}`}`,
    colour: mark.colour,
  }))
}

export function holidayLines(days: readonly WallDay[], locale?: string): KeyLine[] {
  return days.flatMap(({ date, holiday }) =>
    holiday ? [{ text: `${inLine(holiday)}, ${dateWords(date, date, locale)}`, colour: HOLIDAY_COLOUR }] : [],
  )
}
