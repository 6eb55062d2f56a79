import { expect, test } from 'vitest'
import { hoursFigure, signedHours } from './hours'

test.each([
  [160, '160', '+160'],
  [7.5, '7:30', '+7:30'],
  // 31 days of 37.5 hours a week are 166 hours and 4.3 minutes.
  [(31 * 37.5) / 7, '166:04', '+166:04'],
  [7.999, '8', '+8'],
  [-0.25, '−0:15', '−0:15'],
  [-1e-9, '0', '0'],
  [1e-9, '0', '0'],
])('%d hours are written %s, and as a balance %s', (hours, plain, signed) => {
  expect([hoursFigure(hours), signedHours(hours)]).toEqual([plain, signed])
})
