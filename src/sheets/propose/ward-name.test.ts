import { expect, test } from 'vitest'
import { wardNameFrom } from './ward-name'

test.each([
  ['Cedar Nov 2026', 'Cedar'],
  ['Station_4_März', 'Station 4'],
  ['East wing - 2027-03-01', 'East wing'],
  ['May ward', 'May ward'],
  ['February', 'February'],
  ['Duty roster for Cedar, May 2027', 'Cedar'],
  ['Rotary wing rota', 'Rotary wing'],
])('the file “%s” names the ward “%s”', (file, ward) => {
  expect(wardNameFrom(file)).toBe(ward)
})

test.each([
  ['Off duty Dec', 'Larch Ward - Off Duty', 'Larch Ward'],
  ['Book1', 'Dienstplan Station 4 März 2027', 'Station 4'],
  ['', 'Roster: Stroke unit', 'Stroke unit'],
  ['Cedar', 'Larch Ward', 'Cedar'],
  ['Rota', 'Ward', 'Rota'],
])('the file “%s” with the title “%s” names the ward “%s”', (file, title, ward) => {
  expect(wardNameFrom(file, ['Sheet1', title, 'Name'])).toBe(ward)
})
