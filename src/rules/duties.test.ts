// The rules read duties with real times. Each figure is worked out from the rule's sentence.
import { expect, test } from 'vitest'
import { say } from '../messages/translator'
import { planOf } from '../planning/plan'
import { reportOn } from '../planning/report'
import { dutchIcu } from '../samples/dutch-icu'
import { brokenBy, penaltyOf, toldOf, wardWith, type Setting } from '../testing/one-nurse'
import { addDays } from '../ward/calendar'
import { changeCell } from '../ward/cells'
import { FREE, LEAVE, NIGHT, WORK } from '../ward/days'
import type { Request, Shift, Ward } from '../ward/schema'
import { carriesFromOf } from './carrying'
import { count } from './kinds/count'
import { daysOffAfter } from './kinds/days-off-after'
import { hours } from './kinds/hours'
import { restAfterRun } from './kinds/rest-after-run'
import { restHours } from './kinds/rest-hours'
import { runLength } from './kinds/run-length'
import { succession } from './kinds/succession'
import { newRule } from './rule'

const COMMON = { kind: 'shift', minutes: 480, worked: true, colour: '#ffffff' } as const

/** Its only night is `Mm`, from 16:30 to 09:00, and `T` is a study day without times. */
const LONG_NIGHTS: Shift[] = [
  ...dutchIcu().shifts.filter(({ night }) => !night),
  { ...COMMON, code: 'M', name: 'Night', times: { start: '16:30', end: '09:00' }, night: true, tail: 'm' },
  { ...COMMON, code: 'm', name: 'End of night' },
  { ...COMMON, code: 'T', name: 'Study day', kind: 'absence' },
]
const LONG: Setting = { ward: { shifts: LONG_NIGHTS } }

const twoOrThree = newRule(runLength, { of: [NIGHT], range: { least: 2, most: 3 } }, 1)
const restAfterTwo = newRule(restAfterRun, { length: 2, of: [NIGHT], hours: 46 }, 1)
const noLeaveAfter = newRule(succession, { first: [NIGHT], is: 'never', next: [LEAVE] }, 1)
const twoDaysOff = newRule(daysOffAfter, { after: [NIGHT], days: 2 }, 1)
const threeShifts = newRule(count, { range: { most: 3 }, of: [WORK], span: 'period', charge: 'each' }, 1)
const elevenHours = newRule(restHours, { after: [WORK], hours: 11, exception: null }, 'must')

test.each([
  [twoOrThree, '-MmMmMm-', 0],
  [twoOrThree, '-Mm-', 1], // a single night
  [twoOrThree, '-MmMmMmMm-', 1],
  [twoOrThree, 'MmMmMmMm|MmMm-', 1], // still one run
  [twoOrThree, 'mMmMmMm-', 1], // the first cell tells of a fourth night
  [restAfterTwo, 'MmD', 0], // one night is no run of two
  [restAfterTwo, 'MmMmD', 1], // 09:00 to 08:00 is 23 hours
  [restAfterTwo, 'MmMm-D', 0], // 47 hours
  [restAfterTwo, 'MmMm-E', 0], // 46 hours
  [noLeaveAfter, 'MmA', 1],
  [noLeaveAfter, 'Mm-A', 0],
  [noLeaveAfter, '|--M|?A', 1], // the second cell is yet to be written
  [twoDaysOff, 'Mm-D', 1],
  [twoDaysOff, 'Mm--D', 0],
  [twoDaysOff, 'MmMm--D', 0],
  [twoDaysOff, 'MmD', 1],
  [threeShifts, 'MmMmD', 0],
  [threeShifts, 'MmMmDD', 1],
])('a night of two cells is one duty (%#)', (rule, row, penalty) => {
  expect(penaltyOf(rule, row, LONG)).toBe(penalty)
})

test('its hours all belong to the day on which it starts', () => {
  const hoursIn = (row: string) => reportOn(wardWith([], row, LONG)).nurses[0].hours
  expect([hoursIn('|-M|m'), hoursIn('M|m-')]).toEqual([16, 0])
})

test('the end of a night is not handed out after an unknown day, and one that was entered stays', () => {
  const firstChoices = (row: string) => {
    const { problem, periodIndex } = planOf(wardWith([], row, LONG))
    return problem.nurses[0].choices[0].members.map((value) => periodIndex.codeOf(value)).join('')
  }
  expect(['--', 'M|--', 'm-'].map(firstChoices)).toEqual(['EDLM', 'EDLMm', 'm'])
})

test('work without times is no rest, and the message says what is assumed', () => {
  const shifts = [...dutchIcu().shifts, ...LONG_NIGHTS.slice(-1)]
  expect(toldOf(elevenHours, 'NT', { ward: { shifts } })).toEqual([
    '2 hours of rest between Night and Study day (no times, so taken as 09:00–17:00); at least 11 hours needed.',
  ])
  expect(brokenBy(elevenHours, 'DTETN-A', { ward: { shifts } })).toBe(0)
})

test.each([
  ['2027-10-25', '-----N-', 9], // the clocks go back on Sunday at 03:00
  ['2027-10-25', '----N-N', 16],
  ['2027-03-22', '-----N-', 7], // they go forward
  ['2027-03-22', '-----AD', 16],
])('from %s, %s is %i hours', (start, row, paid) => {
  expect(reportOn(wardWith([], row, { start })).nurses[0].hours).toBe(paid)
  const cap = newRule(hours, { range: { most: 6 }, span: 'week', nights: 'counted', charge: 'each' }, 1)
  expect(penaltyOf(cap, row, { start })).toBe(paid - 6)
})

test.each([
  [[NIGHT], 1, 'NNL-', 1],
  [[NIGHT], 1, 'NN-L', 0],
  [[NIGHT], 2, 'NNL--', 1],
  [['L'], 1, 'LLE', 1],
  [['E', 'D', 'L'], 2, 'DDNN--', 0], // the run of work goes on
])('after %j, %i days off: %s costs %i', (after, days, row, penalty) => {
  expect(penaltyOf(newRule(daysOffAfter, { after, days }, 1), row)).toBe(penalty)
})

function asking(request: Request, day: number, row: string, more: Partial<Ward> = {}) {
  const ward = wardWith([], row, { ward: more })
  changeCell(ward, { nurse: 'ann', date: addDays(ward.period.start, day) }, { requests: [request] })
  return reportOn(ward)
}

const dayOff: Request = { wants: 'this', days: [FREE], weight: 20 }

test.each<[Request, number, string, number]>([
  [dayOff, 1, 'N--', 20],
  [dayOff, 1, 'NN-', 20], // refused once
  [dayOff, 1, 'L--', 0],
  [dayOff, 0, 'N|--', 20],
  [dayOff, 2, '-N', 20], // the day after the period
  [dayOff, 2, '|-N|E', 0], // that day is refused anyway
  [{ wants: 'not', days: [WORK], weight: 20 }, 1, 'N--', 20],
  [{ wants: 'this', days: ['AL'], weight: 20 }, 1, 'NA-', 20],
  [{ wants: 'not', days: ['N'], weight: 20 }, 1, 'N--', 0],
])('a request %j on day %i of %s costs %i', (request, day, row, penalty) => {
  expect(asking(request, day, row).score.penalty).toBe(penalty)
})

test('a night breaks a promised day off, unless days off begin when it ends', () => {
  const promise: Request = { ...dayOff, weight: 'must' }
  const { violations, nurses } = asking(promise, 1, 'N--')
  expect(violations.map(({ message }) => say(message))).toEqual(['Was promised the day off. Night runs into that day.'])
  expect(nurses[0]).toMatchObject({ requests: 1, granted: 0 })
  const lenient = asking(promise, 1, 'N--', { daysOffBegin: 'night-end' })
  expect([lenient.hard, lenient.nurses[0].granted]).toEqual([0, 1])
})

test('an exact number that is carried over moves as a whole', () => {
  const rule = newRule(count, { range: { least: 2, most: 2 }, of: [NIGHT], span: 'carried', charge: 'each' }, 'must')
  expect(toldOf(rule, 'NNNN---|NN-----')).toEqual(['2 nights in the period; none allowed, with what is carried over.'])
  expect(brokenBy(rule, 'N------|NNN----')).toBe(0) // 2 + 1
  expect(brokenBy(rule, 'AAAAAAA|NN-----')).toBe(0) // a week away builds no debt
})

test('a period is held only against the limit that it was planned under', () => {
  const cap = (most: number) =>
    newRule(hours, { range: { most }, span: 'carried', nights: 'counted', charge: 'each' }, 'must')
  const planned = { ward: { plannedPeriods: [{ start: '2027-01-25', end: '2027-01-31' }] } }
  const row = 'DDDDD--|DDD----'
  expect(brokenBy(cap(24), row)).toBe(0)
  expect(brokenBy(cap(24), row, planned)).toBe(16) // 40 − 24 are carried, which leaves 8
  const ward = wardWith([cap(40)], row, planned)
  const carriesFrom = carriesFromOf(ward, cap(24), ward.rules[0])
  expect(brokenBy({ ...cap(24), carriesFrom }, row, planned)).toBe(0)
  expect(carriesFromOf(ward, { ...cap(40), weight: 5 }, ward.rules[0])).toBeUndefined()
})
