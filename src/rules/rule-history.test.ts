import { produce } from 'immer'
import { expect, test } from 'vitest'
import { smallWard } from '../testing/small-ward'
import { ending, redating, redatingFault, removingVersion, resuming } from '../ward/history-edits'
import { say } from '../messages/translator'
import { NIGHT } from '../ward/days'
import type { Rule, Ward } from '../ward/schema'
import { count } from './kinds/count'
import { newRule, type NewRule } from './rule'
import { addRuleFrom, changeRuleFrom, editRuleHistory } from './rule-history'

const nights = (most: number, weight: Rule['weight'] = 10): NewRule =>
  newRule(count, { range: { most }, of: [NIGHT], span: 'carried', charge: 'each' }, weight)
const START = smallWard({ Ada: '-'.repeat(28) }, '', [nights(6)])
const change = (ward: Ward, rule: NewRule, from?: string, id = 'r1'): Ward =>
  produce(ward, (draft) => changeRuleFrom(draft, id, rule, from && `2027-${from}`))
const edit = (ward: Ward, how: (history: readonly Rule[]) => Rule[]): Ward =>
  produce(ward, (draft) => editRuleHistory(draft, 'r1', how))
const versions = ({ rules }: Ward): string[] =>
  rules.map(({ from = '', until = '', fields, weight }) =>
    [`${from.slice(5)}..${until.slice(5)}`, (fields.range as { most: number }).most, weight].join(' '),
  )
const CHANGED = change(START, nights(5), '02-15')

test('a change from a date ends the old version, and the new one keeps the id', () => {
  expect(versions(CHANGED)).toEqual(['..02-14 6 10', '02-15.. 5 10'])
  expect(CHANGED.rules[1]).toMatchObject({ id: 'r1', follows: CHANGED.rules[0].id })
  expect(CHANGED.rules[0].id).not.toBe('r1')
})

test('a second change from that date makes no third version, and a change back leaves one', () => {
  expect(versions(change(CHANGED, nights(4), '02-15'))).toEqual(['..02-14 6 10', '02-15.. 4 10'])
  // The version begins within the period, so an edit of it leaves the days before it alone.
  expect(versions(change(CHANGED, nights(4), '02-01'))).toEqual(['..02-14 6 10', '02-15.. 4 10'])
  expect(change(CHANGED, nights(6), '02-15')).toEqual(START)
  expect(change(START, nights(6), '02-15')).toBe(START)
})

test('a later version takes an earlier change, unless it has changed the same thing', () => {
  const old = CHANGED.rules[0].id
  expect(versions(change(CHANGED, nights(6, 50), '02-08', old))).toEqual([
    '..02-07 6 10',
    '02-08..02-14 6 50',
    '02-15.. 5 50',
  ])
  expect(versions(change(CHANGED, nights(7), '02-08', old))).toEqual([
    '..02-07 6 10',
    '02-08..02-14 7 10',
    '02-15.. 5 10',
  ])
  expect(versions(change(CHANGED, nights(5), '02-08', old))).toEqual(['..02-07 6 10', '02-08.. 5 10'])
})

test('a change from before the open period reaches the versions of that time', () => {
  const march = { ...CHANGED, period: { start: '2027-03-01', end: '2027-03-31' } }
  expect(versions(change(march, nights(4), '02-08'))).toEqual(['..02-07 6 10', '02-08.. 4 10'])
})

test('a label, and a correction of the past, make no version', () => {
  const labelled = change(CHANGED, { ...nights(5), label: 'Nights' }, '02-20')
  expect(labelled.rules.map(({ label }) => label)).toEqual(['Nights', 'Nights'])
  expect(versions(change(START, nights(4)))).toEqual(['.. 4 10'])
})

test('a total carries on when its weight changes, and starts afresh when its limit does', () => {
  const carries = ({ rules }: Ward): (string | undefined)[] => rules.map((rule) => rule.carriesFrom ?? rule.from)
  expect(carries(CHANGED)).toEqual([undefined, '2027-02-15'])
  const heavier = change(CHANGED, nights(5, 50), '03-01')
  expect(carries(heavier)).toEqual([undefined, '2027-02-15', '2027-02-15'])
  expect(carries(change(heavier, nights(4, 50), '03-01'))).toEqual([undefined, '2027-02-15', '2027-03-01'])
  expect(carries(change(START, nights(6, 50), '03-01'))).toEqual([undefined, '1900-01-01'])
  const off = change(START, { ...nights(6), off: true }, '03-01')
  expect(carries(change(off, nights(6), '04-01')).at(-1)).toBe('2027-04-01')
})

test('a rule is added, ended and brought back from a date', () => {
  expect(versions(produce(START, (draft) => void addRuleFrom(draft, nights(3), '2027-02-01')))[1]).toBe('02-01.. 3 10')
  const ended = edit(CHANGED, ending('2027-02-08'))
  expect(versions(ended)).toEqual(['..02-07 6 10'])
  expect(edit(ended, resuming('2027-02-08'))).toEqual(START)
  expect(versions(edit(ended, resuming('2027-03-01')))).toEqual(['..02-07 6 10', '03-01.. 6 10'])
  expect(edit(CHANGED, ending(undefined)).rules).toEqual([])
})

test('a change can be moved to another date, within its neighbours, or removed', () => {
  expect(versions(edit(CHANGED, redating('r1', 'from', '2027-03-01')))).toEqual(['..02-28 6 10', '03-01.. 5 10'])
  expect(edit(CHANGED, removingVersion('r1'))).toEqual(START)
  const { rules } = change(CHANGED, nights(4), '03-01')
  const fault = (id: string, date: string): string => say(redatingFault(rules, id, 'from', date) ?? 'none')
  expect(fault('r1', '2027-02-16')).toBe('none')
  expect(fault('r1', '2027-02-15')).toMatch(/15.* is out of order. The earliest .*16/)
  expect(fault(rules[1].id, '2027-03-01')).toMatch(/The latest .*28/)
})
