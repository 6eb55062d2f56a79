// The lines under a sheet that say what its letters mean.
import { t } from '@lingui/core/macro'
import { dateText } from '../../messages/message'
import { say } from '../../messages/translator'
import { inLine } from './direction'
import { meaningOf, type ExportedDay, type ShiftMark } from './exported-roster'

export interface LegendLine {
  readonly text: string
  readonly colour?: string
}

export const HOLIDAY_COLOUR = '#f6dcc0'

export function markLines(marks: readonly ShiftMark[]): LegendLine[] {
  return marks.map((mark) => ({
    text: `${inLine(mark.letter)} = ${meaningOf(mark) || t`shift ${{ letter: mark.letter }}`}`,
    colour: mark.colour,
  }))
}

export function holidayLines(days: readonly ExportedDay[]): LegendLine[] {
  return days.flatMap(({ date, holiday }) =>
    holiday ? [{ text: `${inLine(holiday)}, ${say(dateText(date))}`, colour: HOLIDAY_COLOUR }] : [],
  )
}
