import { expect, test } from 'vitest'
import { weekOf } from '../../testing/editing'
import { daysWords } from './pattern-words'

test.each([
  [[9], 'Week 2, Wed'],
  [[7, 8, 9], 'Week 2, Mon–Wed'],
  [[...Array(16).keys()], 'Week 1 Mon to week 3 Tue'],
  [[0, 19, 20], 'Week 3 Sat to week 1 Mon'],
  [[0, 1, 2, 8, 9, 10, 15, 16, 17], 'All weeks'],
])('days %j of three weeks are “%s”', (days, words) => {
  expect(daysWords(weekOf(), days, 21)).toBe(words)
})
