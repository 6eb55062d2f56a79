// Random days of work, held against a plain model: a list of deep copies, one for each step of undo.
import 'fake-indexeddb/auto'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readWard, wardFileText } from '../formats/ward-file'
import { reportOn } from '../planning/report'
import { removeNurse } from '../references/removal'
import { Random } from '../solver/random'
import { loadRecord } from '../storage/loading'
import { newKey } from '../storage/records'
import { testEditor } from '../testing/editor'
import { pick, someEdit, someRoster } from '../testing/random-edits'
import { randomWard } from '../testing/random-ward'
import { runs } from '../testing/series'
import { datesOf } from '../ward/calendar'
import type { Ward } from '../ward/schema'
import { COMMANDS } from './commands'
import type { SolveSteps } from './document'
import type { Editor } from './editor'
import { stepPeriod } from './periods'
import { publishRoster } from './publishing'
import { openStoredWard } from './wards'

let editor: Editor

interface Model {
  readonly key: string
  states: Ward[]
  at: number
}

const now = () => editor.document.state

function lockedCells({ cells }: Ward) {
  return Object.entries(cells).flatMap(([nurse, row]) =>
    Object.entries(row).flatMap(([date, { locked, code }]) => (locked ? [`${nurse} ${date} ${code ?? ''}`] : [])),
  )
}

/** Whatever `act` does is at most one step of undo. Paging on replaces a step, and paging back removes it. */
function step(model: Model, act: () => void) {
  const { revision } = now()
  act()
  const depth = now().past.length
  if (now().revision === revision && depth === model.at) return
  expect(Math.abs(depth - model.at)).toBeLessThanOrEqual(1)
  if (depth >= model.at) model.states = [...model.states.slice(0, depth), structuredClone(now().ward)]
  model.at = depth
  model.states.length = Math.min(model.states.length, depth + now().future.length + 1)
}

function selectSome(random: Random) {
  const { nurses, period } = now().ward
  const dates = datesOf(period)
  editor.selection.setLayout({ nurses: nurses.map(({ id }) => id), dates, earlier: 0, footer: [], figures: [] })
  const row = random.below(nurses.length)
  editor.selection.select({ row, column: random.below(dates.length) }, { row, column: random.below(dates.length) })
}

function drag(random: Random) {
  COMMANDS.pickUp.run(editor)
  COMMANDS.carry.run(editor, pick(random, ['ArrowUp', 'ArrowDown']))
  COMMANDS.drop.run(editor)
}

function offer(random: Random, revision: number, stretch: SolveSteps) {
  const roster = someRoster(random, now().ward)
  return editor.document.takeImprovement(
    { revision, roster, report: reportOn(now().ward, { roster }), seconds: 0 },
    stretch,
  )
}

const ACTIONS: Record<string, (model: Model, random: Random) => void | Promise<void>> = {
  edit: (model, random) => step(model, () => editor.document.edit('the edit', someEdit(random, now().ward))),
  command(model, random) {
    selectSome(random)
    const { pick: enter, dayOff, clear, lock, mode } = COMMANDS
    step(model, () => pick(random, [enter, enter, dayOff, clear, lock, mode]).run(editor, '1'))
  },
  drag(model, random) {
    selectSome(random)
    step(model, () => drag(random))
  },
  publish: (model) => step(model, () => publishRoster(editor)),
  turn: (model, random) => step(model, () => stepPeriod(editor, pick(random, [1, -1] as const))),
  removeNurse(model, random) {
    const { nurses } = now().ward
    if (nurses.length > 2)
      step(model, () => editor.document.edit('it', (draft) => void removeNurse(draft, pick(random, nurses).id)))
  },
  clearUnlocked(model) {
    const locked = lockedCells(now().ward)
    step(model, () => COMMANDS.startAfresh.run(editor))
    expect(lockedCells(now().ward)).toEqual(locked)
  },
  solve(model, random) {
    const [locked, stretch] = [lockedCells(now().ward), editor.document.beginSolve()]
    step(model, () => {
      for (let found = 0; found < 3; found++) expect(offer(random, now().revision, stretch)).toBe(true)
    })
    expect(lockedCells(now().ward)).toEqual(locked)
  },
  staleResult: (_, random) => expect(offer(random, now().revision - 1, editor.document.beginSolve())).toBe(false),
  undo(model) {
    COMMANDS.undo.run(editor)
    model.at = Math.max(0, model.at - 1)
  },
  redo(model) {
    const isPossible = now().future.length > 0
    COMMANDS.redo.run(editor)
    if (isPossible) model.at++
  },
  /** Later actions then fall within the write. */
  beginSave: () => void editor.autosave.saveNow(),
  async save({ key, states, at }) {
    await editor.autosave.saveNow()
    expect(editor.autosave.state.state).toBe('saved')
    const { ward, standIn } = await loadRecord(editor.storage.database, key)
    expect([ward, standIn]).toEqual([states[at], undefined])
  },
  async reload(model) {
    editor.document.close()
    await editor.autosave.saveNow()
    await openStoredWard(editor, { key: model.key, name: '' })
    Object.assign(model, { states: [model.states[model.at]], at: 0 })
  },
  saveFile: ({ states, at }) => expect(readWard(JSON.parse(wardFileText(now().ward)))).toEqual(states[at]),
}

test('locked cells never move, undo restores exactly, and what is loaded is what was saved', async () => {
  const names = [...Object.keys(ACTIONS), 'command', 'undo', 'undo', 'redo', 'save']
  const actions = fc.array(fc.tuple(fc.constantFrom(...names), fc.nat()), { maxLength: 50, size: 'max' })
  const holds = fc.asyncProperty(fc.nat(1000), actions, async (seed, taken) => {
    const ward = readWard(randomWard(seed))
    const model: Model = { key: newKey(), states: [structuredClone(ward)], at: 0 }
    editor = testEditor()
    editor.document.open(model.key, ward)
    for (const [name, draw] of [...taken, ['save', 0] as const]) {
      await ACTIONS[name](model, new Random(draw))
      expect(now().ward, `after ${name}`).toEqual(model.states[model.at])
    }
  })
  await fc.assert(holds, { seed: 1, numRuns: runs(20) })
})
