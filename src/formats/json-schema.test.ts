import { Ajv2020 } from 'ajv/dist/2020'
import { expect, test } from 'vitest'
import { RULE_KINDS } from '../rules/catalogue'
import { newRule } from '../rules/rule'
import { SAMPLES } from '../samples/catalogue'
import { fixture, openWard } from '../testing/files'
import { wardWith } from '../testing/one-nurse'
import type { Ward } from '../ward/schema'
import { wardJsonSchema } from './json-schema'
import { readWard, wardFileText } from './ward-file'

const text = JSON.stringify(wardJsonSchema())
const validate = new Ajv2020({ validateFormats: false, allowUnionTypes: true }).compile(JSON.parse(text) as object)

test.each(RULE_KINDS)('a rule of the kind $kind goes through a ward file, and a validator accepts it', async (kind) => {
  const ward = wardWith([newRule(kind, kind.initial(wardWith([], '-')), 1)], '-')
  expect(await openWard(wardFileText(ward))).toEqual(ward)
  expect(validate(JSON.parse(wardFileText(ward))) || validate.errors).toBe(true)
})

test('a validator accepts every sample and fixture', async () => {
  const files = ['version-1.ward.json', 'small.ros', 'small.txt'].map((name) => openWard(fixture(name)))
  for (const ward of await Promise.all([...files, ...SAMPLES.map((sample) => sample.load())])) {
    expect(validate(JSON.parse(wardFileText(ward))) || validate.errors).toBe(true)
  }
})

test.each<[string, (ward: Ward) => unknown]>([
  ['an unknown key', (ward) => Object.assign(ward, { colour: 1 })],
  ['a newer version', (ward) => Object.assign(ward, { version: 99 })],
  ['a cell on no date', (ward) => (ward.cells.ada['8 Feb'] = {})],
  ['an unknown kind of rule', (ward) => (ward.rules[0].kind = 'magic')],
  ['the fields of another kind', (ward) => (ward.rules[0].kind = 'gap')],
  ['a field out of range', (ward) => (ward.rules[0].fields.span = { days: 401 })],
  ['too long a name', (ward) => (ward.name = 'x'.repeat(5001))],
  ['too many shifts', (ward) => (ward.shifts = Array.from({ length: 101 }, () => ward.shifts[0]))],
])('the validator and Wardroster both refuse %s', (_, spoil) => {
  const ward = JSON.parse(fixture('version-1.ward.json')) as Ward
  spoil(ward)
  expect(validate(ward)).toBe(false)
  expect(() => readWard(ward)).toThrow(/\.$/)
})
