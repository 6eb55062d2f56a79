// What a sheet itself says that its codes mean.
import { keyOf, type Sheet } from './book'
import type { Found, Reading } from './reading'
import { isCount } from './vocabulary'

/** "E = early 7-15", alone in a cell or as one of several. */
const DEFINITION =
  /(?:^|[\s,;(、])([^\s,;(、=:]{1,8}) ?(?:=|: ) ?(.+?)(?=[\s,;、]+[^\s,;、=:]{1,8} ?(?:=|: )|[;)\n]|$)/g

export function legendOf(sheet: Sheet, { nurses }: Found): Reading['legend'] {
  const codes = new Map([...new Set(nurses.flatMap(({ cells }) => cells))].map((code) => [keyOf(code), code]))
  const width = sheet.rows.reduce((most, row) => Math.max(most, row.length), 0)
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
      if (!cell || cell.merged || inRoster.has(row * width + column) || cell.text.length > 500) continue
      if (codes.has(keyOf(cell.text))) define(cell.text, textAfter(cells, column, codes))
      else for (const [, code, meaning] of cell.text.normalize('NFKC').matchAll(DEFINITION)) define(code, meaning)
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
