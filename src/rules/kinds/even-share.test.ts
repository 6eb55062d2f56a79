import { expect, test } from 'vitest'
import { say } from '../../messages/translator'
import { reportOnRows, type Staffing } from '../../testing/some-nurses'
import type { CoverLine } from '../../ward/schema'
import type { Burden } from '../measures/burdens'
import { newRule } from '../rule'
import { evenShare } from './even-share'

/** One night each day, at no cost when it is left open. */
const NIGHTS: CoverLine = {
  id: 'N',
  counts: { shifts: ['N'] },
  weekdays: Array.from({ length: 7 }, () => ({ least: 1 })),
  weights: { under: 0, over: 0, underPreferred: 0, overPreferred: 0 },
}

function report(of: Burden, Ann: string, Bea: string, { nurses, ward }: Staffing = {}) {
  return reportOnRows(
    newRule(evenShare, { of, margin: 0 }, 10),
    { Ann, Bea },
    { nurses, ward: { cover: [NIGHTS], ...ward } },
  )
}

const penalties = (...args: Parameters<typeof report>) => report(...args).nurses.map(({ penalty }) => penalty)

test.each([
  ['NNN---', '---NNN', [0, 0]], // 6 nights, 3 each
  ['NNNN---', '----NNN', [0, 0]], // 3.5 each, so 3 or 4
  ['NNNNN-', '-----N', [40, 40]], // 2 off, squared
  ['NN----|NNN---', '------|---NNN', [10, 10]], // Ann is 1 ahead, so 2 and 4 are due
  ['NN----|NN----', '------|--NNNN', [0, 0]],
  ['NN----|NNN---', '??????|---NNN', [0, 0]], // with Bea's past unknown, there is no one to be ahead of
  ['NN|NNN---', '--|---NNN', [0, 0]], // two days are too little to go by
  ['|NNN---|NNN', '|---NNN|---', [0, 0]], // the future carries nothing back
])('nights of %s and %s cost %j', (Ann, Bea, costs) => {
  expect(penalties('nights', Ann, Bea)).toEqual(costs)
})

test('shares follow the contract, the days on the staff, and who can work nights', () => {
  const contracts = { Ann: { hoursPerWeek: 36 }, Bea: { hoursPerWeek: 18 } }
  expect(penalties('nights', 'NNNN--', '----NN', { nurses: contracts })).toEqual([0, 0])
  expect(penalties('nights', 'NNN---', '---NNN', { nurses: contracts })).toEqual([10, 10])
  expect(penalties('nights', 'NNNN--', '----NN', { nurses: { Bea: { joins: '2027-02-04' } } })).toEqual([0, 0])
  expect(penalties('nights', 'NNNNNN', '------', { nurses: { Bea: { cannotWork: ['N'] } } })).toEqual([0, 0])
})

test('a nurse on nights only fills the contract, and the others share the rest', () => {
  const Ann = { hoursPerWeek: 40, cannotWork: ['E', 'D', 'L'] }
  // Ann's 40 hours are 5 of the 7 nights, so Bea is due 2, whatever Ann had before.
  expect(penalties('nights', 'NNNNN--|NNNNN--', '-----NN|-----NN', { nurses: { Ann } })).toEqual([0, 0])
  expect(penalties('nights', 'NNN----', '---NNNN', { nurses: { Ann } })).toEqual([0, 40])
  // A night team shares among itself: 3 or 4 each.
  expect(penalties('nights', 'NNNNN--', '-----NN', { nurses: { Ann, Bea: Ann } })).toEqual([10, 10])
})

test('weekends, holidays and hours are shared too', () => {
  // Two weekends need one nurse each.
  expect(penalties('weekends', '-----NN-------', '------------NN')).toEqual([0, 0])
  expect(penalties('weekends', '-----NN-----NN', '--------------')).toEqual([10, 10])
  const holidays = ['2027-02-01', '2027-02-04'].map((date) => ({ date, name: '' }))
  expect(penalties('holidays', 'NN--', '--NN', { ward: { holidays } })).toEqual([0, 0])
  expect(penalties('holidays', 'N--N', '-NN-', { ward: { holidays } })).toEqual([10, 10])
  // 32 hours, 16 each: 8 hours off, by the hour.
  expect(penalties('hours', 'NNN-', '---N')).toEqual([80, 80])
})

test('says why', () => {
  expect(report('nights', 'NN----|NNN---', '------|---NNN').violations.map(({ message }) => say(message))).toEqual([
    '3 nights; exactly 2 preferred, after more than a fair share earlier.',
    '3 nights; exactly 4 preferred, after less than a fair share earlier.',
  ])
})
