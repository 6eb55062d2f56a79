import { expect, test } from 'vitest'
import { likeness, wordsOf } from './name-likeness'

const score = (one: string, other: string) => likeness(wordsOf(one), wordsOf(other))

test.each([
  ['Zoë Müller', 'ZOE MULLER'],
  ['Søren Groß', 'Soren Gross'],
  ['Ann Lee', 'Ａｎｎ　Ｌｅｅ'],
  ['佐藤 花子', '佐藤花子'],
  ['佐藤 花子', '佐藤'],
  ['Anouk de Vries', 'Vries, Anouk de'],
  ['Anouk de Vries', 'A. de Vries'],
  ['Anouk de Vries', 'Anouk V.'],
  ['Anouk de Vries', 'Anouk'],
  ['Anouk de Vries', 'Anuok de Vreis'],
  ['Mary O’Neill', 'Mary ONeil'],
  ['Ann Lee', 'AL'],
])('%s may be written as %s', (one, other) => {
  expect(score(one, other)).toBeGreaterThan(0)
})

test.each([
  ['Ann Lee', 'Bea Lee'],
  ['Ann Lee', 'Ann Kim'],
  ['Ann Lee', 'B. Lee'],
  ['Nurse 12', 'Nurse 13'],
  ['Nurse 1', 'Nurse 13'],
  ['Nurse A', 'Nurse B'],
  ['佐藤 花子', '加藤 花子'],
  ['Eva', 'Ava'],
])('%s is not %s', (one, other) => {
  expect(score(one, other)).toBe(0)
})

test('a fuller match goes before a thinner one', () => {
  expect(score('Ann Lee', 'Lee, Ann')).toBeGreaterThan(score('Ann Lee', 'A Lee'))
  expect(score('Ann Lee', 'A Lee')).toBeGreaterThan(score('Ann Lee', 'AL'))
})
