import { expect, test } from 'vitest'
import { on, rowOf, weekOf } from '../testing/editing'
import { changeCell } from '../ward/cells'
import { historyOf, record, stepBack, stepForward, type History } from './history'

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
