// Typing, the palette, Delete and the lock, applied to the selected cells as a shift or as a request.
import { msg, plural } from '@lingui/core/macro'
import type { Text } from '../messages/message'
import { isWithin } from '../ward/calendar'
import { REQUEST_WEIGHTS, cellAt, type CellRef } from '../ward/cells'
import { DAY_OFF, FREE, findShift } from '../ward/days'
import { clearCells, enterCodes, isStaffed, setLocks, shiftAt, type Entry } from '../ward/edits'
import { lockRange, unlockRange } from '../ward/locks'
import { enterRequests, joinDaysOff, removeRequests, type RequestEntry } from '../ward/request-edits'
import type { Request, Ward } from '../ward/schema'
import { enterOverPlan, isSickness } from '../ward/sickness'
import { spareEntries, spareFromClearing, sparePast, spareRequests, type Sparing } from '../ward/sparing'
import { asksForAbsence } from '../ward/stretches'
import type { Editor } from './editor'
import { keptText, replacedRemark } from './entry-remarks'
import { editByHand, type Remark } from './hand-edit'
import { selectedCells, type SelectionState } from './selection'
import type { Tools } from './tools'

interface EntryOptions {
  /** Of the step of undo that this one replaces. */
  readonly token?: symbol
  readonly remark?: Remark
}

interface SparingEdit<Item> extends EntryOptions {
  readonly label: Text
  readonly spare: (before: Ward) => Sparing<Item>
  readonly write: (draft: Ward, items: readonly Item[]) => void
  readonly remarkOn?: (before: Ward, made: readonly Item[]) => Remark | undefined
  /** Names the button that edits the spared cells too. */
  readonly overrule: Text
}

const [REPLACE, CLEAR] = [msg`Replace them too`, msg`Clear what was kept too`]

export function enterShifts(editor: Editor, entries: readonly Entry[], options: EntryOptions = {}): void {
  const spare = (before: Ward): Sparing<Entry> =>
    sparePast(before, spareEntries(before, entries), editor.document.firstOpenDay)
  editSparing(editor, { ...options, label: msg`the entry`, spare, write: enterOverPlan, overrule: REPLACE })
}

export function enterAsked(editor: Editor, entries: readonly RequestEntry[], options: EntryOptions = {}): void {
  const isRemoval = entries.every(({ requests }) => requests.length === 0)
  editSparing(editor, {
    ...options,
    label: isRemoval ? msg`removing the request` : msg`the request`,
    spare: (before) => spareRequests(before, entries),
    write: enterRequests,
    remarkOn: (before, made) => leaveRemark(editor, before, made),
    overrule: isRemoval ? CLEAR : REPLACE,
  })
}

/** As the palette is set. */
export function requestFor({ wants, strength }: Tools, code: string): Request {
  return { wants, days: [code === DAY_OFF ? FREE : code], weight: REQUEST_WEIGHTS[strength] }
}

/** Sickness is a fact in either mode: nobody asks for it. */
export function enterInSelection(editor: Editor, code: string, token?: symbol): void {
  const [cells, tools] = [selectedCells(editor.selection.state), editor.tools.state]
  const shift = findShift(editor.document.ward.shifts, code)
  if (tools.mode === 'shifts' || (shift && isSickness(shift))) {
    return enterShifts(
      editor,
      cells.map((cell) => ({ ...cell, code })),
      { token },
    )
  }
  enterAsked(editor, joinDaysOff(cells.map((cell) => ({ ...cell, requests: [requestFor(tools, code)] }))), { token })
}

export function clearSelection(editor: Editor): void {
  const cells = selectedCells(editor.selection.state)
  if (editor.tools.state.mode === 'requests')
    return enterAsked(
      editor,
      cells.map((cell) => ({ ...cell, requests: [] })),
    )
  const from = editor.document.firstOpenDay
  editSparing(editor, {
    label: msg`clearing`,
    spare: (before) => sparePast(before, spareFromClearing(before, cells), from),
    write: clearCells,
    remarkOn(before, made) {
      const open = { ...before.period, ...(from && { start: from }) }
      const count = made.filter((cell) => isWithin(open, cell.date) && shiftAt(before, cell)).length
      return count > 1
        ? { text: msg`${count} cells are now locked as days off. Clear them again to let Solve fill them.` }
        : undefined
    },
    overrule: CLEAR,
  })
}

export function isSelectionLocked(ward: Ward, selection: SelectionState): boolean {
  const cells = selectedCells(selection).filter(({ date }) => isWithin(ward.period, date))
  return cells.length > 0 && cells.every(({ nurse, date }) => cellAt(ward, nurse, date).locked)
}

export function toggleLock(editor: Editor): void {
  const cells = selectedCells(editor.selection.state)
  if (!isSelectionLocked(editor.document.ward, editor.selection.state)) {
    return editByHand(editor, msg`locking`, (draft) => lockRange(draft, cells))
  }
  editByHand(editor, msg`unlocking`, (draft) => {
    const kept = unlockRange(draft, cells)
    const run = (): void => editByHand(editor, msg`unlocking`, (rest) => setLocks(rest, kept, false))
    const text = msg`Kept ${plural({ count: kept.length }, { one: '# earlier lock', other: '# earlier locks' })}.`
    return kept.length > 0 ? [{ text, action: { label: msg`Unlock them too`, run } }] : []
  })
}

function editSparing<Item extends CellRef>(editor: Editor, edit: SparingEdit<Item>): void {
  const write = (draft: Ward, before: Ward, items: readonly Item[]): Remark | undefined => {
    edit.write(draft, items)
    return replacedRemark(before, draft, items)
  }
  const change = (draft: Ward, before: Ward): (Remark | undefined)[] => {
    const { made, spared, counts } = edit.spare(before)
    const run = (): void => editByHand(editor, edit.label, (rest, now) => [write(rest, now, spared)])
    const kept = spared.length > 0 ? { text: keptText(counts), action: { label: edit.overrule, run } } : undefined
    return [edit.remark, write(draft, before, made), edit.remarkOn?.(before, made), kept]
  }
  editByHand(editor, edit.label, change, edit.token)
}

/** Leave that is only asked for may be refused, which the planner must not learn from the finished roster. */
function leaveRemark(editor: Editor, before: Ward, entries: readonly RequestEntry[]): Remark | undefined {
  const leave = entries.flatMap(({ requests, ...cell }): Entry[] => {
    const wish = requests.find((request) => request.weight !== 'must' && asksForAbsence(before, request))
    return wish && isWithin(before.period, cell.date) && isStaffed(before, cell)
      ? [{ ...cell, code: wish.days[0] }]
      : []
  })
  const run = (): void =>
    editByHand(editor, msg`approving the leave`, (draft) => {
      for (const cell of leave) removeRequests(draft, cell)
      enterCodes(draft, leave)
    })
  const text = msg`This leave is only a wish, which Solve grants or refuses as a whole.`
  return leave.length > 0 ? { text, action: { label: msg`It is approved: book it`, run } } : undefined
}
