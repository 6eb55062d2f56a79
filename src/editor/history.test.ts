import { freeze, produce } from 'immer'
import { expect, test } from 'vitest'
import { wardFileText } from '../formats/ward-file'
import { setLetter } from '../references/lettering'
import { on, rowOf, weekOf } from '../testing/editing'
import { yearsWard } from '../testing/years-ward'
import { datesOf } from '../ward/calendar'
import { changeCell } from '../ward/cells'
import { changesOnlyCells, historyOf, record, stepBack, stepForward, type History, type Recipe } from './history'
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
  expect(solved.past[0].diffs[0].map(({ after }) => Object.keys(after ?? {}).length <= 28)).toEqual(
    Array(16).fill(true),
  )
  const renamed = record(solved, 'the letter', (draft) => setLetter(draft, draft.shifts[3], 'Z'))
  expect(stepBack(renamed).ward).toEqual(solved.ward)
  const undone = stepBack(stepBack(renamed))
  expect(wardFileText(undone.ward)).toBe(wardFileText(start.ward))
  expect(stepForward(stepForward(undone)).ward).toEqual(renamed.ward)
})

const { date: MONDAY } = on('ann', 0)

test.each<[string, Recipe]>([
  ['a cell changed in place', ({ cells }) => void (cells.ann[MONDAY].code = 'L')],
  ['a cell found by a search', ({ cells }) => void (Object.values(cells.ann)[1].locked = true)],
  ['a cell deleted', ({ cells }) => delete cells.ann[MONDAY]],
  ['a row replaced after it was read', ({ cells }) => void (cells.ann = { [MONDAY]: { ...cells.ann[MONDAY] } })],
  ['a row removed', ({ cells }) => delete cells.ann],
  ['rows exchanged', ({ cells }) => void ([cells.ann, cells.bea] = [cells.bea, cells.ann])],
  ['all rows replaced', (draft) => void (draft.cells = { bea: draft.cells.bea })],
])('%s is undone and redone exactly', (_, recipe) => {
  const start = historyOf(freeze(weekOf('EE-----', 'LL-----'), true))
  const edited = record(start, 'a step', recipe)
  expect(edited.ward).toEqual(
    produce(start.ward, (draft) => {
      recipe(draft)
    }),
  )
  expect(stepBack(edited).ward).toEqual(start.ward)
  expect(stepForward(stepBack(edited)).ward).toEqual(edited.ward)
})

test('a step tells whether it changed only cells', () => {
  const edited = put(historyOf(weekOf()), 0, 'E')
  const { past } = record(edited, 'the name', (draft) => void (draft.name = 'Other'))
  expect(past.map(changesOnlyCells)).toEqual([true, false])
})
