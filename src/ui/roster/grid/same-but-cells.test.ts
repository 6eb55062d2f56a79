import { expect, test } from 'vitest'
import { isSameButCells } from './same-but-cells'

const ward = { shifts: [], cells: {} }
const status = { ward, report: {}, unsolved: false }
const view = { status, days: [] }
const props = { view, cursor: 3 }

const withView = (parts: object) => ({ ...props, view: { ...view, ...parts } })
const withStatus = (parts: object) => withView({ status: { ...status, ...parts } })
const withWard = (parts: object) => withStatus({ ward: { ...ward, ...parts } })

test('a row is given the same when only cells have changed', () => {
  expect(isSameButCells(props, withWard({ cells: { anna: {} } }))).toBe(true)
})

test.each([
  ['the cursor', { ...props, cursor: undefined }],
  ['the days shown', withView({ days: [] })],
  ['the report', withStatus({ report: {} })],
  ['the shifts', withWard({ shifts: [] })],
  ['a part that the ward did not have', withWard({ rotations: [] })],
])('a row is drawn again after a change to %s', (_, after) => {
  expect(isSameButCells(props, after)).toBe(false)
  expect(isSameButCells(after, props)).toBe(false)
})
