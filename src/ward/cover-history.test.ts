import { produce } from 'immer'
import { expect, test } from 'vitest'
import { smallWard } from '../testing/small-ward'
import { needOn } from './cover'
import { setWeekdays } from './cover-edits'
import { changeLineFrom, editLineHistory } from './cover-history'
import { redating } from './history-edits'
import type { CoverLine, Ward } from './schema'

const START = smallWard({ Ada: '-'.repeat(28) }, 'E')
const { id } = START.cover[0]
const change = (ward: Ward, how: (line: CoverLine) => void, from: string): Ward =>
  produce(ward, (draft) => changeLineFrom(draft, id, how, from))
const mondays = (most: number) => (line: CoverLine) => setWeekdays(line, [0], { most })
const on = (date: string, most: number) => (line: CoverLine) => void (line.dates = { ...line.dates, [date]: { most } })
/** The most on each Monday of February, from all lines that ask anything. */
const mosts = (ward: Ward): string[] =>
  ['01', '08', '15', '22'].map((day) => ward.cover.map((line) => needOn(ward, line, `2027-02-${day}`).most).join(''))

test('a line changes from a date, and is one again when it is changed back', () => {
  const changed = change(START, mondays(3), '2027-02-15')
  expect(mosts(changed)).toEqual(['1', '1', '3', '3'])
  expect(changed.cover[1].id).toBe(id)
  expect(change(changed, mondays(1), '2027-02-15')).toEqual(START)
})

test('a single date makes no version, and holds wherever the changes fall', () => {
  const dated = change(START, on('2027-02-22', 9), '2027-02-15')
  expect(dated.cover).toHaveLength(1)
  const changed = change(change(dated, mondays(3), '2027-02-15'), on('2027-02-01', 7), '2027-02-15')
  expect(mosts(changed)).toEqual(['7', '1', '3', '9'])
  const later = produce(changed, (draft) => editLineHistory(draft, id, redating(id, 'from', '2027-03-01')))
  expect(mosts(later)).toEqual(['7', '1', '1', '9'])
})
