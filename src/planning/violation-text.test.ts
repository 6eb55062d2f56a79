import { expect, test } from 'vitest'
import { Translator } from '../messages/translator'
import { neverTogether } from '../rules/kinds/never-together'
import { runLength } from '../rules/kinds/run-length'
import { newRule } from '../rules/rule'
import { wardWith, writeRow } from '../testing/one-nurse'
import { USUAL_COVER_WEIGHTS } from '../ward/cover'
import { reportOn } from './report'
import { headingOf, isSamePlace, ruleNameOf, violationKey } from './violation-text'

const british = new Translator('en-GB')

/** Three nurses of one name work Monday's Early, where the first should be apart from the others. Late has nobody. */
function namesakes() {
  const nurses = ['ann', 'bea', 'cas'].map((id) => ({ id, name: 'Kim', groups: [] }))
  const weekdays = Array.from({ length: 7 }, () => ({ least: 1 }))
  const cover = [{ id: 'late', counts: { shifts: ['L'] }, group: 'senior', weekdays, weights: USUAL_COVER_WEIGHTS }]
  const rule = newRule(neverTogether, { on: 'shift', nurses: ['bea', 'cas'] }, 1, { who: { nurse: 'ann' } })
  const ward = wardWith([rule], 'E', { ward: { nurses, cover, groups: [{ id: 'senior', name: 'Senior' }] } })
  for (const id of ['bea', 'cas']) writeRow(ward, id, 'E')
  return { ward, violations: reportOn(ward).violations }
}

test('a heading and a rule’s name come from the ward', () => {
  const { ward, violations } = namesakes()
  const [cover, pair] = violations
  expect(british.say(headingOf(ward, cover))).toMatch(/^Mon,? 1 Feb, Late, Senior$/)
  expect(british.say(headingOf(ward, pair))).toMatch(/^Kim, Kim, Mon,? 1 Feb$/)
  expect([cover, pair].map((violation) => british.say(ruleNameOf(ward, violation)))).toEqual([
    'Cover',
    'The nurse is never on duty at the same time as Kim or Kim',
  ])
})

test('violations that read the same have keys of their own, which survive the way from a worker', () => {
  const { violations } = namesakes()
  const keys = violations.map(violationKey)
  expect(new Set(keys).size).toBe(3)
  expect(violations.map((other) => isSamePlace(violations[1], other))).toEqual([false, true, false])
  expect((JSON.parse(JSON.stringify(violations)) as typeof violations).map(violationKey)).toEqual(keys)
})

test('the same breach in two years is two violations, each with its year', () => {
  const ward = wardWith([newRule(runLength, { of: ['N'], range: { most: 1 } }, 'must')], `NN${'-'.repeat(363)}NN`)
  const headings = reportOn(ward).violations.map((violation) => british.say(headingOf(ward, violation)))
  expect(headings).toEqual([expect.stringMatching(/February 2027$/), expect.stringMatching(/February 2028$/)])
})
