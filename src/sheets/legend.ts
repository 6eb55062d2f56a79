// What a sheet itself says that its codes mean.
import { msg } from '@lingui/core/macro'
import { unmarked } from '../formats/exports/direction'
import { keyOf } from '../formats/text-keys'
import type { Text } from '../messages/message'
import { SHEET_LIMITS, columnName, widthOf, type Sheet } from './book'
import { lineName, type View } from './layouts/view'
import type { FoundRoster, LeftOut, SheetReading } from './reading'
import { isCount, isLegendLabel } from './vocabulary'

/** "E = early 7-15", alone in a cell or as one of several. */
const DEFINITION =
  /(?:^|[\s,;(、])([^\s,;(、=:]{1,8}) ?(?:=|: ) ?(.+?)(?=[\s,;、]+[^\s,;、=:]{1,8} ?(?:=|: )|[;)\n]|$)/g

const LONGEST_CODE = 4

export function legendOf(sheet: Sheet, { nurses }: FoundRoster): SheetReading['legend'] {
  const codes = new Map([...new Set(nurses.flatMap(({ cells }) => cells))].map((code) => [keyOf(code), code]))
  const width = widthOf(sheet)
  const inRoster = new Set(
    nurses.flatMap(({ place, places }) => [place, ...places].map((one) => one && one.row * width + one.column)),
  )
  const legend = new Map<string, string>()
  const define = (text: string, meaning: string): void => {
    const code = codes.get(keyOf(text))
    if (code && !legend.has(code) && !isCount(meaning) && !codes.has(keyOf(meaning))) legend.set(code, meaning.trim())
  }
  for (const [row, cells] of sheet.rows.entries()) {
    for (const [column, cell] of cells.entries()) {
      if (!cell || cell.merged || inRoster.has(row * width + column) || cell.text.length > SHEET_LIMITS.characters)
        continue
      if (codes.has(keyOf(cell.text))) define(cell.text, textAfter(cells, column, codes))
      else
        for (const [, code, meaning] of unmarked(cell.text).normalize('NFKC').matchAll(DEFINITION))
          define(code, meaning)
    }
  }
  return [...legend].map(([code, meaning]) => ({ code, meaning }))
}

/** What follows a code in its row, up to a gap or the next code. */
function textAfter(cells: Sheet['rows'][number], column: number, codes: ReadonlyMap<string, string>): string {
  const texts: string[] = []
  for (const cell of cells.slice(column + 1)) {
    if (!cell || codes.has(keyOf(cell.text)) || (texts.length === 0 && isCount(cell.text))) break
    if (!cell.merged && cell.text !== '=') texts.push(cell.text)
  }
  return texts.join(' ')
}

/** Gives the lines of each legend one sentence. A legend may also explain codes that nobody has this month. */
export function withLegendNamed(view: View, leftOut: readonly LeftOut[], legend: SheetReading['legend']): LeftOut[] {
  const textsOf = ({ line }: LeftOut): string[] =>
    (view.sheet.rows[line] ?? []).flatMap((cell) => (cell && !cell.merged ? cell.text.normalize('NFKC') : []))
  const isSure = (one: LeftOut): boolean => {
    const texts = textsOf(one)
    const whole = texts.join(' ')
    const isTitle = texts.length === 1 && whole.length < 12 && isLegendLabel(whole)
    return isTitle || legend.some(({ meaning }) => whole.includes(meaning.normalize('NFKC')))
  }
  const isAlike = (one: LeftOut): boolean => {
    const [first = '', second = ''] = textsOf(one)
    return first.includes('=') || second === '=' || (first.length <= LONGEST_CODE && second.length > first.length + 1)
  }
  const runs: LeftOut[][] = []
  for (const one of leftOut.filter((line) => line.isUnexplained)) {
    const run = runs.at(-1)
    if (run?.at(-1)?.line === one.line - 1) run.push(one)
    else runs.push([one])
  }
  const sentences = new Map<LeftOut, Text | undefined>()
  for (const whole of runs.filter((lines) => lines.some(isSure))) {
    // Sentences within a legend are part of it, and those before or after it are notes.
    const fits = whole.map((one) => isSure(one) || isAlike(one))
    const run = whole.slice(fits.indexOf(true), fits.lastIndexOf(true) + 1)
    const text = legendText(view, run[0].line, run[run.length - 1].line)
    for (const one of run) sentences.set(one, one === run[0] ? text : undefined)
  }
  return leftOut.map((one) => (sentences.has(one) ? { ...one, text: sentences.get(one) } : one))
}

function legendText({ isTransposed }: View, from: number, to: number): Text {
  if (from === to) return msg`${{ line: lineName(isTransposed, from) }} was taken as a legend.`
  return isTransposed
    ? msg`Columns ${{ first: columnName(from) }} to ${{ last: columnName(to) }} were taken as a legend.`
    : msg`Rows ${{ first: from + 1 }} to ${{ last: to + 1 }} were taken as a legend.`
}
