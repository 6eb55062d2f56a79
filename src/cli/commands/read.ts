import type { Reading } from '../../formats/sheets/reading'
import { addDays, datesOf } from '../../ward/calendar'
import { STATUS } from '../command-error'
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
    console.log([rosterText(reading), notes.join('\n'), ...questions].filter(Boolean).join('\n\n'))
  }
  return questions.length > 0 ? STATUS.questionOpen : STATUS.done
}

function rosterText({ start, days, nurses }: Reading): string {
  const end = addDays(start, days - 1)
  const rows = [
    ['', ...datesOf({ start, end }).map((date) => String(Number(date.slice(8))))],
    ...nurses.map(({ name, cells }) => [name, ...cells]),
  ]
  // Line breaks and control characters in her text would upset the table, or the terminal.
  const printable = rows.map((row) => row.map((text) => text.replaceAll(/\p{Cc}+/gu, ' ')))
  return `${start} to ${end}\n\n${table(printable, undefined, ' ')}`
}
