// Copy and paste as tab-separated text, which is what spreadsheets put on the clipboard.
import { DAY_OFF, letterOf } from '../ward/days'
import { shiftAt, type Entry } from '../ward/edits'
import { codeFor } from '../ward/letters'
import { useDocument } from './document'
import { enter } from './entry'
import { tell, warn } from './notices'
import { cellsIn, select, selectedArea, useSelection } from './selection'
import { useTools } from './tools'

const MOST_QUOTED = 20

export function copiedText(): string {
  const { ward } = useDocument.getState()
  const rows = cellsIn(useSelection.getState().layout, selectedArea())
  const shifts = rows.map((cells) => cells.map((cell) => shiftAt(ward, cell)))
  // Each row ends in a line break, as in Excel, so that a last row of days off is still a row.
  return shifts.map((row) => `${row.map((shift) => (shift ? letterOf(shift) : '')).join('\t')}\n`).join('')
}

/** Pastes from the top left of the selection, and repeats the block where the selection is a multiple of it. */
export function pasteText(text: string): void {
  const { layout } = useSelection.getState()
  const { top, bottom, left, right } = selectedArea()
  if (text === '' || top > bottom || left > right) return
  const block = readBlock(text)
  if (!block) return
  const width = block.reduce((widest, row) => Math.max(widest, row.length), 0)
  const reach = (selected: number, pasted: number): number => (selected % pasted === 0 ? selected : pasted) - 1
  const wanted = { row: top + reach(bottom - top + 1, block.length), column: left + reach(right - left + 1, width) }
  const end = {
    row: Math.min(wanted.row, layout.nurses.length - 1),
    column: Math.min(wanted.column, layout.dates.length - 1),
  }
  const entries = cellsIn(layout, { top, left, bottom: end.row, right: end.column }).flatMap((cells, row) =>
    cells.map((cell, column): Entry => ({ ...cell, code: block[row % block.length][column % width] ?? DAY_OFF })),
  )
  // In a sheet of requests, a blank asks for nothing.
  enter(useTools.getState().mode === 'requests' ? entries.filter(({ code }) => code !== DAY_OFF) : entries)
  select({ row: top, column: left }, end)
  if (end.row < wanted.row || end.column < wanted.column) tell('What lay beyond the edge of the roster was not pasted.')
}

/** The codes of pasted cells. If one is no shift of the ward, she is told so and there are none. */
export function readBlock(text: string): string[][] | undefined {
  const { ward } = useDocument.getState()
  const lines = text.replace(/\r?\n$/, '').split(/\r?\n/)
  const block: string[][] = []
  for (const [row, line] of lines.entries()) {
    block.push([])
    for (const [column, pasted] of line.split('\t').entries()) {
      const code = codeFor(ward, pasted)
      if (code === undefined) {
        const quoted = pasted.length > MOST_QUOTED ? `${pasted.slice(0, MOST_QUOTED)}…` : pasted
        warn(
          `“${quoted}”, in row ${row + 1} and column ${column + 1} of what you copied, is not a shift of this ward. Nothing was pasted. Copy only cells with shift letters.`,
        )
        return undefined
      }
      block[row].push(code)
    }
  }
  return block
}
