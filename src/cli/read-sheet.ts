// A spreadsheet as every command reads it: with the answers given as options, and the questions that remain.
import { msg, t } from '@lingui/core/macro'
import { FileError } from '../formats/file-error'
import { listText } from '../messages/message'
import { say } from '../messages/translator'
import type { Book } from '../sheets/book'
import { titlesOf } from '../sheets/import/exported-sheets'
import { LAYOUTS } from '../sheets/layouts/layouts'
import { loadBook } from '../sheets/load/load-book'
import { readBook } from '../sheets/read-book'
import type { Choice, ReadQuestion, SheetReading } from '../sheets/reading'
import { todayIn } from '../ward/clock'
import type { SheetAnswers } from './sheet-options'
import { localTimeZone } from './time-zone'

interface ReadSheet {
  readonly reading: SheetReading
  readonly titles: readonly string[]
  readonly questions: readonly string[]
  readonly notes: readonly string[]
}

export async function readSheet(
  path: string,
  bytes: Uint8Array,
  { sheet, ...answers }: SheetAnswers,
): Promise<ReadSheet> {
  const book = await loadBook(path, bytes, answers.encoding)
  checkLayout(answers.layout)
  const today = todayIn(localTimeZone())
  const reading = readBook(book, { today }, { ...answers, sheet: sheetCalled(book, sheet) })
  return {
    reading,
    titles: titlesOf(book, reading),
    questions: reading.questions.map((question) => questionWords(book, question)),
    notes: [...reading.leftOut.flatMap(({ text }) => text ?? []), ...reading.notes].map(say),
  }
}

function checkLayout(name?: string): void {
  const names = LAYOUTS.map((layout) => layout.name)
  if (name !== undefined && !names.includes(name))
    throw new FileError(msg`There is no layout “${name}”. There are ${{ names: listText(names, 'comma') }}.`)
}

function sheetCalled({ sheets }: Book, name?: string): number | undefined {
  if (name === undefined) return undefined
  const index = sheets.findIndex((sheet) => sheet.name === name)
  if (index < 0) throw new FileError(msg`It has no sheet called “${name}”.`)
  return index
}

/** Each choice with the option that gives it, where there is one. */
function questionWords({ sheets }: Book, { about, text, choices }: ReadQuestion): string {
  const words = ({ label, answers }: Choice): string => {
    const value = answers.sheet === undefined ? answers[about] : JSON.stringify(sheets[answers.sheet].name)
    return typeof value === 'string' ? `${say(label)} (--${about} ${value})` : say(label)
  }
  const [likely, ...others] = choices.map(words)
  const assumed = t`${{ question: text }} Assumed: ${likely}.`
  return others.length > 0 ? t`${assumed} Or: ${{ others: others.join('; ') }}.` : assumed
}
