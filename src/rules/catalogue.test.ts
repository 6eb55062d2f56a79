import { expect, test } from 'vitest'
import { wardWith } from '../testing/one-nurse'
import { ruleFault } from '../validation/ward-fault'
import { RULE_KINDS } from './catalogue'
import { ruleSentence } from './rule'

test.each(RULE_KINDS)('a new rule of the kind $kind is sound, and reads as a sentence', (kind) => {
  const ward = wardWith([], '-')
  const rule = { kind: kind.kind, weight: 1, fields: kind.initial(ward) }
  expect(ruleFault(ward, rule)).toBeUndefined()
  expect(ruleSentence(ward, rule)).not.toMatch(/[{}@]|undefined/)
})

test.each(RULE_KINDS)('the sentence of $kind has a blank for each field but the charge', ({ sentence, fields }) => {
  const blanks = [...sentence.matchAll(/\{(\w+)\}/g)].map(([, name]) => name)
  expect(new Set(blanks)).toEqual(new Set(Object.keys(fields).filter((name) => name !== 'charge')))
})
