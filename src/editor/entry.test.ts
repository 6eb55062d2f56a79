import { expect, test } from 'vitest'
import { rowOf } from '../testing/editing'
import { noticeOf, testEditor } from '../testing/editor'
import { smallWard } from '../testing/small-ward'
import { publish } from '../ward/publish-edits'
import { enterSpell } from '../ward/sickness'
import { COMMANDS } from './commands'
import { enterInSelection } from './entry'

/** Ann is sick on the 5th and the 6th of a published week, and today is the 3rd. */
function publishedWeek(first: number, last = first) {
  const ward = smallWard({ Ann: 'EEEELLE' }, '')
  publish(ward, new Date('2027-01-15'))
  enterSpell(ward, { nurse: 'ann', dates: { start: '2027-02-05', end: '2027-02-06' } })
  const editor = testEditor(ward, { clock: { now: () => Date.UTC(2027, 1, 3, 12), elapsed: () => 0 } })
  editor.selection.select({ row: 0, column: first - 1 }, { row: 0, column: last - 1 })
  return { editor, row: () => rowOf(editor.document.ward, 'ann') }
}

test('clearing a whole row keeps the past and the sickness, until the planner asks for those too', () => {
  const { editor, row } = publishedWeek(1, 7)
  COMMANDS.clear.run(editor)
  expect(row()).toBe('EE--SS-')
  expect(noticeOf(editor)).toMatch(/^3 cells .* Kept 2 days of absence and 2 cells of days that have passed\.$/)
  editor.notices.state.notice?.action?.run()
  expect(row()).toBe('----LL-')
  expect(noticeOf(editor)).toMatch(/^This changes the record .* Those cells held 2 days of absence\.$/)
})

test('a range of past days alone is a correction of the record', () => {
  const { editor, row } = publishedWeek(1, 2)
  enterInSelection(editor, 'L')
  expect([row(), noticeOf(editor)?.slice(0, 23)]).toEqual(['LLEESSE', 'This changes the record'])
})

test('sickness is entered as a fact among requests too, and Undo says that it took it back', () => {
  const { editor, row } = publishedWeek(3, 4)
  COMMANDS.mode.run(editor)
  enterInSelection(editor, 'S')
  expect(row()).toBe('EESSSSE')
  COMMANDS.undo.run(editor)
  expect(noticeOf(editor)).toBe('Undo took back the entry, with 2 days of absence.')
})

test('a wish that replaces a promise says so', () => {
  const { editor } = publishedWeek(7)
  editor.tools.setState({ mode: 'requests', strength: 'promise' })
  enterInSelection(editor, '')
  editor.tools.setState({ strength: 'wish' })
  enterInSelection(editor, 'E')
  expect(noticeOf(editor)).toBe('That cell held a promise.')
})
