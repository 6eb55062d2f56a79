import { FileError } from '../formats/file-error'
import type { Book } from '../formats/sheets/book'
import { LAYOUTS } from '../formats/sheets/layouts/layouts'
import { loadBook } from '../formats/sheets/load/load-book'
import { readBook } from '../formats/sheets/read-book'
import type { Answers, Choice, Question, Reading } from '../formats/sheets/reading'
import { addDays, datesOf } from '../ward/calendar'
import { STATUS } from './command-error'
import { withBytesOf } from './read-files'
import { table } from './tables'

export interface ReadCommandOptions extends Pick<Answers, 'start' | 'order' | 'layers' | 'layout' | 'encoding'> {
  /** By name. */
  readonly sheet?: string
  readonly json?: boolean
}

/** Returns the exit status. */
export async function read(file: string, { json, sheet, ...answers }: ReadCommandOptions): Promise<number> {
  const { book, reading } = await withBytesOf(file, async (bytes) => {
    const loaded = await loadBook(file, bytes, answers.encoding)
    checkLayout(answers.layout)
    const options = { today: new Date().toISOString().slice(0, 10) }
    return { book: loaded, reading: readBook(loaded, options, { ...answers, sheet: sheetCalled(loaded, sheet) }) }
  })
  const questions = reading.questions.map((question) => questionWords(book, question))
  const notes = [...reading.leftOut.map(({ text }) => text), ...reading.notes]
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

function checkLayout(name?: string): void {
  const names = LAYOUTS.map((layout) => layout.name)
  if (name !== undefined && !names.includes(name))
    throw new FileError(`There is no layout “${name}”. There are ${names.join(', ')}.`)
}

function sheetCalled({ sheets }: Book, name?: string): number | undefined {
  if (name === undefined) return undefined
  const index = sheets.findIndex((sheet) => sheet.name === name)
  if (index < 0) throw new FileError(`It has no sheet called “${name}”.`)
  return index
}

/** Each choice with the option that gives it, where there is one. */
function questionWords({ sheets }: Book, { about, text, choices }: Question): string {
  const words = ({ label, answers }: Choice): string => {
    const value = answers.sheet === undefined ? answers[about] : JSON.stringify(sheets[answers.sheet].name)
    return typeof value === 'string' ? `${label} (--${about} ${value})` : label
  }
  const [likely, ...others] = choices.map(words)
  return `${text} Assumed: ${likely}.${others.length > 0 ? ` Or: ${others.join('; ')}.` : ''}`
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
