import { expect, test } from 'vitest'
import { say } from '../../messages/translator'
import { reportOn } from '../../planning/report'
import { wardWith, writeRow } from '../../testing/one-nurse'
import { reportOnRows } from '../../testing/some-nurses'
import { newRule } from '../rule'
import { neverTogether } from './never-together'

const ann = { who: { nurse: 'ann' } }
const onShift = newRule(neverTogether, { on: 'shift', nurses: ['bea'] }, 5, ann)
const onDay = newRule(neverTogether, { on: 'day', nurses: ['bea'] }, 5, ann)

test.each([
  ['EN-A', 'NL-A', 0, 10], // Late ends as Night begins, and being off or on leave together is no meeting
  ['EL', 'LE', 10, 10], // from 14:00 to 16:00
  ['E--N', 'E--N', 10, 10], // on the first and the last day
  ['EE|-L--|N', 'EE|L---|N', 0, 0], // other months are not charged
])('%s beside %s costs %i by shift and %i by day', (Ann, Bea, byShift, byDay) => {
  expect(reportOnRows(onShift, { Ann, Bea }).score.penalty).toBe(byShift)
  expect(reportOnRows(onDay, { Ann, Bea }).score.penalty).toBe(byDay)
})

test('a pair is charged once when the rule holds for both', () => {
  const rule = newRule(neverTogether, { on: 'shift', nurses: ['ann', 'bea'] }, 5)
  expect(reportOnRows(rule, { Ann: 'E', Bea: 'E' }).score.penalty).toBe(5)
})

test('as a must it is broken, not unfilled, and marks the cells of both', () => {
  const { score, violations } = reportOnRows({ ...onShift, weight: 'must' }, { Ann: '-L', Bea: '-L', Cas: '-L' })
  expect(score).toEqual({ broken: 1, unfilled: 0, penalty: 0 })
  expect(say(violations[0].message)).toBe('Both are on duty at the same time; this is not allowed.')
  expect(violations[0].cells).toEqual(['ann', 'bea'].map((nurse) => ({ nurse, date: '2027-02-02' })))
})

test('a night meets the next morning’s shift, also across the ends of the period', () => {
  const ward = wardWith([onShift], 'N|-N-N|-')
  ward.nurses.push({ id: 'bea', name: 'Bea', groups: [] })
  ward.shifts[0].times = { start: '06:45', end: '15:00' }
  writeRow(ward, 'bea', '-E-E-E', -1)
  const met = reportOn(ward).violations.map(({ cells }) => cells.map(({ date }) => date.slice(5)).join(' '))
  expect(met).toEqual(['01-31 02-01', '02-02 02-03', '02-04 02-05'])
})
