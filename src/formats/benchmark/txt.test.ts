import { expect, test } from 'vitest'
import { say } from '../../messages/translator'
import { reportOn } from '../../planning/report'
import { ruleSentence } from '../../rules/rule-text'
import { fixture, openRoster, openWard, refusalOf } from '../../testing/files'

const TEXT = fixture('small.txt')

test('scores a roster', async () => {
  const ward = await openWard(TEXT)
  const report = reportOn(ward, { roster: await openRoster(fixture('small.roster'), ward) })
  expect(report.hard).toBe(0)
  expect(report.nurses.map(({ penalty }) => penalty)).toEqual([0, 3, 2]) // B's and C's requests
  expect(report.coverPenalty).toBe(52) // one E too many on days 1 and 4, and no L on day 4
})

test('its limits become readable rules, and those that all share are stated once', async () => {
  const ward = await openWard(TEXT)
  expect(ward.rules.filter(({ who }) => !who).map((rule) => say(ruleSentence(ward, rule)))).toEqual([
    'L is never followed by E',
    'Each nurse works 24 to 40 hours in the period',
    'A run of shifts lasts at least 2 days',
    'A run of days off lasts at least 2 days',
  ])
  expect(ward.nurses[0].cannotWork).toEqual(['L'])
  expect(ward.cells.A['2014-01-11']).toEqual({ code: '', locked: true })
})

test.each([
  ['-LE-E--', 'L followed by E; this is not allowed.'],
  ['LLL----', '3 L shifts in the period; at most 2 allowed.'],
  ['EEEEE--', '5 shifts in a row; at most 4 allowed.'],
  ['EE-EE--', 'A single day off; at least 2 in a row needed.'],
  ['EE----E', '1 weekend worked in the period; none allowed.'],
  ['EE-----', '16 hours in the period; 24 to 40 needed.'],
])('the row %s breaks a must', async (row, detail) => {
  const ward = await openWard(TEXT)
  const roster = await openRoster(fixture('small.roster'), ward)
  roster.B = row.split('').map((code) => (code === '-' ? '' : code))
  const musts = reportOn(ward, { roster }).violations.filter(({ hard }) => hard)
  expect(musts.map(({ message }) => say(message))).toContain(detail)
})

test.each([
  ['semicolons', TEXT.replaceAll(',', ';')],
  ['tabs', TEXT.replaceAll(',', '\t')],
  ['padding', TEXT.replaceAll(',', ' , ').replaceAll('\n', ',,\n')],
  ['a minus before 0', TEXT.replace('0,L,0', '0,L,-0')],
])('reads the same with %s', async (_, text) => {
  expect(await openWard(text)).toEqual(await openWard(TEXT))
})

test.each([
  ['B,0,L,3', 'B,0,X,3', 'Line 20: The ward has no shift “X”.'],
  ['B,0,L,3', 'Q,0,L,3', 'Line 20: The ward has no nurse “Q”.'],
  ['B,0,L,3', 'B,7,L,3', 'Line 20: The day is “7”, but should be within the period (days 0 to 6'],
  ['B,0,L,3', 'B,0,L,much', 'Line 20: The weight is “much”, but should be a number'],
  ['B,0,L,3', 'B,0,L', 'Line 20: A line of SECTION_SHIFT_ON_REQUESTS has 4 values, not 3.'],
  ['C,E=7', 'B,E=7', 'Line 14: There is already a nurse “B”.'],
  ['C,E=7', 'C,E7', 'should be a shift and a number'],
  ['SECTION_DAYS_OFF', 'SECTION_HOLIDAYS', 'Line 16: Wardroster does not know the section SECTION_HOLIDAYS.'],
  ['1,E,1,100,1', '0,E,1,100,1', 'is given twice'],
])('with %s changed to %s it is refused', async (from, to, sentence) => {
  expect(await refusalOf(TEXT.replace(from, to))).toContain(sentence)
})

test('a cut at the end of any line is noticed', async () => {
  const lines = TEXT.trimEnd().split('\n')
  for (let kept = 2; kept < lines.length; kept++) {
    expect(await refusalOf(lines.slice(0, kept).join('\n'))).toContain('cut short')
  }
})

test('a shift with no line of cover on some day has no need on it', async () => {
  const ward = await openWard(TEXT.replace('0,L,0,100,1\n', ''))
  expect(ward.cover[1].weekdays[0]).toEqual({})
})
