// Copy and paste as tab-separated text, which is what spreadsheets put on the clipboard.
import { cellAt, type CellRef } from '../ward/cells'
import { DAY_OFF, letterOf } from '../ward/days'
import { shiftAt } from '../ward/edits'
import { codeFor } from '../ward/letters'
import { joinDaysOff, type RequestEntry } from '../ward/request-edits'
import type { Request } from '../ward/schema'
import { useDocument } from './document'
import { enterAsked, enterShifts } from './entry'
import type { Remark } from './hand-edit'
import { warn } from './notices'
import { readCopiedRequests, readRequests, requestsText } from './request-clipboard'
import { cellsIn, select, selectedArea, useSelection } from './selection'
import { useTools } from './tools'

/** The clipboard's type for requests as JSON, which keeps their strengths. */
export const REQUESTS_TYPE = 'application/x-wardroster-requests'

const MOST_QUOTED = 20
const CUT_OFF: Remark = { text: 'What lay beyond the edge of the roster was not pasted.' }

export function copiedText(): string {
  const { ward } = useDocument.getState()
  const letterIn = (cell: CellRef): string => {
    const shift = shiftAt(ward, cell)
    return shift ? letterOf(shift) : ''
  }
  const rows = isAsking() ? selected((cell) => requestsText(ward, requestsIn(cell))) : selected(letterIn)
  // Each row ends in a line break, as in Excel, so that a last row of days off is still a row.
  return rows.map((row) => `${row.join('\t')}\n`).join('')
}

/** For `REQUESTS_TYPE`; undefined unless requests are being entered. */
export function copiedRequests(): string | undefined {
  return isAsking() ? JSON.stringify(selected(requestsIn)) : undefined
}

/** `requests` is what the clipboard holds as `REQUESTS_TYPE`. */
export function pasteText(text: string, requests = ''): void {
  if (text === '') return
  const { ward } = useDocument.getState()
  if (!isAsking() && requests !== '') {
    return warn('You copied requests, so nothing was pasted. Switch to Requests to paste them.')
  }
  if (!isAsking()) {
    return paste(readBlock(text), (cells, remark) => {
      const entries = cells.map(([cell, code = DAY_OFF]) => ({ ...cell, code }))
      enterShifts(entries, { remark })
    })
  }
  const copied = readCopiedRequests(ward, requests)
  paste(copied ?? readCells(text, (cell) => readRequests(ward, cell)), (cells, remark) => {
    // Among requests, a blank asks for nothing.
    const entries = cells.flatMap(([cell, asked]): RequestEntry[] =>
      asked?.length ? [{ ...cell, requests: asked }] : [],
    )
    enterAsked(copied ? entries : joinDaysOff(entries), { remark })
  })
}

/** The codes of pasted cells. If one is no shift of the ward, the planner is told so and there are none. */
export function readBlock(text: string): string[][] | undefined {
  return readCells(text, (cell) => codeFor(useDocument.getState().ward, cell))
}

/** Pastes from the top left of the selection, and repeats the block where the selection is a multiple of it. */
function paste<Value>(
  block: readonly Value[][] | undefined,
  enter: (cells: [CellRef, Value | undefined][], remark?: Remark) => void,
): void {
  const { layout } = useSelection.getState()
  const { top, bottom, left, right } = selectedArea()
  if (!block || top > bottom || left > right) return
  const width = block.reduce((widest, row) => Math.max(widest, row.length), 0)
  const reach = (size: number, pasted: number): number => (size % pasted === 0 ? size : pasted) - 1
  const wanted = { row: top + reach(bottom - top + 1, block.length), column: left + reach(right - left + 1, width) }
  const end = {
    row: Math.min(wanted.row, layout.nurses.length - 1),
    column: Math.min(wanted.column, layout.dates.length - 1),
  }
  const cells = cellsIn(layout, { top, left, bottom: end.row, right: end.column }).flatMap((refs, row) =>
    refs.map((cell, column): [CellRef, Value | undefined] => [cell, block[row % block.length].at(column % width)]),
  )
  enter(cells, end.row < wanted.row || end.column < wanted.column ? CUT_OFF : undefined)
  select({ row: top, column: left }, end)
}

function readCells<Value>(text: string, read: (cell: string) => Value | undefined): Value[][] | undefined {
  const lines = text.replace(/\r?\n$/, '').split(/\r?\n/)
  const block: Value[][] = []
  for (const [row, line] of lines.entries()) {
    block.push([])
    for (const [column, pasted] of line.split('\t').entries()) {
      const value = read(pasted)
      if (value === undefined) {
        const quoted = pasted.length > MOST_QUOTED ? `${pasted.slice(0, MOST_QUOTED)}…` : pasted
        warn(
          `“${quoted}”, in row ${row + 1} and column ${column + 1} of what you copied, is not a shift of this ward. Nothing was pasted. Copy only cells with shift letters.`,
        )
        return undefined
      }
      block[row].push(value)
    }
  }
  return block
}

function selected<Value>(read: (cell: CellRef) => Value): Value[][] {
  return cellsIn(useSelection.getState().layout, selectedArea()).map((cells) => cells.map(read))
}

function requestsIn({ nurse, date }: CellRef): Request[] {
  return cellAt(useDocument.getState().ward, nurse, date).requests ?? []
}

function isAsking(): boolean {
  return useTools.getState().mode === 'requests'
}
