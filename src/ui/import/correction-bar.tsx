import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { columnName } from '../../sheets/book'
import { lineOf, type ReadAnswers, type SheetReading } from '../../sheets/reading'
import { daysFrom } from '../../ward/calendar'
import { TextButton } from '../forms/text-button'
import type { SheetRange } from './range'
import type { SheetReaderState } from './use-sheet-reader'

interface Props {
  readonly reader: SheetReaderState
  readonly range: SheetRange
}

/** Says what the selected cells are. */
export function CorrectionBar({ reader: { look, answers, setAnswers }, range }: Props): ReactElement {
  const { anchor, cursor } = range
  const isOneCell = anchor.row === cursor.row && anchor.column === cursor.column
  const point = (words: string, change: ReadAnswers, disabled = false): ReactElement => (
    <TextButton
      label={words}
      disabled={disabled}
      onClick={() => setAnswers({ ...answers, sheet: look.sheet, ...change })}
    />
  )
  const isCorrected = Object.values(answers).some((answer) => answer !== undefined)

  return (
    <fieldset className="sheet-tools">
      <legend className="soft">
        {t`To correct it, select a name, a date, or all the shifts from corner to corner (drag, or hold Shift), and say what it is.`}
      </legend>
      {point(t`This is a name`, { name: cursor })}
      {point(t`This is a date`, { date: cursor })}
      {point(t`These are the shifts`, { shifts: [anchor, cursor] }, isOneCell)}
      {look.reading && point(...lineChange(look.reading, range, answers))}
      <TextButton label={t`Read it afresh`} look="quiet" aria-disabled={!isCorrected} onClick={() => setAnswers({})} />
    </fieldset>
  )
}

function lineChange(
  reading: SheetReading,
  { anchor, cursor }: SheetRange,
  answers: ReadAnswers,
): [string, ReadAnswers] {
  const [from, to] = [lineOf(reading, anchor), lineOf(reading, cursor)].sort((a, b) => a - b)
  const isIn = reading.nurses.some(({ places }) =>
    places.some((place) => place && lineOf(reading, place) >= from && lineOf(reading, place) <= to),
  )
  const which = linesText(reading.linesAreColumns, from, to)
  const lines = Object.fromEntries(daysFrom(from, to).map((line) => [line, !isIn]))
  return [isIn ? t`Leave out ${which}` : t`Take in ${which}`, { lines: { ...answers.lines, ...lines } }]
}

function linesText(areColumns: boolean, from: number, to: number): string {
  const [first, last] = [from, to].map((line) => (areColumns ? columnName(line) : line + 1))
  if (areColumns) return from === to ? t`column ${first}` : t`columns ${first} to ${last}`
  return from === to ? t`row ${first}` : t`rows ${first} to ${last}`
}
