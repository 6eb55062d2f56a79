import { printable } from '../../formats/exports/printable'
import { say } from '../../messages/translator'
import { spanOf, type SheetReading } from '../../sheets/reading'
import { datesOf, dayOfMonth } from '../../ward/calendar'
import { STATUS } from '../command-error'
import { isoPeriodText } from '../iso-period'
import { withBytesOf } from '../read-files'
import { readSheet } from '../read-sheet'
import type { SheetAnswers } from '../sheet-options'
import { table } from '../tables'

interface Options extends SheetAnswers {
  readonly json?: boolean
}

export async function run(file: string, { json, ...answers }: Options): Promise<number> {
  const { reading, questions, notes } = await withBytesOf(file, (bytes) => readSheet(file, bytes, answers))
  const { start, days } = reading
  const nurses = reading.nurses.map(({ name, cells }) => ({ name, cells }))
  const remarks = [notes.map(printable).join('\n'), ...questions.map(printable)].filter(Boolean)
  if (json) console.log(JSON.stringify({ start, days, nurses, questions, notes }))
  else console.log([rosterText(reading), ...remarks].join('\n\n'))
  return questions.length > 0 ? STATUS.questionOpen : STATUS.done
}

function rosterText(reading: SheetReading): string {
  const period = spanOf(reading)
  const rows = [['', ...datesOf(period).map(dayOfMonth)], ...reading.nurses.map(({ name, cells }) => [name, ...cells])]
  return `${say(isoPeriodText(period))}\n\n${table(rows, undefined, ' ')}`
}
