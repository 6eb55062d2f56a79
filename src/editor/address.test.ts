import { expect, test } from 'vitest'
import { hashOf, readHash } from './address'

const JANUARY = { period: { start: '2028-01-01', end: '2028-01-31' }, monthly: true } as const

test.each([
  ['#/rules/2028-02', 'rules', '2028-02-01', '2028-02-29', true],
  ['#/roster/2027-12', 'roster', '2027-12-01', '2027-12-31', true],
  ['#/roster/2028-02-15/2028-03-14', 'roster', '2028-02-15', '2028-03-14', true],
  ['#/nurses/2028-02-01/2028-02-28', 'nurses', '2028-02-01', '2028-02-28', undefined],
] as const)('%s is read and written', (hash, screen, start, end, monthly) => {
  expect(readHash(hash, JANUARY)).toEqual({ screen, cut: { period: { start, end }, monthly } })
  expect(hashOf(screen, { start, end })).toBe(hash)
})

test.each([
  '',
  '#',
  '#/what',
  '#/roster/2028-01',
  '#/roster/2028-13',
  '#/roster/2028-03-01/2028-02-01',
  '#/roster/1066-10',
  '#/roster/2028-01-01/2031-01-01',
])('“%s” leaves the roster and its period as they are', (hash) =>
  expect(readHash(hash, JANUARY)).toEqual({ screen: 'roster' }),
)
