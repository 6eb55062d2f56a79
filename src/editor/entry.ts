// Typing, the palette, Delete and the lock, applied to the selected cells as a shift or as a request.
import { plural } from '../rules/words'
import { isWithin } from '../ward/calendar'
import { REQUEST_WEIGHTS, cellAt, type CellRef } from '../ward/cells'
import { DAY_OFF, FREE, nameOf } from '../ward/days'
import { clearCells, enterCodes, isStaffed, setLocks, shiftAt, type Entry } from '../ward/edits'
import { readKey } from '../ward/letters'
import { lockRange, unlockRange } from '../ward/locks'
import { enterRequests, joinDaysOff, removeRequests, type RequestEntry } from '../ward/request-edits'
import type { Request, Ward } from '../ward/schema'
import { spareEntries, spareFromClearing, spareRequests } from '../ward/sparing'
import { asksForAbsence } from '../ward/stretches'
import { useDocument } from './document'
import { UNDO, editByHand, sparedRemark, type Remark } from './hand-edit'
import { selectedCells, useSelection } from './selection'
import { useTools } from './tools'

interface EntryOptions {
  /** Of the step of undo that this one replaces. */
  readonly token?: symbol
  readonly remark?: Remark
}

const [REPLACE, CLEAR] = ['Replace them too', 'Clear them too']

/** The keys of a letter that is still being typed. Its token makes "E" and then "E2" one step of undo. */
let typing: { readonly text: string; readonly token: symbol } | undefined

export function enterShifts(entries: readonly Entry[], { token, remark }: EntryOptions = {}): void {
  const overrule = (rest: readonly Entry[]): void => editByHand('the entry', (draft) => enterCodes(draft, rest))
  editByHand(
    'the entry',
    (draft, before) => {
      const sparing = spareEntries(before, entries)
      enterCodes(draft, sparing.made)
      return [sparedRemark(sparing, REPLACE, overrule), ...sparing.made.slice(0, 1).map(lostAbsence(before)), remark]
    },
    token,
  )
}

export function enterAsked(entries: readonly RequestEntry[], { token, remark }: EntryOptions = {}): void {
  const isRemoval = entries.every(({ requests }) => requests.length === 0)
  const label = isRemoval ? 'removing the request' : 'the request'
  const overrule = (rest: readonly RequestEntry[]): void => editByHand(label, (draft) => enterRequests(draft, rest))
  editByHand(
    label,
    (draft, before) => {
      const sparing = spareRequests(before, entries)
      enterRequests(draft, sparing.made)
      return [sparedRemark(sparing, isRemoval ? CLEAR : REPLACE, overrule), leaveRemark(before, sparing.made), remark]
    },
    token,
  )
}

/** As the palette is set. */
export function requestFor(code: string): Request {
  const { wants, strength } = useTools.getState()
  return { wants, days: [code === DAY_OFF ? FREE : code], weight: REQUEST_WEIGHTS[strength] }
}

export function enterInSelection(code: string, token?: symbol): void {
  const cells = selectedCells()
  const isAsking = useTools.getState().mode === 'requests'
  if (isAsking) enterAsked(joinDaysOff(cells.map((cell) => ({ ...cell, requests: [requestFor(code)] }))), { token })
  else
    enterShifts(
      cells.map((cell) => ({ ...cell, code })),
      { token },
    )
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
  if (useTools.getState().mode === 'requests') return enterAsked(cells.map((cell) => ({ ...cell, requests: [] })))
  const overrule = (rest: readonly CellRef[]): void => editByHand('clearing', (draft) => clearCells(draft, rest))
  editByHand('clearing', (draft, before) => {
    const sparing = spareFromClearing(before, cells)
    const emptied = sparing.made.filter((cell) => isWithin(before.period, cell.date) && shiftAt(before, cell))
    clearCells(draft, sparing.made)
    const text = `${emptied.length} cells are now locked as days off. Clear them again to let Solve fill them.`
    return [
      emptied.length > 1 ? { text } : undefined,
      sparedRemark(sparing, CLEAR, overrule),
      ...sparing.made.slice(0, 1).map((cell) => lostAbsence(before)({ ...cell, code: DAY_OFF })),
    ]
  })
}

export function isSelectionLocked(ward: Ward, selection = useSelection.getState()): boolean {
  const cells = selectedCells(selection).filter(({ date }) => isWithin(ward.period, date))
  return cells.length > 0 && cells.every(({ nurse, date }) => cellAt(ward, nurse, date).locked)
}

export function lockSelection(locked: boolean): void {
  if (locked) return editByHand('locking', (draft) => lockRange(draft, selectedCells()))
  editByHand('unlocking', (draft) => {
    const kept = unlockRange(draft, selectedCells())
    const run = (): void => editByHand('unlocking', (rest) => setLocks(rest, kept, false))
    const text = `Kept ${plural(kept.length, 'earlier lock')}.`
    return kept.length > 0 ? [{ text, action: { label: 'Unlock them too', run } }] : []
  })
}

/** Only an entry that was aimed at one cell can replace an absence, but the aim may have slipped. */
function lostAbsence(before: Ward): (entry: Entry) => Remark | undefined {
  return (entry) => {
    const held = shiftAt(before, entry)
    if (held?.kind !== 'absence' || held.code === entry.code) return undefined
    return { text: `That cell held ${nameOf(held)}.`, action: UNDO }
  }
}

/** Leave that is only asked for may be refused, which the planner must not learn from the finished roster. */
function leaveRemark(before: Ward, entries: readonly RequestEntry[]): Remark | undefined {
  const leave = entries.flatMap(({ requests, ...cell }): Entry[] => {
    const wish = requests.find((request) => request.weight !== 'must' && asksForAbsence(before, request))
    return wish && isWithin(before.period, cell.date) && isStaffed(before, cell)
      ? [{ ...cell, code: wish.days[0] }]
      : []
  })
  if (leave.length === 0) return undefined
  const approve = (): void =>
    editByHand('approving the leave', (draft) => {
      for (const cell of leave) removeRequests(draft, cell)
      enterCodes(draft, leave)
    })
  return {
    text: 'This leave is only a wish, which Solve grants or refuses as a whole.',
    action: { label: 'It is approved: book it', run: approve },
  }
}

function endLetter(): void {
  typing = undefined
}

useSelection.subscribe((now, before) => now.summons !== before.summons && endLetter())
useDocument.subscribe((now, before) => now.revision !== before.revision && endLetter())
useTools.subscribe(endLetter)
