import { freeze } from 'immer'
import { expect, test } from 'vitest'
import { setLetter } from '../references/lettering'
import { on, rowOf, weekOf } from '../testing/editing'
import { yearsWard } from '../testing/years-ward'
import { datesOf } from '../ward/calendar'
import { changeCell } from '../ward/cells'
import { historyOf, record, stepBack, stepForward, type History } from './history'
import { rosterRecipe } from './roster-recipe'

const put = (history: History, day: number, code: string, token?: symbol) =>
  record(history, 'a step', (draft) => changeCell(draft, on('ann', day), { code }), token)

test('undo and redo restore the ward exactly, and a new step ends what could be redone', () => {
  const start = historyOf(weekOf())
  const edited = put(put(start, 0, 'E'), 1, 'L')
  const undone = stepBack(stepBack(edited))
  expect(undone.ward).toEqual(start.ward)
  expect(stepForward(stepForward(undone)).ward).toEqual(edited.ward)
  expect(put(undone, 2, 'E').future).toEqual([])
})

test('a change that changes nothing is no step', () => {
  const start = historyOf(weekOf('E------'))
  expect(put(start, 0, 'E')).toBe(start)
})

test('changes with one token are one step, until another step comes between', () => {
  const token = Symbol()
  const first = put(put(historyOf(weekOf()), 0, 'E', token), 1, 'E', token)
  expect([rowOf(first.ward, 'ann'), first.past.length]).toEqual(['-E-----', 1])
  const second = put(put(first, 2, 'L'), 3, 'E', token)
  expect([rowOf(second.ward, 'ann'), second.past.length]).toEqual(['-ELE---', 3])
})

test('a step that replaces whole rows keeps only the days that can differ, and is undone exactly', () => {
  const start = historyOf(freeze(yearsWard(16, 1), true))
  const roster = Object.fromEntries(start.ward.nurses.map(({ id }) => [id, datesOf(start.ward.period).map(() => 'E')]))
  const solved = record(start, 'solving', rosterRecipe(start.ward, roster))
  expect(solved.past[0].inverse[0].rows.map(({ cells }) => cells.length)).toEqual(Array(16).fill(28))
  const renamed = record(solved, 'the letter', (draft) => setLetter(draft, draft.shifts[3], 'Z'))
  expect(stepBack(renamed).ward).toEqual(solved.ward)
  const undone = stepBack(stepBack(renamed))
  expect(JSON.stringify(undone.ward)).toBe(JSON.stringify(start.ward))
  expect(stepForward(stepForward(undone)).ward).toEqual(renamed.ward)
})
