import { expect, test } from 'vitest'
import { reportOn } from '../../planning/report'
import { brokenBy, marksOf, penaltyOf, toldOf, wardWith, writeRow } from '../../testing/one-nurse'
import { changeCell } from '../../ward/cells'
import { newRule, type NewRule } from '../rule'
import { weeklyRest } from './weekly-rest'

function weekly(hours: number, fortnight: number | null = null): NewRule {
  return newRule(weeklyRest, { hours, span: 'week', fortnight }, 'must')
}

function sliding(hours: number, fortnight: number | null = null): NewRule {
  return newRule(weeklyRest, { hours, span: 'seven-days', fortnight }, 1)
}

test('a day off after a night is no rest of 35 hours, and the longest is told', () => {
  // Thursday 07:00 to Friday 07:00. In the second week, Monday 07:00 to Tuesday 07:00.
  const told = 'The longest rest in the week is 24 hours; at least 35 needed.'
  expect(toldOf(weekly(35), 'ELN-ELN-ELN-EE')).toEqual([told, told])
  expect(brokenBy(weekly(24), 'ELN-ELN-ELN-EE')).toBe(0)
  expect(marksOf(weekly(35), 'ELN-ELN--DDDDD')).toBe('^^^^^^^       ')
})

test('only the part of a rest that lies in the week counts', () => {
  // Monday 00:00 to Tuesday 14:00 is 38 hours, but 31 after Sunday's night.
  expect(brokenBy(weekly(38), '-LLLLLL')).toBe(0)
  expect(brokenBy(weekly(38.25), '--|-LLLLLL')).toBe(1)
  expect(toldOf(weekly(38), 'N|-LLLLLL')).toEqual(['The longest rest in the week is 31 hours; at least 38 needed.'])
})

test('the week begins when the ward says', () => {
  expect(brokenBy(weekly(35), '-|DDDDDD-')).toBe(1)
  // Sunday 00:00 to Monday 08:00 is 32 hours.
  expect(brokenBy(weekly(32), '-|DDDDDD-', { ward: { weekStart: 6 } })).toBe(0)
  expect(brokenBy(weekly(32), '-|DDDDDD-')).toBe(1)
})

test('leave and unknown days are rest', () => {
  expect(brokenBy(weekly(35), 'DDDADDD')).toBe(0)
  expect(brokenBy(weekly(35), 'DDDDD')).toBe(0)
  expect(brokenBy(weekly(35), '|DDDDD|DD')).toBe(1)
  expect(brokenBy(weekly(35), 'DD|DDDDD', { start: '2027-02-03', nurse: { joins: '2027-02-03' } })).toBe(0)
})

test('a change of the clocks counts', () => {
  // Saturday 17:00 to midnight on Sunday is 31 hours: 30 in spring and 32 in autumn.
  expect(brokenBy(weekly(31), 'DDDDDD-', { start: '2027-03-22' })).toBe(1)
  expect(brokenBy(weekly(32), 'DDDDDD-', { start: '2027-10-25' })).toBe(0)
})

test('in any seven days, the rest must be over 168 hours after a duty starts', () => {
  expect(penaltyOf(sliding(35), 'DDDDD--DDDDD--')).toBe(0)
  // Saturday 17:00 to Monday 08:00 is 39 hours, even if Monday is off.
  expect(penaltyOf(sliding(39), 'DDDDDD--')).toBe(0)
  expect(toldOf(sliding(40), 'DDDDDD--')).toEqual([
    'The longest rest in these seven days is 39 hours; at least 40 preferred.',
  ])
})

test('a run from the last period goes on being charged, but not for what is past mending', () => {
  // Of the 8 duties before, the first two would miss it even with the period off. A rest from Monday 17:00 is over on
  // Wednesday at 04:00, too late for the duty of the Tuesday before, and in time for Wednesday's.
  expect(penaltyOf(sliding(35), 'DDDDDDDD|-------')).toBe(0)
  expect(penaltyOf(sliding(35), 'DDDDDDDD|D------')).toBe(1)
})

test('a longer rest excuses the week before it, and no other', () => {
  expect(brokenBy(weekly(35, 72), 'DDDDDDDDD---DD')).toBe(0)
  expect(toldOf(weekly(35, 72), 'DDDDDDDDD--DDD')).toEqual([
    'The longest rest in the week is 15 hours; at least 35 needed, or 72 in a fortnight.',
  ])
  expect(brokenBy(weekly(35, 72), '|DD---DDDDDDDDD|DDDDDDD')).toBe(1)
  // Last period's final week was let off in the hope of this one.
  expect(brokenBy(weekly(35, 72), 'DDDDDDD|DD--DDD')).toBe(1)
  // Thursday 17:00 to Monday 08:00 is 87 hours.
  expect(penaltyOf(sliding(36, 87), 'DDDDDDDDDDD---D')).toBe(0)
  expect(penaltyOf(sliding(36, 88), 'DDDDDDDDDDD----')).toBe(1)
})

test.each([{ ...weekly(39), weight: 1 }, sliding(39)])(
  'times really worked shorten the rest of that nurse alone',
  (rule) => {
    // Tuesday 16:00 to Thursday 07:00 is 39 hours, and from 16:30 it is 38:30.
    const ward = wardWith([rule], 'EE-EEEE')
    ward.nurses.push({ id: 'bea', name: 'Bea', groups: [] })
    writeRow(ward, 'bea', 'EE-EEEE')
    const broken = (): boolean[] => reportOn(structuredClone(ward)).nurses.map(({ penalty }) => penalty > 0)
    expect(broken()).toEqual([false, false])
    changeCell(ward, { nurse: 'ann', date: '2027-02-02' }, { times: { start: '07:00', end: '16:30' } })
    expect(broken()).toEqual([true, false])
  },
)
