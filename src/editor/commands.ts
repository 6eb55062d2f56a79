// Everything that she can ask for. The buttons, the keys and the help are all made from this list.
import { todayIn } from '../ward/clock'
import { DAY_OFF } from '../ward/days'
import { clearUnlocked } from '../ward/edits'
import { offeredShifts } from '../ward/letters'
import { publishedPolicyOf } from '../ward/published'
import { askWhy, askWhyNot, whyNotLabel } from './asking'
import { beginSickCall, beginSwap, isFixableAt, isOnNurse, showFixesAtCursor } from './asking-fixes'
import { SOLVING, edit, redo, undo, useDocument } from './document'
import { changesOnlyCells } from './history'
import { carryTo, drop, pickUp, putBack, useDrag } from './drag'
import { clearSelection, enterInSelection, isSelectionLocked, lockSelection } from './entry'
import { chooseFile, saveWardFile } from './files'
import { HEADING, MOVE_KEYS, positionAfter, type Position } from './navigation'
import { tell } from './notices'
import { selectedPart } from './part'
import { useScreen } from './screen'
import { dropRings, select, stretchTo, useSelection } from './selection'
import { solve, stopSolving, useSolve } from './solving'
import { useTools } from './tools'

export interface Command {
  readonly name: string
  readonly group: 'Moving about' | 'Editing' | 'Moving shifts' | 'Asking' | 'The ward'
  /** Where its keys work: on any screen, on the roster's, in the grid, or while shifts are being carried. */
  readonly scope: 'page' | 'roster' | 'grid' | 'drag'
  /** Such as "Ctrl+Shift+Z", where Ctrl is ⌘ on a Mac. A plain character gives way to a shift with that letter. */
  readonly keys: readonly string[]
  /** What the help shows in place of a long list of keys. */
  readonly keysInShort?: readonly string[]
  /** What the menu of this cell calls it; undefined where it does not apply. */
  readonly inCellMenu?: (place: Position) => string | undefined
  /** It goes by the cursor, and not by the selected range. */
  readonly isOfOneCell?: boolean
  /** A second call takes back the first. */
  readonly isToggle?: boolean
  /** Gets the key that called it, if one did. */
  readonly run: (key?: string) => void
}

type Details = Omit<Command, 'group' | 'scope'>

const moving = (details: Details): Command => ({ group: 'Moving about', scope: 'grid', ...details })
const editing = (details: Details): Command => ({ group: 'Editing', scope: 'grid', ...details })
const carrying = (details: Details): Command => ({ group: 'Moving shifts', scope: 'drag', ...details })
const general = (details: Details): Command => ({ group: 'The ward', scope: 'page', ...details })

const withPrefix = (prefix: string): string[] => MOVE_KEYS.map((key) => prefix + key)

const onNurse = (label: () => string) => (): string | undefined => (isOnNurse() ? label() : undefined)

export const COMMANDS = {
  move: moving({ name: 'Move', keys: MOVE_KEYS, keysInShort: ['Arrows', 'Home', 'End'], run: moveCursor }),
  next: moving({ name: 'Go to the next nurse', keys: ['Enter'], run: () => moveCursor('ArrowDown') }),
  jump: moving({ name: 'Go to the edge', keys: withPrefix('Ctrl+'), keysInShort: ['Ctrl+Arrows'], run: moveCursor }),
  stretch: moving({
    name: 'Select a range',
    keys: [...withPrefix('Shift+'), ...withPrefix('Ctrl+Shift+')],
    keysInShort: ['Shift+Arrows'],
    run: moveCursor,
  }),
  selectNurse: moving({
    name: 'Select the nurse',
    keys: ['Shift+Space'],
    run: () => selectWhole({ column: HEADING }),
  }),
  selectDay: moving({ name: 'Select the day', keys: ['Ctrl+Space'], run: () => selectWhole({ row: HEADING }) }),
  selectAll: moving({
    name: 'Select everything',
    keys: ['Ctrl+A'],
    run: () => selectWhole({ row: HEADING, column: HEADING }),
  }),
  deselect: moving({
    name: 'Select only this cell',
    keys: ['Escape'],
    run: () => {
      dropRings()
      select(useSelection.getState().cursor)
    },
  }),

  pick: editing({
    name: 'Enter a shift by its place in the palette',
    keys: ['1', '2', '3', '4', '5', '6', '7', '8', '9'],
    run: (key) => {
      const shift = offeredShifts(useDocument.getState().ward).at(Number(key) - 1)
      if (shift) enterInSelection(shift.code)
    },
  }),
  dayOff: editing({ name: 'Day off', keys: ['-', '0', 'Shift+Backspace'], run: () => enterInSelection(DAY_OFF) }),
  clear: editing({ name: 'Clear; a second time, unlock', keys: ['Delete', 'Backspace'], run: clearSelection }),
  lock: editing({
    name: 'Lock or unlock',
    keys: ['.', 'Ctrl+L'],
    isToggle: true,
    inCellMenu: onNurse(() => (isSelectionLocked(useDocument.getState().ward) ? 'Unlock' : 'Lock')),
    run: () => lockSelection(!isSelectionLocked(useDocument.getState().ward)),
  }),
  showFixes: editing({
    name: 'Show fixes',
    keys: ['Ctrl+.'],
    inCellMenu: (place) => (isFixableAt(place) ? 'Show fixes' : undefined),
    isOfOneCell: true,
    run: showFixesAtCursor,
  }),
  mode: editing({
    name: 'Switch between shifts and requests',
    keys: ['/', 'F2'],
    isToggle: true,
    run: () => useTools.setState(({ mode }) => ({ mode: mode === 'shifts' ? 'requests' : 'shifts' })),
  }),

  pickUp: { ...carrying({ name: 'Pick up the selected shifts', keys: ['Space'], run: pickUp }), scope: 'grid' },
  carry: carrying({
    name: 'Choose a nurse',
    keys: ['ArrowUp', 'ArrowDown'],
    run: (key) => carryTo((useDrag.getState().drag?.over ?? 0) + (key === 'ArrowUp' ? -1 : 1)),
  }),
  drop: carrying({ name: 'Drop them', keys: ['Space', 'Enter'], run: drop }),
  putBack: carrying({ name: 'Put them back', keys: ['Escape'], run: putBack }),

  whyNot: {
    name: 'Why not her request, or another shift?',
    group: 'Asking',
    scope: 'grid',
    keys: ['!', 'F4'],
    inCellMenu: whyNotLabel,
    isOfOneCell: true,
    run: () => askWhyNot(),
  },
  why: { name: 'Why can the musts not be kept?', group: 'Asking', scope: 'page', keys: ['Shift+F4'], run: askWhy },

  solve: {
    ...general({
      name: 'Solve or stop',
      keys: ['Ctrl+Enter'],
      isToggle: true,
      run: () => (useSolve.getState().running ? stopSolving() : void solve()),
    }),
    scope: 'roster',
  },
  solvePart: {
    ...general({ name: 'Solve only the selected nurses and days', keys: ['Ctrl+Shift+Enter'], run: solvePart }),
    scope: 'roster',
  },
  solveFreely: general({ name: 'Solve freely', keys: [], run: () => void solve(undefined, { freely: true }) }),
  sickCall: general({ name: 'Sick call…', keys: [], inCellMenu: onNurse(() => 'Sick call…'), run: beginSickCall }),
  swap: general({ name: 'Check a swap…', keys: [], inCellMenu: onNurse(() => 'Check a swap…'), run: beginSwap }),
  undo: general({ name: 'Undo', keys: ['Ctrl+Z'], run: undoStep }),
  redo: general({ name: 'Redo', keys: ['Ctrl+Y', 'Ctrl+Shift+Z'], run: redo }),
  open: general({ name: 'Open', keys: ['Ctrl+O'], run: chooseFile }),
  save: general({ name: 'Save file', keys: ['Ctrl+S'], run: saveWardFile }),
  backups: general({ name: 'Backups…', keys: [], run: () => useTools.setState({ backupsOpen: true }) }),
  print: general({ name: 'Print the roster', keys: ['Ctrl+P'], run: () => window.print() }),
  startAfresh: general({
    name: 'Clear all unlocked shifts',
    keys: [],
    run: () => {
      stopSolving()
      // The solver would not fill the past days of a published period again.
      edit('clearing', (draft) =>
        clearUnlocked(draft, publishedPolicyOf(draft, { today: todayIn(draft.timeZone) })?.from),
      )
    },
  }),
  help: general({ name: 'Help', keys: ['?', 'F1'], run: () => useTools.setState({ helpOpen: true }) }),
} satisfies Record<string, Command>

function moveCursor(key = ''): void {
  const { layout, cursor } = useSelection.getState()
  const parts = key.split('+')
  const next = positionAfter(layout, cursor, parts[parts.length - 1], parts.includes('Ctrl'))
  if (parts.includes('Shift')) stretchTo(next)
  else select(next)
}

/** An anchor on a heading takes in the whole row or column, and the cursor stays where it is. */
function selectWhole(heading: { row?: number; column?: number }): void {
  const { anchor, cursor } = useSelection.getState()
  select(cursor, { ...anchor, ...heading })
}

function solvePart(): void {
  const part = selectedPart()
  if (part) void solve(part)
  else tell('First select the nurses or days to solve: click a name or a date, and Shift-click another.')
}

/** A solver left running would at once do again what she has just taken back. */
function undoStep(): void {
  const step = useDocument.getState().past.at(-1)
  if (step?.label === SOLVING) stopSolving()
  undo()
  const isOutOfSight = useScreen.getState().screen !== 'roster' && step && changesOnlyCells(step)
  if (step && isOutOfSight) tell(`Undo took back ${step.label}, on the roster.`)
}
