import { beforeEach, expect, test, vi } from 'vitest'
import { on, rowOf, weekOf } from '../testing/editing'
import { enterCodes } from '../ward/edits'
import { edit, openDocument, redo, undo, useDocument } from './document'
import { stepPeriod } from './periods'

vi.mock('../workers/solver-browser', () => ({ startSolver: () => ({ prepare: vi.fn(), isDead: () => false }) }))

const ward = () => useDocument.getState().ward

beforeEach(() => {
  openDocument('ward', weekOf('EEE--EE', '---LL--'))
  edit('the entry', (draft) => enterCodes(draft, [{ ...on('bea', 0), code: 'L' }]))
})

test('undo first comes back to the period of her last edit, however far she has leafed', () => {
  stepPeriod(1)
  stepPeriod(1)
  expect(ward().period.start).toBe('2027-02-15')
  undo()
  expect([ward().period.start, rowOf(ward(), 'bea')]).toEqual(['2027-02-01', 'L--LL--'])
  undo()
  expect(rowOf(ward(), 'bea')).toBe('---LL--')
})

test('a look at another period and back is no step, and redo still works', () => {
  undo()
  stepPeriod(-1)
  stepPeriod(1)
  expect(useDocument.getState().past).toEqual([])
  redo()
  expect(rowOf(ward(), 'bea')).toBe('L--LL--')
})
