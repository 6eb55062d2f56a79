import { printable } from '../../formats/exports/printable'
import { say } from '../../messages/translator'
import { spanOf, type Reading } from '../../sheets/reading'
import { datesOf, dayOfMonth } from '../../ward/calendar'
import { STATUS } from '../command-error'
import { isoPeriodText } from '../iso-period'
import { withBytesOf } from '../read-files'
import { readSheet } from '../read-sheet'
import type { SheetAnswers } from '../sheet-options'
import { table } from '../tables'

export interface ReadCommandOptions extends SheetAnswers {
  readonly json?: boolean
}

/** Returns the exit status. */
export async function read(file: string, { json, ...answers }: ReadCommandOptions): Promise<number> {
  const { reading, questions, notes } = await withBytesOf(file, (bytes) => readSheet(file, bytes, answers))
  if (json) {
    const { start, days, nurses } = reading
    console.log(
      JSON.stringify({ start, days, nurses: nurses.map(({ name, cells }) => ({ name, cells })), questions, notes }),
    )
  } else {
    console.log(
      [rosterText(reading), notes.map(printable).join('\n'), ...questions.map(printable)].filter(Boolean).join('\n\n'),
    )
  }
  return questions.length > 0 ? STATUS.questionOpen : STATUS.done
}

function rosterText(reading: Reading): string {
  const period = spanOf(reading)
  const rows = [['', ...datesOf(period).map(dayOfMonth)], ...reading.nurses.map(({ name, cells }) => [name, ...cells])]
  return `${say(isoPeriodText(period))}\n\n${table(rows, undefined, ' ')}`
}
