import { expect, test } from 'vitest'
import type { Text } from '../../messages/message'
import { Translator } from '../../messages/translator'
import { violationText } from '../../planning/violation-text'
import { count } from '../../rules/kinds/count'
import { mentor } from '../../rules/kinds/mentor'
import { restHours } from '../../rules/kinds/rest-hours'
import { newRule } from '../../rules/rule'
import { cover, dateOfDay, exactly, setDays, shift } from '../../samples/shorthand'
import { finished } from '../../slicing/finished'
import { expectAsPromised } from '../../testing/as-promised'
import { countingClock } from '../../testing/counting-clock'
import { filled } from '../../testing/filled'
import { randomWard } from '../../testing/random-ward'
import { runs } from '../../testing/series'
import { smallWard } from '../../testing/small-ward'
import { wardFault } from '../../validation/ward-fault'
import { readRoster } from '../../ward/cells'
import { FREE, WORK } from '../../ward/days'
import { publish } from '../../ward/publish-edits'
import type { CoverLine, Ward } from '../../ward/schema'
import { isEntered } from '../../ward/sickness'
import { createAdviceContext } from '../context'
import { withSickness } from './gap'
import { bestRepair, repairGap } from './repair'
import { findReplacements } from './replacements'
import { sickCallOf, type SickCall } from './sickness'

const british = new Translator('en-GB')
const said = (text: Text) => british.say(text)
const REST = newRule(restHours, { after: [WORK], hours: 11, exception: null }, 'must')

function shifts(range: { least?: number; most?: number }, weight: number | 'must', nurse: string) {
  return newRule(count, { range, of: [WORK], span: 'period', charge: 'each' }, weight, { who: { nurse } })
}

function between(start: string, end: string): CoverLine {
  return { ...cover('E', { usual: { least: 1 } }), id: 'clock', counts: { during: { start, end } } }
}

function callOf(ward: Ward, nurse: string, first: number, last = first) {
  return sickCallOf(ward, { nurse, dates: { start: dateOfDay(ward, first), end: dateOfDay(ward, last) } })
}

function repaired(ward: Ward, call: SickCall, changes = 5000) {
  return finished(repairGap(ward, call, { ...createAdviceContext(countingClock()), time: { changes, penalty: 100 } }))
}

test('every replacement and repair changes the score by what it promised, and breaks no must', () => {
  const applied = { replacements: 0, repairs: 0 }
  for (let seed = 1; seed <= runs(28); seed++) {
    const drawn = randomWard(seed, { nurses: 8, days: 12, musts: 0.2 })
    const needed = cover(WORK, { usual: exactly(Math.ceil(drawn.nurses.length / 2)) })
    const byClock = [[], [between('08:00', '20:00')], [between('22:00', '08:00')]][seed % 3]
    const ward = filled({ ...drawn, cover: [...drawn.cover, needed, ...byClock] }, 25)
    const call = callOf(ward, `n${seed % 2}`, 2, 5)
    const sick = withSickness(ward, call)
    expect(wardFault(sick)).toBeUndefined()
    expect(isEntered(sick, call)).toBe(true)
    expect(withSickness(sick, call)).toBe(sick)
    for (const { able, unable, lacks } of finished(findReplacements(ward, call, createAdviceContext())).shifts) {
      expect(able.length + unable.length).toBe(lacks.length > 0 ? ward.nurses.length - 1 : 0)
      for (const replacement of able) {
        const { nurses } = expectAsPromised(sick, replacement)
        expect(nurses.find(({ id }) => id === replacement.nurse)?.hours).toBe(replacement.hours)
        expect(replacement.breaks).toEqual([])
        expect(replacement.effect.broken).toBeLessThanOrEqual(0)
        applied.replacements++
      }
    }
    const repair = repaired(ward, call, 300)
    expectAsPromised(sick, repair)
    expect(repair.breaks.filter(({ unfilled }) => unfilled === 0)).toEqual([])
    expect(repair.changes.filter(({ date }) => date < call.dates.start)).toEqual([])
    if (repair.changes.length > 0) applied.repairs++
  }
  expect(applied.replacements).toBeGreaterThan(30)
  expect(applied.repairs).toBeGreaterThan(10)
})

test('shifts and days off become sick days, under a code that is added once', () => {
  const ward = smallWard({ Ann: 'NnE-ANn' }, '')
  const call = callOf(ward, 'ann', 2, 6)
  const sick = withSickness(ward, call)
  expect(readRoster(sick).ann).toEqual(['N', 'n', 'S', 'S', 'A', 'S', ''])
  expect(sick.shifts.slice(ward.shifts.length)).toMatchObject([{ name: 'Sick', kind: 'absence', worked: false }])
  expect(call.shifts.map(({ code }) => code)).toEqual(['E', 'N'])
  expect(sickCallOf(sick, call)).toEqual(call)
})

test('ranks who can take the shift, and says why each of the others cannot', () => {
  const rows = { Ann: '-E-', Bea: 'L--', Cas: '-A-', Dot: '-L-', Eve: '---', Fay: '---', Gus: '--L', Hal: 'E-E' }
  const ward = smallWard(rows, 'EL', [REST, shifts({ most: 1 }, 30, 'gus')])
  setDays(ward, 'eve', [2], { locked: true })
  setDays(ward, 'fay', [2], { requests: [{ wants: 'this', days: [FREE], weight: 'must' }] })
  const [{ able, unable, lacks }] = finished(
    findReplacements(ward, callOf(ward, 'ann', 2), createAdviceContext()),
  ).shifts
  expect(lacks.map((lack) => said(violationText(ward, lack)))).toEqual(['Tue 2 Feb, Early: 0 of 1 nurse.'])
  expect(able).toMatchObject([
    { nurse: 'hal', hours: 24, restBefore: 16, restAfter: 16, effect: { unfilled: -1, penalty: 0 } },
    { nurse: 'gus', hours: 16, restBefore: undefined, restAfter: 24, effect: { unfilled: -1, penalty: 30 } },
  ])
  expect(Object.fromEntries(unable.map(({ nurse, reason }) => [nurse, said(reason)]))).toEqual({
    bea: 'Would break a must: 8 hours of rest between Late and Early; at least 11 hours needed.',
    cas: 'Away: Annual leave.',
    dot: 'Works Late that day.',
    eve: 'The day off is locked.',
    fay: 'Was promised the day off.',
  })
})

test('a repair takes the fewest changes, and of those the cheapest', () => {
  // Cas and Dot would have too little rest before the Early, so Bea takes it and one of them takes the Late.
  const rows = { Ann: 'EE', Bea: '-L', Cas: 'L-', Dot: 'L-' }
  for (const [dear, cheap] of [
    ['cas', 'Dot'],
    ['dot', 'Cas'],
  ]) {
    const ward = smallWard(rows, 'EL', [REST, shifts({ most: 1 }, 30, dear)])
    const repair = repaired(ward, callOf(ward, 'ann', 2))
    expect(repair.sentences.map(said)).toEqual([
      'Bea works Early on Tue 2 Feb, instead of Late.',
      `${cheap} works Late on Tue 2 Feb.`,
    ])
    expect(repair).toMatchObject({
      effect: { broken: 0, unfilled: -1, penalty: 0 },
      lacks: [],
      isFewest: true,
    })
  }
})

test('the best repair spares a heavy preference with one more change, and mends nothing else', () => {
  // Only Bea has rest enough to simply come in, at 1000. Cas can take the Early if Dot takes the Late. Eve's 500 stays.
  const rows = { Ann: 'EE', Bea: '--', Cas: '-L', Dot: 'L-', Eve: 'L-' }
  const ward = smallWard(rows, 'EL', [REST, shifts({ most: 0 }, 1000, 'bea'), shifts({ most: 0 }, 500, 'eve')])
  const call = callOf(ward, 'ann', 2)
  const smallest = repaired(ward, call)
  expect([smallest.changes.length, smallest.effect.penalty]).toEqual([1, 1000])
  const best = finished(bestRepair(ward, { call, smallest }, createAdviceContext(countingClock())))
  expect(best?.sentences.map(said)).toEqual([
    'Cas works Early on Tue 2 Feb, instead of Late.',
    'Dot works Late on Tue 2 Feb.',
  ])
  expect(best?.effect).toEqual({ broken: 0, unfilled: -1, penalty: 0 })
})

test('a repair leaves other violations alone, and does not make the nurse make up the sick days', () => {
  const ward = smallWard({ Ann: 'EE--', Bea: '--E-' }, 'E', [shifts({ least: 2 }, 'must', 'ann')])
  const { absence } = finished(findReplacements(ward, callOf(ward, 'ann', 2), createAdviceContext()))
  expect(absence.breaks.map(({ message }) => said(message))).toEqual(['1 shift in the period; at least 2 needed.'])
  expect(repaired(ward, callOf(ward, 'ann', 2)).changes).toEqual([
    { nurse: 'bea', date: '2027-02-02', was: '', code: 'E' },
  ])
})

test('a student whose mentor is sick does not work alone', () => {
  const rule = newRule(mentor, { nurses: ['ann', 'cas'] }, 'must', { who: { nurse: 'bea' } })
  const ward = smallWard({ Ann: 'E', Bea: 'E', Cas: '-', Dot: '-' }, '', [rule])
  const call = callOf(ward, 'ann', 1)
  expect(
    finished(findReplacements(ward, call, createAdviceContext())).shifts[0].able.map(({ nurse }) => nurse),
  ).toEqual(['cas'])
  expect(repaired(ward, call).effect.broken).toBe(-1)
})

test('no replacement or repair is offered for a day that is past, nor made on one', () => {
  // Bea could take Tuesday's Early if Monday's Late went to Cas.
  const ward = smallWard({ Ann: 'EE', Bea: 'L-', Cas: '--' }, 'E', [REST])
  ward.nurses[2].cannotWork = ['E']
  const call = callOf(ward, 'ann', 1, 2)
  expect(repaired(ward, call).changes.map(({ date }) => date)).toContain('2027-02-01')
  const late = sickCallOf(ward, { ...call, from: '2027-02-02' })
  expect(late.shifts).toEqual([{ date: '2027-02-02', code: 'E' }])
  expect(repaired(ward, late).changes).toEqual([])
})

test('sickness that does not say what it replaced is taken for the shift that is short, not the published one', () => {
  const ward = smallWard({ Ann: 'E', Bea: 'L' }, 'EL')
  ward.shifts.push({ code: 'S', name: 'Sick', kind: 'absence', minutes: 480, worked: false, colour: '#ffffff' })
  publish(ward, new Date('2027-01-15T09:30:00Z'))
  setDays(ward, 'bea', [1], { code: 'E' })
  setDays(ward, 'ann', [1], { code: 'S' })
  expect(callOf(ward, 'ann', 1).shifts).toEqual([{ date: '2027-02-01', code: 'L' }])
})

/** Someone is needed from 08:00 to 20:00, by Early and Late or by the long day X. */
function clockWard(rows: Record<string, string>): Ward {
  const ward = smallWard(rows, '')
  ward.shifts.push(shift('X', 'Long day', '08:00', '20:00', '#ffffff'))
  return { ...ward, cover: [between('08:00', '20:00')] }
}

test('a gap in cover by the clock is the part of the day that is left, and two shifts may close it', () => {
  const halves = clockWard({ Ann: 'L', Bea: 'E', Cas: '-' })
  const [{ lacks, able }] = finished(findReplacements(halves, callOf(halves, 'ann', 1), createAdviceContext())).shifts
  expect(lacks.map(({ message }) => said(message))).toEqual(['From 15:00 to 20:00, 0 of 1 nurse.'])
  expect(able.map(({ nurse }) => nurse)).toEqual(['cas'])

  const whole = clockWard({ Ann: 'X', Bea: '-', Cas: '-' })
  whole.nurses[1].cannotWork = ['X', 'L']
  whole.nurses[2].cannotWork = ['X', 'E']
  const repair = repaired(whole, callOf(whole, 'ann', 1))
  expect(repair.changes.map(({ nurse, code }) => nurse + code)).toEqual(['beaE', 'casL'])
  expect(repair).toMatchObject({ lacks: [], isFewest: true })
})

test('sickness that does not say what it replaced is taken for the shift that closes the whole gap', () => {
  const ward = clockWard({ Ann: 'S' })
  ward.shifts.push({ code: 'S', name: 'Sick', kind: 'absence', minutes: 480, worked: false, colour: '#ffffff' })
  expect(callOf(ward, 'ann', 1).shifts).toEqual([{ date: '2027-02-01', code: 'X' }])
})

test.each([2, 3])('nobody is given a night that runs into a promised day off, when the period has %i days', (days) => {
  const rows = { Ann: '-N-', Bea: '---', Cas: '---' }
  const ward = smallWard(Object.fromEntries(Object.entries(rows).map(([name, row]) => [name, row.slice(0, days)])), '')
  ward.shifts = ward.shifts.filter(({ code }) => code !== 'n').map((one) => ({ ...one, tail: undefined }))
  ward.cover = [
    { ...between('00:00', '06:00'), weekdays: Array.from({ length: 7 }, (_, day) => (day === 2 ? { least: 1 } : {})) },
  ]
  setDays(ward, 'bea', [3], { requests: [{ wants: 'this', days: [FREE], weight: 'must' }] })
  const call = callOf(ward, 'ann', 2)
  const [{ able, unable }] = finished(findReplacements(ward, call, createAdviceContext())).shifts
  expect(able.map(({ nurse }) => nurse)).toEqual(['cas'])
  expect(unable.map(({ reason }) => said(reason))).toEqual([expect.stringContaining('Night runs into that day.')])
  expect(repaired(ward, call).changes).toMatchObject([{ nurse: 'cas', code: 'N' }])
})
