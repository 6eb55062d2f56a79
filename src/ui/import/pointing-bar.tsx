import type { ReactElement } from 'react'
import { columnName } from '../../sheets/book'
import { lineOf, type Answers, type Reading } from '../../sheets/reading'
import { daysFrom } from '../../ward/calendar'
import type { Range } from './range'
import type { Looking } from './use-look'

interface Props {
  readonly looking: Looking
  readonly range: Range
}

/** Says what the selected cells are. */
export function PointingBar({ looking: { look, answers, setAnswers }, range }: Props): ReactElement {
  const { anchor, cursor } = range
  const isOneCell = anchor.row === cursor.row && anchor.column === cursor.column
  const point = (words: string, change: Answers, disabled = false): ReactElement => (
    <button
      type="button"
      className="button"
      disabled={disabled}
      onClick={() => setAnswers({ ...answers, sheet: look.sheet, ...change })}
    >
      {words}
    </button>
  )
  const isCorrected = Object.values(answers).some((answer) => answer !== undefined)

  return (
    <fieldset className="sheet-tools">
      <legend className="soft">
        To correct it, select a name, a date, or all the shifts from corner to corner (drag, or hold Shift), and say
        what it is.
      </legend>
      {point('This is a name', { name: cursor })}
      {point('This is a date', { date: cursor })}
      {point('These are the shifts', { shifts: [anchor, cursor] }, isOneCell)}
      {look.reading && point(...lineChange(look.reading, range, answers))}
      <button type="button" className="button quiet" aria-disabled={!isCorrected} onClick={() => setAnswers({})}>
        Read it afresh
      </button>
    </fieldset>
  )
}

function lineChange(reading: Reading, { anchor, cursor }: Range, answers: Answers): [string, Answers] {
  const [from, to] = [lineOf(reading, anchor), lineOf(reading, cursor)].sort((a, b) => a - b)
  const isIn = reading.nurses.some(({ places }) =>
    places.some((place) => place && lineOf(reading, place) >= from && lineOf(reading, place) <= to),
  )
  const [noun, first, last] = reading.linesAreColumns
    ? ['column', columnName(from), columnName(to)]
    : ['row', from + 1, to + 1]
  const which = from === to ? `${noun} ${first}` : `${noun}s ${first} to ${last}`
  const lines = Object.fromEntries(daysFrom(from, to).map((line) => [line, !isIn]))
  return [isIn ? `Leave out ${which}` : `Take in ${which}`, { lines: { ...answers.lines, ...lines } }]
}
