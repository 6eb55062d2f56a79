// Holds the examples in the manual to the scorer.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { say } from '../messages/translator'
import { reportOn } from '../planning/report'
import { wardWith, writeRow } from '../testing/one-nurse'
import { USUAL_COVER_WEIGHTS } from '../ward/cover'
import { DAY_OFF, FREE, NIGHT } from '../ward/days'
import type { Ward } from '../ward/schema'
import { RULE_KINDS, kindOf } from './catalogue'
import type { NewRule } from './rule'
import { ruleSentence } from './rule-text'

const MANUAL = readFileSync(new URL('../../docs/rules.md', import.meta.url), 'utf8')

function examplesIn(text: string): string[][] {
  return [...text.matchAll(/^\| ([^|]+?) +\| `([^`]+)` +\| (\d+) /gm)].map(([, ...cells]) => cells)
}

/** How the examples differ from what a new rule of their kind starts with. */
const VARIANTS: [string, Record<string, unknown>][] = [
  ['count', { range: { most: 2 } }],
  ['count', { range: { most: 2 }, span: 'carried' }],
  ['count', { range: { least: 2 }, of: [DAY_OFF], span: 'week' }],
  ['count', { range: { least: 2, most: 2 }, span: 'carried' }],
  ['run-length', { of: ['M'], range: { most: 2 } }],
  ['days-off-after', { days: 1 }],
  ['hours', { range: { most: 36 } }],
  ['contract-hours', { margin: 4 }],
  ['even-share', { margin: 0 }],
  ['run-length', { of: [NIGHT], range: { least: 2, most: 3 } }],
  ['gap', { range: { least: 4 } }],
  ['succession', { is: 'always', next: [NIGHT, FREE] }],
  ['rest-hours', { exception: { hours: 8, onceInDays: 7 } }],
  ['weekly-rest', { span: 'seven-days' }],
  ['weekly-rest', { fortnight: 72 }],
  ['rest-day-in-return', { side: 'after' }],
  ['rest-day-in-return', { within: 3 }],
  ['rest-day-in-return', { within: 3, side: 'after' }],
  ['free-sundays', { least: 51 }],
  ['weekend-count', { range: { most: 1 } }],
  ['weekend-runs', { most: 1 }],
  ['never-together', { nurses: ['bea'] }],
  ['mentor', { nurses: ['bea'] }],
]

function wardOf(rules: NewRule[], rows: string): Ward {
  const [row, beas = ''] = rows.replaceAll(/[[\]]/g, '|').split(' ')
  const nurses = ['Ann', 'Bea'].map((name) => ({ id: name.toLowerCase(), name, groups: [], hoursPerWeek: 32 }))
  const weekdays = Array.from({ length: 7 }, () => ({ least: 1 }))
  const cover = [{ id: 'N', counts: { shifts: ['N'] }, weekdays, weights: USUAL_COVER_WEIGHTS }]
  const ward = wardWith(rules, row, { ward: { nurses, cover } })
  const common = { kind: 'shift', minutes: 480, worked: true, colour: '#ffffff' } as const
  ward.shifts.push(
    { ...common, code: 'M', name: 'Long night', times: { start: '16:30', end: '09:00' }, night: true, tail: 'm' },
    { ...common, code: 'm', name: 'End of night' },
    { ...common, code: 'T', name: 'Study day', kind: 'absence' },
  )
  ward.holidays = [{ date: '2027-02-03', name: 'Holiday' }]
  writeRow(ward, 'ann', 'D', 2 - 365)
  writeRow(ward, 'bea', beas)
  return ward
}

function ruleReading(sentence: string): NewRule[] {
  const ward = wardOf([], '-')
  return [...RULE_KINDS.map(({ kind }) => [kind, {}] as const), ...VARIANTS]
    .map(([kind, fields]) => ({
      kind,
      who: { nurse: 'ann' },
      weight: 1,
      fields: { ...kindOf({ kind }).initial(ward), ...fields },
    }))
    .filter((rule) => say(ruleSentence(ward, rule)) === sentence)
    .slice(0, 1)
}

test.each(examplesIn(MANUAL))('%s: %s costs %s', (sentence, rows, cost) => {
  const rules = ruleReading(sentence)
  expect(rules).toHaveLength(1)
  expect(reportOn(wardOf(rules, rows)).score.penalty).toBe(Number(cost))
})

test('each section is headed by the title of the kind that its examples show', () => {
  const sections = MANUAL.split(/^(?=#)/m).filter((section) => section.startsWith('### '))
  expect(sections).not.toEqual([])
  for (const section of sections) {
    const rules = examplesIn(section).flatMap(([sentence]) => ruleReading(sentence))
    expect([...new Set(rules.map((rule) => `### ${say(kindOf(rule).title)}`))]).toEqual(section.split('\n', 1))
  }
})
