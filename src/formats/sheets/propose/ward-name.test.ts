import { expect, test } from 'vitest'
import { wardNameFrom } from './ward-name'

test.each([
  ['Cedar Nov 2026', 'Cedar'],
  ['Station_4_März', 'Station 4'],
  ['East wing - 2027-03-01', 'East wing'],
  ['May ward', 'May ward'],
  ['February', 'February'],
])('the file “%s” names the ward “%s”', (file, ward) => {
  expect(wardNameFrom(file)).toBe(ward)
})
