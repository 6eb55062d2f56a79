import { expect, test } from 'vitest'
import { demo } from '../samples/demo'
import { refusalOf } from '../testing/files'
import { LIMITS, type Ward } from '../ward/schema'
import { checkFileSize } from './file-size'
import { readWard } from './ward-file'

const many = <Item>(length: number, make: (at: number) => Item) => Array.from({ length }, (_, at) => make(at))
const nested = (depth: number): unknown => JSON.parse('['.repeat(depth) + ']'.repeat(depth))

test.each<[string, (ward: Ward) => unknown]>([
  ['at most 1,000 nurses, not 1,001', (ward) => (ward.nurses = many(1001, () => ward.nurses[0]))],
  ['at most 2,000 cover lines', (ward) => (ward.cover = many(2001, () => ward.cover[0]))],
  ['“name” has 5,001 characters', (ward) => (ward.nurses[0].name = 'x'.repeat(LIMITS.text + 1))],
  ['“letter” has 101 characters', (ward) => (ward.shifts[0].letter = 'x'.repeat(101))],
  ['nested more than 32 levels', (ward) => (ward.rules[0].fields.margin = nested(50_000))],
  ['nested more than 32 levels', (ward) => Object.assign(ward.cells.hana['2027-02-08'], { code: nested(50_000) })],
  ['holds more than 500,000 values', (ward) => (ward.nurses[0].groups = many(500_001, () => ''))],
  ['A planned period ends on 2027-01-31', (w) => (w.plannedPeriods = [{ start: '2027-02-01', end: '2027-01-31' }])],
  [
    'too large to plan, with 300 nurses over 28 days and the rule “Never together”',
    (ward) => {
      ward.nurses.push(...many(300 - ward.nurses.length, (at) => ({ id: `x${at}`, name: '', groups: [] })))
      const fields = { on: 'shift', nurses: ward.nurses.map(({ id }) => id) }
      ward.rules.push({ id: 'all', kind: 'never-together', weight: 1, fields })
    },
  ],
])('refuses with: %s', (sentence, spoil) => {
  const ward = demo()
  spoil(ward)
  expect(() => readWard(ward)).toThrow(sentence)
})

test('a file is refused by its size and its first bytes', () => {
  const [ward, other] = ['{ "format"', '<?xml'].map((text) => Buffer.from(text))
  expect(() => checkFileSize(300e6, ward)).not.toThrow()
  expect(() => checkFileSize(501e6, ward)).toThrow('501 MB, and the most is 500 MB for a ward file')
  expect(() => checkFileSize(21e6, other)).toThrow('the most is 20 MB')
})

test('deep JSON is refused before it is parsed', async () => {
  expect(await refusalOf(`{"a":\n${'['.repeat(1e6)}`)).toBe('Line 2: It is nested more than 32 levels deep.')
})
