import { expect, test } from 'vitest'
import type { Bounds, CoverLimit, RowLimit, Window } from './limits'
import { nothingKnown, type NurseProblem } from './problem'
import { compareScores } from './score'
import { scoreRoster, scoreRow } from './scorer'
import { valueSet } from './values'

const DAYS = 5
const WORKS = valueSet([1])
const explain = () => ({ text: '' })
const row = (digits: string) => Uint8Array.from(digits, Number)

function nurse(limits: RowLimit[], more: Partial<NurseProblem> = {}): NurseProblem {
  const choices = Array.from({ length: DAYS }, () => valueSet([0, 1]))
  return { limits, choices, first: 0, last: DAYS - 1, outside: nothingKnown, ...more }
}

function limit(bounds: Bounds, window: Partial<Window> = {}): RowLimit {
  const windows = [{ sets: [WORKS], first: 0, last: DAYS - 1, step: 1, amount: 1, ...window }]
  return { rule: 'rule', windows, explain, ...bounds }
}

test('a limit sums the amounts of the windows that fit', () => {
  const everyOtherDay = limit({ most: { amount: 4, weight: 10 } }, { step: 2, amount: 3 })
  const { penalty, breaches } = scoreRow(nurse([everyOtherDay]), row('11011'))
  expect(penalty).toBe(20) // days 0 and 4 give 6, which is 2 over
  expect(breaches).toMatchObject([{ side: 'most', total: 6, days: [0, 4] }])
})

test('a must is counted apart from the penalty', () => {
  const score = scoreRow(nurse([limit({ least: { amount: 4, weight: 'must' } })]), row('10000'))
  expect(score).toMatchObject({ broken: 3, penalty: 0 })
})

test('a unit may be larger than 1, and a part of it counts whole', () => {
  const minutes = limit({ most: { amount: 100, weight: 1, charge: 'squared', per: 60 } }, { amount: 90 })
  expect(scoreRow(nurse([minutes]), row('11000')).penalty).toBe(4) // 80 minutes over are 2 hours
})

test('sums of fractions keep a bound that they meet exactly', () => {
  const tenths = limit({ most: { amount: 0.3, weight: 'must' } }, { amount: 0.1 })
  expect(scoreRow(nurse([tenths]), row('11100')).broken).toBe(0)
})

test('a ban charges each fit that touches the period, while a total counts the past too', () => {
  const alwaysWorked = { outside: () => 1 }
  const pairs = { sets: [WORKS, WORKS], first: -3, last: 3 }
  const ban = scoreRow(nurse([limit({ most: { amount: 0, weight: 1 } }, pairs)], alwaysWorked), row('11000'))
  expect(ban.breaches.map(({ days }) => days)).toEqual([
    [-1, 0],
    [0, 1],
  ])
  const total = scoreRow(nurse([limit({ most: { amount: 1, weight: 1 } }, pairs)], alwaysWorked), row('11000'))
  expect(total.penalty).toBe(3) // 4 pairs, 2 of them past
})

test('a value that is not among a day’s choices breaks a must', () => {
  expect(scoreRow(nurse([]), row('00200'))).toMatchObject({ broken: 1, strays: [2] })
})

test('cover is a signed count, and its shortfall is unfilled rather than broken', () => {
  // The first nurse works only with the second.
  const terms = (day: number): CoverLimit['terms'] => [
    { nurses: [0], day, values: WORKS, sign: -1 },
    { nurses: [1], day, values: WORKS, sign: 1 },
  ]
  const least = { amount: 0, weight: 'must' } as const
  const cover = [0, 1, 2].map((day) => ({ rule: 'mentor', day, terms: terms(day), least, explain }))
  const problem = { days: DAYS, values: 2, nurses: [nurse([]), nurse([])], cover }
  expect(scoreRoster(problem, [row('11000'), row('10100')])).toMatchObject({ broken: 0, unfilled: 1 })
})

test('rosters compare on broken musts, then unfilled shifts, then the penalty', () => {
  const ranked = [
    { broken: 0, unfilled: 0, penalty: 900 },
    { broken: 0, unfilled: 9, penalty: 5 },
    { broken: 1, unfilled: 0, penalty: 0 },
  ]
  expect(ranked.toReversed().sort(compareScores)).toEqual(ranked)
})
