import { produce } from 'immer'
import { expect, test } from 'vitest'
import type { Text } from '../../messages/message'
import { Translator } from '../../messages/translator'
import { count } from '../../rules/kinds/count'
import { runLength } from '../../rules/kinds/run-length'
import { newRule, numbered } from '../../rules/rule'
import { twelveHour } from '../../samples/twelve-hour'
import { finished } from '../../slicing/finished'
import { countingClock } from '../../testing/counting-clock'
import { locksOf } from '../../testing/editing'
import { smallWard } from '../../testing/small-ward'
import { changeCell, writeRoster } from '../../ward/cells'
import { USUAL_COVER_WEIGHTS } from '../../ward/cover'
import { FREE, WORK } from '../../ward/days'
import { publish } from '../../ward/publish-edits'
import type { Ward } from '../../ward/schema'
import { createAdviceContext } from '../context'
import { whyNot } from './why-not'
import { grantWish, type NurseWish } from './wish'

const FIRST = '2027-02-01'
const british = new Translator('en-GB')

/** With its reply and its conflict's sentences in words. */
function answerTo(ward: Ward, wish: NurseWish) {
  const answer = finished(whyNot(ward, wish, createAdviceContext(countingClock(10))))
  const said = (texts: Text[]) => texts.map((text) => british.say(text))
  const { parts = [], entries = [] } = answer.verdict === 'forbidden' ? answer.conflict : {}
  return { ...answer, text: british.say(answer.text), parts: said(parts), entries: said(entries) }
}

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
  return answerTo(ward, wish)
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
    'You asked for the day off on Mon 1 Feb. I am sorry, I have to say no. The way that I found would change the shifts of 1 colleague. 1 colleague would get a worse roster.',
  )
})

test('a reply gives the dates of a bar that begins in the period, and names no colleague whom a rule leaves out', () => {
  const ward = twoNights('must')
  ward.nurses[0].changes = [{ from: '2027-02-02', cannotWork: ['D'] }]
  expect(answerTo(ward, { nurse: 'Ada', date: '2027-02-02', wants: 'this', days: ['D'] }).text).toContain(
    'You are listed as not working Day on Tue 2 Feb.',
  )
  ward.rules = [{ ...ward.rules[0], who: undefined, except: { nurses: ['Ada'] } }]
  const { text } = answerTo(ward, { nurse: 'Bea', date: FIRST, wants: 'this', days: ['N'] })
  expect(text).toContain('This rule has to be kept')
  expect(text).not.toContain('Ada')
})

test('the nurse is told that a colleague would lose a request, but not who or what', () => {
  const ward = { ...twoNights(30), rules: [] }
  ward.shifts = [
    ...ward.shifts,
    { code: 'M', name: 'Maternity', kind: 'absence', minutes: 0, worked: false, colour: '#ffffff' },
  ]
  changeCell(ward, { nurse: 'Bea', date: FIRST }, { code: 'M', requests: [{ wants: 'this', days: ['M'], weight: 20 }] })
  const { text } = dayOffForAda(ward)
  expect(text).toContain('1 colleague would lose a request that has been granted.')
  expect(text).not.toMatch(/Maternity|Bea/)
})

test('a wish that cannot be granted comes with the musts that forbid it', () => {
  const answer = dayOffForAda(twoNights('must'))
  expect(answer.verdict).toBe('forbidden')
  expect(answer.parts).toEqual([expect.anything(), expect.stringMatching(/no Night shifts/)])
  // The rule is Bea's own.
  expect(answer.text).toMatch(/is not possible\. Night needs at least 1 nurse on Mon 1 Feb\. What has been agreed with/)
})

test('a lock of the nurse who asks is given as the reason', () => {
  const ward = twoNights(30)
  changeCell(ward, { nurse: 'Ada', date: FIRST }, { locked: true })
  expect(dayOffForAda(ward).text).toContain('You have Night on Mon 1 Feb, and that is fixed.')
})

test('a rule that is quoted to the nurse says whom it is for', () => {
  const night = { nurse: 'Bea', date: FIRST, wants: 'this' as const, days: ['N'] }
  expect(answerTo(twoNights('must'), night).text).toContain('“Bea has no Night shifts')
  const ward = twoNights('must')
  ward.groups = [{ id: 'new', name: 'Students' }]
  ward.nurses[1].groups = ['new']
  ward.rules[0].who = { group: 'new' }
  expect(answerTo(ward, night).text).toContain('Each nurse in “Students” has no Night shifts')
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

test('only the planner is told who is away, and why', () => {
  const ward = twoNights(30)
  ward.shifts = [
    ...ward.shifts,
    { code: 'S', name: 'Sick', kind: 'absence', minutes: 0, worked: false, colour: '#ffffff' },
  ]
  changeCell(ward, { nurse: 'Bea', date: FIRST }, { code: 'S', locked: true })
  const answer = dayOffForAda(ward)
  expect(answer.entries).toEqual(['Bea has Sick on Mon 1 Feb.'])
  expect(answer.text).toContain('1 colleague cannot step in on Mon 1 Feb.')
  expect(answer.text).not.toMatch(/Sick|Bea/)
})

test('what could be mended on other days is not counted against the wish', () => {
  const ward = { ...twoNights(30), period: { start: FIRST, end: '2027-02-03' } }
  writeRoster(ward, { Ada: ['N', 'N', ''], Bea: ['', '', 'N'] })
  expect(dayOffForAda(ward)).toMatchObject({ penaltyChange: 30, roster: { Bea: ['N', '', 'N'] } })
})

function asked(ward: Ward, more: { until?: string; days?: string[]; isBest?: boolean } = {}) {
  const wish = { nurse: 'ann', date: '2027-02-02', wants: 'this' as const, days: [FREE], ...more }
  return { wish, answer: answerTo(ward, wish) }
}

test('in a published period a wish changes no more than it must, and all of that locks', () => {
  // At 10 for each Early over three, handing Bea three of them would pay.
  const rule = newRule(count, { range: { most: 3 }, of: ['E'], span: 'period', charge: 'each' }, 10)
  const ward = smallWard({ Ann: 'EEEEEEE', Bea: '-------' }, 'E', [rule])
  publish(ward, new Date('2027-01-15T09:30:00Z'))
  const { wish, answer } = asked(ward)
  if (answer.verdict !== 'possible') throw new Error(answer.text)
  expect(answer.changes).toHaveLength(2)
  const granted = produce(ward, (draft) => grantWish(draft, wish, answer))
  expect([locksOf(granted, 'ann'), locksOf(granted, 'bea')]).toEqual(['-#-----', '-#-----'])
})

test('the best roster for a wish spares a heavy preference that the fewest changes miss', () => {
  const rule = newRule(runLength, { of: [WORK], range: { least: 2 } }, 1000, { who: { nurse: 'bea' } })
  const ward = smallWard({ Ann: 'EEEE', Bea: '----' }, 'E', [rule])
  publish(ward, new Date('2027-01-15T09:30:00Z'))
  expect(asked(ward).answer).toMatchObject({ changes: { length: 2 }, penaltyChange: 1000 })
  expect(asked(ward, { isBest: true }).answer).toMatchObject({ changes: { length: 3 }, penaltyChange: 0 })
})

test('leave that has been published is not taken from a colleague', () => {
  const ward = smallWard({ Ann: 'EE', Bea: '-A' }, 'E')
  changeCell(ward, { nurse: 'bea', date: '2027-02-02' }, { requests: [{ wants: 'this', days: ['A'], weight: 20 }] })
  expect(asked(structuredClone(ward)).answer.verdict).toBe('possible')
  publish(ward, new Date('2027-01-15T09:30:00Z'))
  expect(asked(ward).answer.verdict).toBe('forbidden')
})

test('a stretch is asked for whole', () => {
  const stretch = { until: '2027-02-04', days: ['A'] }
  expect(asked(smallWard({ Ann: 'EEEEE', Bea: '-----' }, 'E'), stretch).answer).toMatchObject({
    roster: { ann: ['E', 'A', 'A', 'A', 'E'] },
  })
  expect(asked(smallWard({ Ann: 'EEEEE', Bea: '---A-' }, 'E'), stretch).answer.text).toMatch(
    /^You asked for Annual leave on 2.{1,3}4 Feb\. I am sorry.* 1 colleague cannot step in on Thu 4 Feb\.$/,
  )
})
