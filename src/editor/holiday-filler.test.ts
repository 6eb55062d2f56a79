import { expect, test } from 'vitest'
import { noticeOf, testEditor } from '../testing/editor'
import { smallWard } from '../testing/small-ward'
import type { Place } from '../ward/holidays/data'
import { removeHoliday, restoreHoliday } from '../ward/holidays/edits'
import { setHolidayRegion } from '../ward/holidays/region-edits'
import type { Ward } from '../ward/schema'
import type { Editor } from './editor'
import { openPeriod } from './periods'

const [ENGLAND, SCOTLAND] = ['ENG', 'SCT'].map((state) => ({ country: 'GB', state }))

function editorOf(more?: Partial<Ward>): Editor {
  return testEditor({ ...smallWard({ Ann: 'E-' }, ''), ...more })
}

function choose({ document }: Editor, place?: Place, from?: string): void {
  document.edit('choosing', (draft) => setHolidayRegion(draft, place, 'en', from))
}

function datesIn({ document }: Editor, year: number): string {
  return document.ward.holidays.flatMap(({ date }) => (date.startsWith(`${year}`) ? date.slice(5) : [])).join(' ')
}

test('a further year comes with the turn of the period, and goes with its undo', async () => {
  const editor = editorOf()
  const { document } = editor
  choose(editor, ENGLAND)
  const chosen = document.ward
  expect(chosen.holidayRegion?.years).toEqual([2026, 2027, 2028])
  openPeriod(editor, { period: { start: '2028-01-01', end: '2028-01-31' } })
  await editor.holidays.fill()
  const turned = document.ward
  // Easter is on 1 April 2029.
  expect(datesIn(editor, 2029)).toBe('01-01 03-30 04-02 05-07 05-28 08-27 12-25 12-26')
  expect(document.state.past).toHaveLength(2)
  document.undo()
  expect(document.ward).toEqual(chosen)
  document.redo()
  expect(document.ward).toEqual(turned)
})

test('a look at another year fills it with no step of undo, keeps Redo, and leaves a filled year alone', async () => {
  const holidayRegion = { ...ENGLAND, name: 'England', language: 'en', years: [2026, 2027, 2028] }
  const editor = editorOf({ holidayRegion })
  editor.document.edit('renaming', (draft) => void (draft.name = 'Larch'))
  editor.document.undo()
  await editor.holidays.fill([2027, 2031])
  expect([datesIn(editor, 2027), datesIn(editor, 2031).slice(0, 5)]).toEqual(['', '01-01'])
  expect(editor.document.state.past).toEqual([])
  editor.document.redo()
  expect([editor.document.ward.name, datesIn(editor, 2031).slice(0, 5)]).toEqual(['Larch', '01-01'])
})

test('another region from a date leaves the past, what was typed and what was struck out', () => {
  const typed = { date: '2027-12-25', name: 'Xmas' }
  const editor = editorOf({ holidays: [typed] })
  const { document } = editor
  choose(editor, ENGLAND)
  const [lastYear, boxingDay] = [datesIn(editor, 2026), document.ward.holidays.find((one) => one.date === '2027-12-26')]
  document.edit('striking', (draft) => boxingDay && removeHoliday(draft, boxingDay))
  choose(editor, SCOTLAND, '2027-04-01')
  // England's Easter Monday stays, and Scotland's 2 January does not come.
  expect(datesIn(editor, 2027)).toBe('01-01 03-26 03-29 05-03 05-31 08-02 11-30 12-25 12-27 12-28')
  expect(datesIn(editor, 2026)).toBe(lastYear)
  document.edit('restoring', (draft) => restoreHoliday(draft, '2027-12-26'))
  expect(document.ward.holidays).toContainEqual(boxingDay)
  choose(editor, undefined)
  expect([document.ward.holidays, document.ward.holidayRegion]).toEqual([[typed], undefined])
})

test('with the past too, each year that has cells is filled', () => {
  const editor = editorOf({ cells: { ann: { '2023-05-01': { code: 'E' } } } })
  choose(editor, ENGLAND)
  expect(editor.document.ward.holidayRegion?.years).toEqual([2023, 2026, 2027, 2028])
})

test('a place that the data lacks is named, and its years are not taken as filled', async () => {
  const editor = editorOf({ holidayRegion: { country: 'XX', name: 'Atlantis', language: 'en', years: [] } })
  await editor.holidays.fill()
  expect(noticeOf(editor)).toContain('“Atlantis” are not known')
  expect(editor.document.ward.holidayRegion?.years).toEqual([])
})
