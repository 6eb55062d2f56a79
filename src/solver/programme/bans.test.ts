import fc from 'fast-check'
import { expect, test } from 'vitest'
import type { Window } from '../../problem/limits'
import { valueSet } from '../../problem/values'
import { mergedBans, type Pattern } from './bans'

/** '3 12' is value 3, and then value 1 or 2. */
function ban(days: string, amount = Infinity): Window {
  const sets = days.split(' ').map((day) => valueSet(Array.from(day, Number)))
  return { sets, first: 0, last: 0, step: 1, amount }
}

function merged(...bans: Window[]) {
  return mergedBans(bans, 1).map(({ sets }) => sets.map(({ members }) => members.join('')).join(' '))
}

test('successions become cliques', () => {
  expect(merged(ban('3 1'), ban('3 2'), ban('2 1'))).toEqual(['3 12', '23 1'])
})

test('a longer run that is too short takes in the shorter one', () => {
  expect(merged(ban('0 1 0'), ban('0 1 1 0'))).toEqual(['0 1 0', '0 1 01 0'])
})

test('preferences are joined only when they cost the same and cannot fit together', () => {
  expect(merged(ban('3 1', 5), ban('3 2', 5), ban('3 0', 7), ban('3 2', 5))).toEqual(['3 12', '3 0', '3 2'])
})

test('every row costs the same after merging', () => {
  const day = fc.subarray(['0', '1', '2'], { minLength: 1 }).map((values) => values.join(''))
  const anyBan = fc
    .tuple(fc.array(day, { minLength: 2, maxLength: 3 }), fc.constantFrom(1, 1, 2, Infinity))
    .map(([days, amount]) => ban(days.join(' '), amount))
  const rows = Array.from({ length: 27 }, (_, at) => Array.from(at.toString(3).padStart(3, '0'), Number))
  const costs = (bans: readonly Pattern[]) =>
    rows.map((row) => {
      const fitting = bans.filter(({ sets }) => sets.every((set, at) => set.has[row[at]]))
      return fitting.reduce((sum, { amount }) => sum + amount, 0)
    })
  const property = fc.property(fc.array(anyBan, { maxLength: 10 }), (bans) => {
    expect(costs(mergedBans(bans, 1))).toEqual(costs(bans))
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})
