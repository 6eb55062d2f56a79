import { strFromU8 } from 'fflate'
import { expect, test } from 'vitest'
import { nurseCalendar } from '../formats/exports/calendar'
import { readWard, wardFileText } from '../formats/ward-file'
import { YearParts } from '../storage/year-part'
import { noticeOf, testEditor } from '../testing/editor'
import { smallWard } from '../testing/small-ward'
import { setDetails } from '../ward/cell-details'
import { cellAt, type CellRef } from '../ward/cells'
import { isSameWard } from '../ward/differences'
import { paidMinutes } from '../ward/duties'
import { publish } from '../ward/publish-edits'
import { changesFrom, publishedOf } from '../ward/published'
import type { Cell, Ward } from '../ward/schema'
import { setStaffDates } from '../ward/staff'
import { applySwap } from '../ward/swap'
import { copiedText, pasteText } from './clipboard'
import { COMMANDS } from './commands'
import type { Editor } from './editor'
import { rosterRecipe } from './roster-recipe'

const LONG = { start: '07:00', end: '16:30' }
const ann = (day: number): CellRef => ({ nurse: 'ann', date: `2027-02-0${day}` })
const cellOf = ({ document }: Editor, day: number): Cell => cellAt(document.ward, 'ann', ann(day).date)

/** Ann's Early on the 1st ran long, and the Early on the 2nd has only a note. */
function noted(ward = smallWard({ Ann: 'EENn-', Bea: 'LL---' }, '')): Editor {
  const editor = testEditor(ward)
  editor.document.edit('noting', (draft) => {
    setDetails(draft, ann(1), LONG, 'Stayed on')
    setDetails(draft, ann(2), { start: '07:00', end: '15:00' }, 'Student')
  })
  return editor
}

test('planned times are not kept, those of a night stand on its first cell, and a day off takes only a note', () => {
  const editor = noted()
  const times = { start: '23:00', end: '08:00' }
  editor.document.edit('noting', (draft) => [4, 5].forEach((day) => setDetails(draft, ann(day), times, 'Hm')))
  expect([2, 3, 4, 5].map((day) => cellOf(editor, day))).toEqual([
    { code: 'E', note: 'Student' },
    { code: 'N', times },
    { code: 'n', note: 'Hm' },
    { code: '', note: 'Hm' },
  ])
  COMMANDS.startAfresh.run(editor)
  expect([1, 2, 3, 4].map((day) => cellOf(editor, day).code)).toEqual(['E', undefined, 'N', 'n'])
  expect(cellOf(editor, 2)).toEqual({ note: 'Student' })
})

test('the solver’s roster keeps notes, and leaves a cell with real times alone', () => {
  const editor = noted()
  editor.document.edit('solving', rosterRecipe(editor.document.ward, { ann: ['L', 'L', '', '', ''] }))
  expect([cellOf(editor, 1), cellOf(editor, 2)]).toEqual([
    { code: 'E', times: LONG, note: 'Stayed on' },
    { code: 'L', note: 'Student' },
  ])
})

test.each<[string, (editor: Editor) => void]>([
  ['Delete', (editor) => COMMANDS.clear.run(editor)],
  ['a paste', (editor) => pasteText(editor, 'L')],
  [
    'a swap',
    ({ document }) =>
      document.edit('swap', (draft) => applySwap(draft, { from: 'ann', to: 'bea', dates: [ann(1).date] })),
  ],
])('%s leaves the note with the nurse, says that the times went, and can be taken back', async (_, edit) => {
  const editor = noted()
  const before = editor.document.ward
  editor.selection.select({ row: 0, column: 0 })
  edit(editor)
  await Promise.resolve()
  expect([cellOf(editor, 1).note, cellOf(editor, 1).times]).toEqual(['Stayed on', undefined])
  expect(JSON.stringify(editor.document.ward.cells.bea)).not.toMatch(/note|times/)
  expect(noticeOf(editor)).toBe('The times really worked were removed from 1 cell.')
  editor.notices.state.notice?.action?.run()
  expect(editor.document.ward).toEqual(before)
})

test('a paste of the same shift keeps the times, and a later first day tells of the notes that it takes', async () => {
  const editor = noted()
  editor.selection.select({ row: 0, column: 0 })
  pasteText(editor, copiedText(editor))
  await Promise.resolve()
  expect([cellOf(editor, 1).times, noticeOf(editor)]).toEqual([LONG, undefined])
  editor.document.edit('joining', (draft) => setStaffDates(draft, 'ann', { joins: ann(3).date }))
  await Promise.resolve()
  expect(noticeOf(editor)).toBe('The times really worked were removed from 1 cell. 2 notes were removed.')
})

test('they are kept by the file and the store, and are no change to the published roster or a calendar', () => {
  const [plain, now] = [smallWard({ Ann: 'EENn-' }, ''), new Date('2027-01-10T09:00Z')]
  publish(plain, now)
  const { ward } = noted(plain).document
  expect(readWard(JSON.parse(wardFileText(ward))).cells).toEqual(ward.cells)
  const [parts, row] = [new YearParts(), {}]
  parts.read('2027', parts.text('2027', ward.cells.ann) ?? '', row)
  expect(row).toEqual(ward.cells.ann)
  expect(isSameWard(plain, ward)).toBe(false)
  const published = publishedOf(ward)
  expect(published && changesFrom(ward, published)).toEqual([])
  const calendarOf = (one: Ward): string => strFromU8(nurseCalendar(one, one.nurses[0], now))
  expect(calendarOf(ward)).toBe(calendarOf(plain))
})

test('a duty of 24 hours may run over, or be left early', () => {
  const ward = smallWard({ Ann: 'E' }, '')
  const duty = Object.assign(ward.shifts[0], { times: { start: '08:00', end: '08:00' }, minutes: 23 * 60 })
  const paid = (end: string): number => paidMinutes(ward, duty, ann(1).date, { start: '08:00', end }) / 60
  // Less the hour's break: 24.5 − 1, 27 − 1 and 6 − 1.
  expect(['08:30', '11:00', '14:00'].map(paid)).toEqual([23.5, 26, 5])
})
