import { beforeEach, expect, test } from 'vitest'
import { on, rowOf, weekOf } from '../testing/editing'
import { testEditor } from '../testing/editor'
import { enterCodes } from '../ward/edits'
import type { Editor } from './editor'
import { stepPeriod } from './periods'

let editor: Editor

const ward = () => editor.document.state.ward

beforeEach(() => {
  editor = testEditor(weekOf('EEE--EE', '---LL--'))
  editor.document.edit('the entry', (draft) => enterCodes(draft, [{ ...on('bea', 0), code: 'L' }]))
})

test('undo first comes back to the period of the last edit, however many were turned since', () => {
  stepPeriod(editor, 1)
  stepPeriod(editor, 1)
  expect(ward().period.start).toBe('2027-02-15')
  editor.document.undo()
  expect([ward().period.start, rowOf(ward(), 'bea')]).toEqual(['2027-02-01', 'L--LL--'])
  editor.document.undo()
  expect(rowOf(ward(), 'bea')).toBe('---LL--')
})

test('a look at another period and back is no step, and redo still works', () => {
  editor.document.undo()
  stepPeriod(editor, -1)
  stepPeriod(editor, 1)
  expect(editor.document.state.past).toEqual([])
  editor.document.redo()
  expect(rowOf(ward(), 'bea')).toBe('L--LL--')
})
