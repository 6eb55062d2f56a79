// Everything that the planner can ask for. The buttons, the keys and the help are all made from this list.
import { msg, plural } from '@lingui/core/macro'
import type { Text } from '../messages/message'
import { datesOf } from '../ward/calendar'
import { DAY_OFF } from '../ward/days'
import { clearUnlocked, shiftAt } from '../ward/edits'
import { offeredShifts } from '../ward/letters'
import type { Ward } from '../ward/schema'
import { beginAbsence, beginSickCall, beginSwap, fixableAt, showFixesAtCursor } from './ask-fixes'
import { askWhyNot, whyNotLabel } from './ask-why'
import { SOLVING } from './document'
import type { Editor } from './editor'
import { clearSelection, enterInSelection, isSelectionLocked, toggleLock } from './entry'
import { saveWardFile } from './files'
import { changesOnlyCells } from './history'
import { HEADING, MOVE_KEYS, positionAfter, type Position } from './navigation'
import { selectedPart } from './selection'

export const COMMAND_GROUPS = {
  moving: msg`Moving about`,
  editing: msg`Editing`,
  carrying: msg`Moving shifts`,
  asking: msg`Asking`,
  ward: msg`The ward`,
}

export interface Command {
  readonly name: Text
  readonly group: keyof typeof COMMAND_GROUPS
  /** Where its keys work: on any screen, on the roster's, in the grid, or while shifts are being carried. */
  readonly scope: 'page' | 'roster' | 'grid' | 'drag'
  /** Such as "Ctrl+Shift+Z", where Ctrl is ⌘ on a Mac. A plain character gives way to a shift with that letter. */
  readonly keys: readonly string[]
  /** What the help shows in place of a long list of keys. */
  readonly keysInShort?: readonly string[]
  /** What the menu of this cell calls it; undefined where it does not apply. */
  readonly inCellMenu?: (editor: Editor, place: Position) => Text | undefined
  /** It goes by the cursor, and not by the selected range. */
  readonly isOfOneCell?: boolean
  /** A second call takes back the first. */
  readonly isToggle?: boolean
  /** Gets the key that called it, if one did. */
  readonly run: (editor: Editor, key?: string) => void
}

const inGroup =
  (group: Command['group'], scope: Command['scope']) =>
  (name: Text, keys: Command['keys'], run: Command['run'], more?: Partial<Command>): Command => ({
    group,
    scope,
    name,
    keys,
    run,
    ...more,
  })

const [moving, editing, asking] = (['moving', 'editing', 'asking'] as const).map((group) => inGroup(group, 'grid'))
const [carrying, general] = [inGroup('carrying', 'drag'), inGroup('ward', 'page')]

const withPrefix = (prefix: string): string[] => MOVE_KEYS.map((key) => prefix + key)

const onNurse = (label: (editor: Editor) => Text): Pick<Command, 'inCellMenu'> => ({
  inCellMenu: (editor, { row }) => (row in editor.selection.state.layout.nurses ? label(editor) : undefined),
})

const DETAILS = msg`Times worked and note…`

export const COMMANDS = {
  move: moving(msg`Move`, MOVE_KEYS, moveCursor, { keysInShort: ['Arrows', 'Home', 'End'] }),
  next: moving(msg`Go to the next nurse`, ['Enter'], (editor) => moveCursor(editor, 'ArrowDown')),
  jump: moving(msg`Go to the edge`, withPrefix('Ctrl+'), moveCursor, { keysInShort: ['Ctrl+Arrows'] }),
  stretch: moving(msg`Select a range`, [...withPrefix('Shift+'), ...withPrefix('Ctrl+Shift+')], moveCursor, {
    keysInShort: ['Shift+Arrows'],
  }),
  selectNurse: moving(msg`Select the nurse`, ['Shift+Space'], selectWhole({ column: HEADING })),
  selectDay: moving(msg`Select the day`, ['Ctrl+Space'], selectWhole({ row: HEADING })),
  selectAll: moving(msg`Select everything`, ['Ctrl+A'], selectWhole({ row: HEADING, column: HEADING })),
  deselect: moving(msg`Select only this cell`, ['Escape'], ({ selection }) => {
    selection.dropRings()
    selection.select(selection.state.cursor)
  }),

  pick: editing(msg`Enter a shift by its place in the palette`, '123456789'.split(''), (editor, key) => {
    const shift = offeredShifts(editor.document.ward).at(Number(key) - 1)
    if (shift) enterInSelection(editor, shift.code)
  }),
  dayOff: editing(msg`Day off`, ['-', '0', 'Shift+Backspace'], (editor) => enterInSelection(editor, DAY_OFF)),
  clear: editing(msg`Clear; a second time, unlock`, ['Delete', 'Backspace'], clearSelection),
  lock: editing(msg`Lock or unlock`, ['.', 'Ctrl+L'], toggleLock, {
    isToggle: true,
    ...onNurse(({ document, selection }) =>
      isSelectionLocked(document.ward, selection.state) ? msg`Unlock` : msg`Lock`,
    ),
  }),
  details: editing(DETAILS, ['Shift+F2'], showDetails, { ...onNurse(() => DETAILS), isOfOneCell: true }),
  showFixes: editing(msg`Show fixes`, ['Ctrl+.'], showFixesAtCursor, {
    inCellMenu: (editor, place) => fixableAt(editor, place) && msg`Show fixes`,
    isOfOneCell: true,
  }),
  mode: editing(msg`Switch between shifts and requests`, ['/', 'F2'], switchMode, { isToggle: true }),

  pickUp: carrying(msg`Pick up the selected shifts`, ['Space'], ({ drag }) => drag.pickUp(), { scope: 'grid' }),
  carry: carrying(msg`Choose a nurse`, ['ArrowUp', 'ArrowDown'], ({ drag }, key) =>
    drag.carryTo((drag.state.drag?.over ?? 0) + (key === 'ArrowUp' ? -1 : 1)),
  ),
  drop: carrying(msg`Drop them`, ['Space', 'Enter'], ({ drag }) => drag.drop()),
  putBack: carrying(msg`Put them back`, ['Escape'], ({ drag }) => drag.putBack()),

  whyNot: asking(msg`Why not the request, or another shift?`, ['!', 'F4'], (editor) => askWhyNot(editor), {
    inCellMenu: whyNotLabel,
    isOfOneCell: true,
  }),
  why: asking(
    msg`Why can the musts not be kept?`,
    ['Shift+F4'],
    ({ topic }) => topic.open({ name: 'why', props: {} }),
    {
      scope: 'page',
    },
  ),

  solve: general(msg`Solve or stop`, ['Ctrl+Enter'], solveOrStop, { scope: 'roster', isToggle: true }),
  solvePart: general(msg`Solve only the selected nurses and days`, ['Ctrl+Shift+Enter'], solvePart, {
    scope: 'roster',
  }),
  solveFreely: general(msg`Solve freely`, [], ({ solver }) => void solver.solve({ freely: true })),
  sickCall: general(
    msg`Sick call…`,
    [],
    beginSickCall,
    onNurse(() => msg`Sick call…`),
  ),
  absence: general(
    msg`Leave or absence…`,
    [],
    beginAbsence,
    onNurse(() => msg`Leave or absence…`),
  ),
  swap: general(
    msg`Check a swap…`,
    [],
    beginSwap,
    onNurse(() => msg`Check a swap…`),
  ),
  undo: general(msg`Undo`, ['Ctrl+Z'], undo),
  redo: general(msg`Redo`, ['Ctrl+Y', 'Ctrl+Shift+Z'], ({ document }) => document.redo()),
  open: general(msg`Open`, ['Ctrl+O'], ({ page }) => page.chooseFile()),
  save: general(msg`Save file`, ['Ctrl+S'], (editor) => void saveWardFile(editor)),
  backups: general(msg`Backups…`, [], ({ tools }) => tools.setState({ backupsOpen: true })),
  print: general(msg`Print the roster`, ['Ctrl+P'], ({ page }) => page.print()),
  startAfresh: general(msg`Clear all unlocked shifts`, [], ({ solver, document }) => {
    solver.stop()
    // The solver would not fill the past days of a published period again.
    document.edit(msg`clearing`, (draft) => clearUnlocked(draft, document.firstOpenDay))
  }),
  help: general(msg`Help`, ['?', 'F1'], ({ tools }) => tools.setState({ helpOpen: true })),
} satisfies Record<string, Command>

function moveCursor({ selection }: Editor, key = ''): void {
  const parts = key.split('+')
  const next = positionAfter(
    selection.state.layout,
    selection.state.cursor,
    parts[parts.length - 1],
    parts.includes('Ctrl'),
  )
  if (parts.includes('Shift')) selection.stretchTo(next)
  else selection.select(next)
}

/** An anchor on a heading takes in the whole row or column, and the cursor stays where it is. */
function selectWhole(heading: Partial<Position>): Command['run'] {
  return ({ selection }) => selection.select(selection.state.cursor, { ...selection.state.anchor, ...heading })
}

function showDetails({ selection, tools, document }: Editor): void {
  const { layout, cursor } = selection.state
  if (cursor.row in layout.nurses && cursor.column in layout.dates && document.mayChange())
    tools.setState({ detailsOf: { nurse: layout.nurses[cursor.row], date: layout.dates[cursor.column] } })
}

function switchMode({ tools }: Editor): void {
  tools.setState({ mode: tools.state.mode === 'shifts' ? 'requests' : 'shifts' })
}

function solveOrStop({ solver }: Editor): void {
  if (solver.state.running) solver.stop()
  else void solver.solve()
}

function solvePart({ selection, solver, notices }: Editor): void {
  const only = selectedPart(selection.state)
  if (only) void solver.solve({ only })
  else notices.tell(msg`First select the nurses or days to solve: click a name or a date, and Shift-click another.`)
}

/** It says what it took back where that is out of sight, or is an absence, which one Undo too many must not lose. */
function undo({ document, solver, screens, notices }: Editor): void {
  const [step, before] = [document.state.past.at(-1), document.ward]
  // A solver left running would at once do again what has just been taken back.
  if (step?.label === SOLVING) solver.stop()
  document.undo()
  if (!step || document.ward === before) return
  const { label } = step
  const days =
    label === SOLVING || before.period !== document.ward.period ? 0 : absencesIn(before) - absencesIn(document.ward)
  if (days > 0)
    notices.tell(msg`Undo took back ${label}, with ${plural(days, { one: '# day', other: '# days' })} of absence.`)
  else if (screens.state.screen !== 'roster' && changesOnlyCells(step)) {
    notices.tell(msg`Undo took back ${label}, on the roster.`)
  }
}

function absencesIn(ward: Ward): number {
  const dates = datesOf(ward.period)
  return ward.nurses.flatMap(({ id }) => dates.filter((date) => shiftAt(ward, { nurse: id, date })?.kind === 'absence'))
    .length
}
