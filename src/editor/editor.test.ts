import 'fake-indexeddb/auto'
import { expect, test } from 'vitest'
import { loadRecord } from '../storage/loading'
import { storedWards } from '../storage/summaries'
import { rowOf, weekOf } from '../testing/editing'
import { noticeOf, testEditor } from '../testing/editor'
import { COMMANDS } from './commands'
import { pressKey } from './keys'
import { comparison } from './publishing'

const key = (name: string) => ({ key: name, code: '', ctrlKey: false, metaKey: false, altKey: false, shiftKey: false })

/** Every object that can be reached from the editor's own fields and states, and could be changed. */
function mutableObjects(value: unknown, found = new Set<object>()): Set<object> {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value) || found.has(value)) return found
  found.add(value)
  const inner: unknown[] = value instanceof Map ? [...(value as Map<unknown, unknown>).values()] : Object.values(value)
  for (const part of [...inner, 'state' in value ? value.state : undefined]) mutableObjects(part, found)
  return found
}

test('two editors side by side share nothing', async () => {
  const [one, other] = [testEditor(weekOf('E------')), testEditor(weekOf('L------'))]
  const untouched = [other.document, other.selection, other.tools, other.solver, other.screens].map(
    ({ state }) => state,
  )

  // The "2" would go on from the "E" that was typed in the first, if they shared the keys of a letter.
  for (const name of ['ArrowRight', 'e']) pressKey(one, key(name), true)
  for (const command of [COMMANDS.mode, COMMANDS.solve, COMMANDS.solvePart]) command.run(one)
  one.screens.show('rules')
  expect([other.document, other.selection, other.tools, other.solver, other.screens].map(({ state }) => state)).toEqual(
    untouched,
  )
  expect([noticeOf(one)?.slice(0, 12), noticeOf(other)]).toEqual(['First select', undefined])
  pressKey(other, key('2'), true)
  COMMANDS.undo.run(other)
  expect([one, other].map(({ document }) => rowOf(document.ward, 'ann'))).toEqual(['EE-----', 'L------'])

  for (const editor of [one, other]) {
    await editor.autosave.saveNow()
    expect(await storedWards(editor.storage.database)).toHaveLength(1)
    expect((await loadRecord(editor.storage.database, 'ward')).ward).toEqual(editor.document.ward)
  }
  expect(one.extension(comparison)).not.toBe(other.extension(comparison))
  const stateOf = ({ document, selection, tools, solver, notices, plans, autosave, storage }: typeof one) =>
    mutableObjects([
      { ...document.state, past: [], report: {} },
      selection.state,
      tools,
      solver.state,
      notices,
      plans,
      autosave.state,
      storage.local,
    ])
  const own = stateOf(one)
  expect([...stateOf(other)].filter((object) => own.has(object))).toEqual([])
})
