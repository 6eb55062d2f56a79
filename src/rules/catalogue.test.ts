import { expect, test } from 'vitest'
import { say } from '../messages/translator'
import { wardWith } from '../testing/one-nurse'
import { ruleFault } from '../validation/ward-fault'
import { RULE_KINDS } from './catalogue'
import { ruleSentence, sentenceWithBlanks } from './rule-text'

test.each(RULE_KINDS)('a new rule of the kind $kind is sound, and reads as a sentence', (kind) => {
  const ward = wardWith([], '-')
  const rule = { kind: kind.kind, weight: 1, fields: kind.initial(ward) }
  expect(ruleFault(ward, rule)).toBeUndefined()
  expect(say(ruleSentence(ward, rule))).not.toMatch(/[{}@]|undefined|\b(she|her)\b/i)
})

test.each(RULE_KINDS)('the sentence of $kind has a blank for each field but the charge', ({ kind, fields }) => {
  const blanks = [...say(sentenceWithBlanks({ kind })).matchAll(/\{(\w+)\}/g)].map(([, name]) => name)
  expect(new Set(blanks)).toEqual(new Set(Object.keys(fields).filter((name) => name !== 'charge')))
})

test('a sentence says whether it binds everyone, a group or one nurse', () => {
  const sentences = [undefined, { group: 'a' }, { nurse: 'ann' }].map((who) =>
    say(ruleSentence(wardWith([], '-'), { kind: 'weekend-runs', who, weight: 1, fields: { most: 2 } })),
  )
  expect(sentences).toEqual([
    'Each nurse works at most 2 weekends in a row',
    'Each nurse in the group works at most 2 weekends in a row',
    'The nurse works at most 2 weekends in a row',
  ])
})
