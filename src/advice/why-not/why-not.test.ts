import { expect, test } from 'vitest'
import { count } from '../../rules/kinds/count'
import { newRule, numbered } from '../../rules/rule'
import { twelveHour } from '../../samples/twelve-hour'
import { finished } from '../../solver/finished'
import { countingClock } from '../../testing/counting-clock'
import { changeCell, writeRoster } from '../../ward/cells'
import { USUAL_COVER_WEIGHTS } from '../../ward/cover'
import { FREE } from '../../ward/days'
import type { Ward } from '../../ward/schema'
import { whyNot } from './why-not'

const FIRST = '2027-02-01'

/** Ada works both nights. Bea would rather work none, at 30 each, or must work none. */
function twoNights(weight: number | 'must'): Ward {
  const weekdays = Array.from({ length: 7 }, () => ({ least: 1, most: 1 }))
  const ward: Ward = {
    ...twelveHour(),
    period: { start: FIRST, end: '2027-02-02' },
    nurses: ['Ada', 'Bea'].map((name) => ({ id: name, name, groups: [] })),
    cover: [{ id: 'N', counts: { shifts: ['N'] }, weekdays, weights: USUAL_COVER_WEIGHTS }],
    rules: numbered([
      newRule(count, { range: { most: 0 }, of: ['N'], span: 'period', charge: 'each' }, weight, {
        who: { nurse: 'Bea' },
      }),
    ]),
    cells: {},
  }
  writeRoster(ward, { Ada: ['N', 'N'], Bea: ['', ''] })
  return ward
}

function dayOffForAda(ward: Ward, from?: string, date = FIRST) {
  const wish = { nurse: 'Ada', date, wants: 'this' as const, days: [FREE], from }
  return finished(whyNot(ward, wish, { clock: countingClock(10), locale: 'en-GB' }))
}

test('a wish that can be granted comes with the roster, its cost and who pays', () => {
  const ward = twoNights(30)
  const answer = dayOffForAda(ward)
  expect(answer).toMatchObject({
    verdict: 'possible',
    roster: { Ada: ['', 'N'], Bea: ['N', ''] },
    penaltyChange: 30,
    payers: [{ nurse: 'Bea', change: 30 }],
  })
  expect(answer.text).toBe(
    'Giving Ada the day off on Mon 1 Feb has a cost. In the best roster found, the shifts of 1 colleague would have to change. Bea would get a worse roster.',
  )
})

test('the nurse is told that a colleague would lose a request, but not what it was', () => {
  const ward = { ...twoNights(30), rules: [] }
  ward.shifts = [
    ...ward.shifts,
    { code: 'M', name: 'Maternity', kind: 'absence', minutes: 0, worked: false, colour: '#ffffff' },
  ]
  changeCell(ward, { nurse: 'Bea', date: FIRST }, { code: 'M', requests: [{ wants: 'this', days: ['M'], weight: 20 }] })
  const { text } = dayOffForAda(ward)
  expect(text).toContain('Bea would lose a request that is now granted.')
  expect(text).not.toContain('Maternity')
})

test('a wish that cannot be granted comes with the musts that forbid it', () => {
  const answer = dayOffForAda(twoNights('must'))
  expect(answer.verdict).toBe('forbidden')
  expect(answer.text).toMatch(
    /is not possible\. .*Night needs at least 1 nurse on Mon 1 Feb\. The rule .*no Night shifts/,
  )
})

test('her own lock is given as the reason', () => {
  const ward = twoNights(30)
  changeCell(ward, { nurse: 'Ada', date: FIRST }, { locked: true })
  expect(dayOffForAda(ward).text).toContain('Ada is locked to Night on Mon 1 Feb.')
})

test('a day that is past is not changed', () => {
  const answer = dayOffForAda(twoNights(30), '2027-02-02')
  expect(answer.verdict).toBe('forbidden')
  expect(answer.text).toContain('That day is past.')
})

test('a shift that went unfilled on a past day does not hide what forbids a wish', () => {
  const ward = twoNights('must')
  writeRoster(ward, { Ada: ['', 'N'], Bea: ['', ''] })
  expect(dayOffForAda(ward, '2027-02-02', '2027-02-02').text).toMatch(/is not possible.*1 nurse on Tue 2 Feb/)
})

test('a colleague who is away is named, but not her kind of absence', () => {
  const ward = twoNights(30)
  ward.shifts = [
    ...ward.shifts,
    { code: 'S', name: 'Sick', kind: 'absence', minutes: 0, worked: false, colour: '#ffffff' },
  ]
  changeCell(ward, { nurse: 'Bea', date: FIRST }, { code: 'S', locked: true })
  const { text } = dayOffForAda(ward)
  expect(text).toContain('Bea is away on Mon 1 Feb.')
  expect(text).not.toContain('Sick')
})

test('what could be mended on other days is not counted against the wish', () => {
  const ward = { ...twoNights(30), period: { start: FIRST, end: '2027-02-03' } }
  writeRoster(ward, { Ada: ['N', 'N', ''], Bea: ['', '', 'N'] })
  expect(dayOffForAda(ward)).toMatchObject({ penaltyChange: 30, roster: { Bea: ['N', '', 'N'] } })
})
