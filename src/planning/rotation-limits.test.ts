import { expect, test } from 'vitest'
import { say } from '../messages/translator'
import { on, weekOf } from '../testing/editing'
import { changeCell } from '../ward/cells'
import { addRotation } from '../ward/rotation-edits'
import type { Cell, Rotation } from '../ward/schema'
import { reportOn } from './report'

/** The rotation is EEE-Nn-. */
function judged(row: string, binds: Rotation['binds'], cells: Record<number, Cell> = {}) {
  const ward = weekOf(row)
  addRotation(ward, [['E', 'E', 'E', '', 'N', 'n', '']], [{ nurse: 'ann', week: 0 }], binds)
  for (const [day, cell] of Object.entries(cells)) changeCell(ward, on('ann', Number(day)), cell)
  return reportOn(ward)
}

const asksLeave: Cell = { requests: [{ wants: 'this', days: ['A'], weight: 20 }] }

test('each day of departure costs 10, breaks a must, or is free', () => {
  expect(judged('-EEENn-', 'prefer').score).toMatchObject({ broken: 0, penalty: 20 })
  expect(judged('-EEENn-', 'firm').score).toMatchObject({ broken: 2, penalty: 0 })
  expect(judged('-EEENn-', 'start').violations).toEqual([])
  expect(judged('-EEENn-', 'prefer').violations.map(({ message }) => say(message))).toEqual([
    'A day off; the rotation has Early.',
    'Early; the rotation has a day off.',
  ])
})

test.each<[string, string, Record<number, Cell>]>([
  ['a lock', 'LEE-Nn-', { 0: { locked: true } }],
  ['leave', 'AEE-Nn-', {}],
  ['a promise', 'LEE-Nn-', { 0: { requests: [{ wants: 'not', days: ['E'], weight: 'must' }] } }],
  ['leave that was granted', 'AEE-Nn-', { 0: asksLeave }],
  ['a lock on half of a night', 'EEE----', { 5: { locked: true } }],
  ['leave granted on the first half of a night', 'EEE-A--', { 4: asksLeave }],
  ['leave granted on the second half of a night', 'EEE--A-', { 5: asksLeave }],
])('%s overrides it at no cost', (_, row, cells) => {
  expect(judged(row, 'firm', cells).violations).toEqual([])
  expect(judged(row, 'prefer', cells).violations).toEqual([])
})

test('a wish does not override it, and nor does leave that was refused', () => {
  const wish: Cell = { requests: [{ wants: 'not', days: ['E'], weight: 20 }] }
  expect(judged('-EE-Nn-', 'firm', { 0: wish }).score.broken).toBe(1)
  expect(judged('LEE-Nn-', 'prefer', { 0: asksLeave }).score.penalty).toBe(30)
})
