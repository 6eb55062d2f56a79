// Copy and paste as tab-separated text, which is what spreadsheets put on the clipboard.
import { msg } from '@lingui/core/macro'
import { cellAt, type CellRef } from '../ward/cells'
import { DAY_OFF, letterOf } from '../ward/days'
import { shiftAt } from '../ward/edits'
import { codeFor } from '../ward/letters'
import { joinDaysOff, type RequestEntry } from '../ward/request-edits'
import type { Request } from '../ward/schema'
import type { Editor } from './editor'
import { enterAsked, enterShifts } from './entry'
import type { Remark } from './hand-edit'
import { readCopiedRequests, readRequests, requestsText } from './request-clipboard'
import { cellsIn, selectedArea } from './selection'

/** The clipboard's type for requests as JSON, which keeps their strengths. */
export const REQUESTS_TYPE = 'application/x-wardroster-requests'

const MOST_QUOTED = 20
const CUT_OFF: Remark = { text: msg`What lay beyond the edge of the roster was not pasted.` }

export function copiedText(editor: Editor): string {
  const { ward } = editor.document
  const letterIn = (cell: CellRef): string => {
    const shift = shiftAt(ward, cell)
    return shift ? letterOf(shift) : ''
  }
  const rows = isAsking(editor)
    ? selected(editor, (cell) => requestsText(ward, requestsIn(editor, cell)))
    : selected(editor, letterIn)
  // Each row ends in a line break, as in Excel, so that a last row of days off is still a row.
  return rows.map((row) => `${row.join('\t')}\n`).join('')
}

/** For `REQUESTS_TYPE`; undefined unless requests are being entered. */
export function copiedRequests(editor: Editor): string | undefined {
  return isAsking(editor) ? JSON.stringify(selected(editor, (cell) => requestsIn(editor, cell))) : undefined
}

/** `requests` is what the clipboard holds as `REQUESTS_TYPE`. */
export function pasteText(editor: Editor, text: string, requests = ''): void {
  if (text === '') return
  const { ward } = editor.document
  if (!isAsking(editor) && requests !== '') {
    return editor.notices.warn(msg`You copied requests, so nothing was pasted. Switch to Requests to paste them.`)
  }
  if (!isAsking(editor)) {
    return paste(editor, readBlock(editor, text), (cells, remark) => {
      const entries = cells.map(([cell, code = DAY_OFF]) => ({ ...cell, code }))
      enterShifts(editor, entries, { remark })
    })
  }
  const copied = readCopiedRequests(ward, requests)
  paste(
    editor,
    copied ?? readCells(editor, text, (cell) => readRequests(ward, editor.tools.state, cell)),
    (cells, remark) => {
      // Among requests, a blank asks for nothing.
      const entries = cells.flatMap(([cell, asked]): RequestEntry[] =>
        asked?.length ? [{ ...cell, requests: asked }] : [],
      )
      enterAsked(editor, copied ? entries : joinDaysOff(entries), { remark })
    },
  )
}

/** The codes of pasted cells. If one is no shift of the ward, the planner is told so and there are none. */
export function readBlock(editor: Editor, text: string): string[][] | undefined {
  return readCells(editor, text, (cell) => codeFor(editor.document.ward, cell))
}

/** Pastes from the top left of the selection, and repeats the block where the selection is a multiple of it. */
function paste<Value>(
  editor: Editor,
  block: readonly Value[][] | undefined,
  enter: (cells: [CellRef, Value | undefined][], remark?: Remark) => void,
): void {
  const { layout } = editor.selection.state
  const { top, bottom, left, right } = selectedArea(editor.selection.state)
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
  editor.selection.select({ row: top, column: left }, end)
}

function readCells<Value>(
  editor: Editor,
  text: string,
  read: (cell: string) => Value | undefined,
): Value[][] | undefined {
  const lines = text.replace(/\r?\n$/, '').split(/\r?\n/)
  const block: Value[][] = []
  for (const [row, line] of lines.entries()) {
    block.push([])
    for (const [column, pasted] of line.split('\t').entries()) {
      const value = read(pasted)
      if (value === undefined) {
        const quoted = pasted.length > MOST_QUOTED ? `${pasted.slice(0, MOST_QUOTED)}…` : pasted
        editor.notices.warn(
          msg`“${quoted}”, in row ${{ row: row + 1 }} and column ${{ column: column + 1 }} of what you copied, is not a shift of this ward. Nothing was pasted. Copy only cells with shift letters.`,
        )
        return undefined
      }
      block[row].push(value)
    }
  }
  return block
}

function selected<Value>(editor: Editor, read: (cell: CellRef) => Value): Value[][] {
  return cellsIn(editor.selection.state.layout, selectedArea(editor.selection.state)).map((cells) => cells.map(read))
}

function requestsIn(editor: Editor, { nurse, date }: CellRef): Request[] {
  return cellAt(editor.document.ward, nurse, date).requests ?? []
}

function isAsking(editor: Editor): boolean {
  return editor.tools.state.mode === 'requests'
}
