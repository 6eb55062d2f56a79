// Typing, the palette, Delete and the lock, applied to the selected cells as a shift or as a request.
import { isWithin } from '../ward/calendar'
import { REQUEST_WEIGHTS, cellAt } from '../ward/cells'
import { DAY_OFF, FREE } from '../ward/days'
import { clearCells, enterCodes, setLocks, shiftAt, type Entry } from '../ward/edits'
import { readKey } from '../ward/letters'
import { addRequest, removeRequests } from '../ward/request-edits'
import type { Ward } from '../ward/schema'
import { edit, useDocument } from './document'
import { tell } from './notices'
import { selectedCells, useSelection } from './selection'
import { useTools } from './tools'

/** The keys of a letter that is still being typed. Its token makes "E" and then "E2" one step of undo. */
let typing: { readonly text: string; readonly token: symbol } | undefined

export function enter(entries: readonly Entry[], token?: symbol): void {
  const { mode, wants, strength } = useTools.getState()
  const ask = (draft: Ward): void => {
    for (const entry of entries) {
      const days = [entry.code === DAY_OFF ? FREE : entry.code]
      addRequest(draft, entry, { wants, days, weight: REQUEST_WEIGHTS[strength] })
    }
  }
  if (mode === 'requests') edit('the request', ask, token)
  else edit('the entry', (draft) => enterCodes(draft, entries), token)
}

export function enterInSelection(code: string, token?: symbol): void {
  const entries = selectedCells().map((cell) => ({ ...cell, code }))
  enter(entries, token)
}

/** Says whether the key was part of a shift's letter. */
export function typeKey(key: string): boolean {
  const typed = readKey(useDocument.getState().ward, typing?.text ?? '', key)
  if (!typed) return false
  const token = typing && typed.text !== key ? typing.token : Symbol('letter')
  if (typed.shift) enterInSelection(typed.shift.code, token)
  typing = { text: typed.text, token }
  return true
}

export function clearSelection(): void {
  const cells = selectedCells()
  if (useTools.getState().mode === 'requests') {
    edit('removing the request', (draft) => cells.forEach((cell) => removeRequests(draft, cell)))
    return
  }
  const { ward } = useDocument.getState()
  const emptied = cells.filter((cell) => isWithin(ward.period, cell.date) && shiftAt(ward, cell)).length
  edit('clearing', (draft) => clearCells(draft, cells))
  if (emptied > 1) tell(`${emptied} cells are now locked as days off. Clear them again to let Solve fill them.`)
}

export function isSelectionLocked(ward: Ward, selection = useSelection.getState()): boolean {
  const cells = selectedCells(selection).filter(({ date }) => isWithin(ward.period, date))
  return cells.length > 0 && cells.every(({ nurse, date }) => cellAt(ward, nurse, date).locked)
}

export function lockSelection(locked: boolean): void {
  edit(locked ? 'locking' : 'unlocking', (draft) => setLocks(draft, selectedCells(), locked))
}

function endLetter(): void {
  typing = undefined
}

useSelection.subscribe((now, before) => now.summons !== before.summons && endLetter())
useDocument.subscribe((now, before) => now.revision !== before.revision && endLetter())
useTools.subscribe(endLetter)
