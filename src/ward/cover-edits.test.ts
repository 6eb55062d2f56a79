import { expect, test } from 'vitest'
import { say } from '../messages/translator'
import {
  addCoverLine,
  addLikelyLine,
  daySets,
  headsFault,
  levelDays,
  setCoverWeight,
  setWeekdays,
  splitOf,
} from './cover-edits'
import { emptyWard } from './empty-ward'
import { addShift } from './shift-edits'

function covered() {
  const ward = emptyWard('', { start: '2027-02-01', end: '2027-02-07' })
  addCoverLine(ward, { shifts: ['@work'] }, { least: 3 })
  return { ward, line: ward.cover[0] }
}

test('a line is split no more finely than its numbers need', () => {
  const { ward, line } = covered()
  expect(splitOf(ward, line)).toBe('none')
  expect(splitOf(ward, line, 'day')).toBe('day')
  setWeekdays(line, [6], { least: 2 })
  expect(splitOf(ward, line, 'weekend')).toBe('one-day')
  setWeekdays(line, [5, 6], { least: 2 })
  expect(splitOf(ward, line)).toBe('weekend')
  setWeekdays(line, [2], { most: 4 })
  expect(splitOf(ward, line)).toBe('day')
  levelDays(line, daySets(ward, 'none'))
  expect(line.weekdays).toStrictEqual(covered().line.weekdays)
})

test('a weekend of Friday and Saturday leaves Sunday to Thursday', () => {
  const week = { weekStart: 6, weekend: { first: 4, length: 2, nightBefore: false } }
  expect(daySets(week, 'weekend').map((days) => days.join(''))).toEqual(['60123', '45'])
})

test('a weight that the planner sets holds for days that had their own', () => {
  const { line } = covered()
  line.dates = { '2027-02-02': { least: 1, weights: { under: 5, over: 7 } } }
  setCoverWeight(line, 'under', 100)
  expect({ ...line.weights, ...line.dates['2027-02-02'].weights }).toMatchObject({ under: 100, over: 7 })
})

test('the least, the preferred number and the most stay in order', () => {
  const need = { least: 2, most: 4 }
  expect(say(headsFault(need, 'least', 5) ?? '')).toBe('The least cannot be above the most, which is 4.')
  expect(say(headsFault(need, 'preferred', 1) ?? '')).toBe(
    'The preferred number cannot be below the least, which is 2.',
  )
  expect(headsFault(need, 'most', 2)).toBeUndefined()
})

test('new lines go to a shift that has none, then through each shift’s groups', () => {
  const ward = emptyWard('', { start: '2027-02-01', end: '2027-02-07' })
  for (const name of ['Red', 'Blue']) {
    ward.groups.push({ id: name, name })
    addShift(ward)
  }
  ward.cover.pop()
  for (let lines = 0; lines < 6; lines++) addLikelyLine(ward)
  const added = ward.cover.slice(1).map(({ counts, group = 'all' }) => `${Object.values(counts).join()} ${group}`)
  expect(added).toEqual(['B all', 'A Red', 'A Blue', 'B Red', 'B Blue', 'A all'])
})
