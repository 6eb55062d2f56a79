import { expect, test } from 'vitest'
import { listText } from '../../messages/message'
import { Translator } from '../../messages/translator'
import { reportOn } from '../../planning/report'
import { count } from '../../rules/kinds/count'
import { hours } from '../../rules/kinds/hours'
import { succession } from '../../rules/kinds/succession'
import { newRule } from '../../rules/rule'
import { setDays } from '../../samples/shorthand'
import { finished } from '../../slicing/finished'
import { Random } from '../../solver/random'
import { expectAsPromised } from '../../testing/as-promised'
import { filled } from '../../testing/filled'
import { randomWard } from '../../testing/random-ward'
import { smallWard } from '../../testing/small-ward'
import { addDays } from '../../ward/calendar'
import { FREE, WORK } from '../../ward/days'
import type { Ward } from '../../ward/schema'
import { createAdviceContext } from '../context'
import { findFixes, type Fix } from './fixes'

const NO_LATE_THEN_EARLY = newRule(succession, { first: ['L'], is: 'never', next: ['E'] }, 'must')

const british = new Translator('en-GB')

function fixesOfWorst(ward: Ward) {
  return finished(findFixes(ward, { violation: reportOn(ward).violations[0] }, createAdviceContext()))
}

function wordsOf({ sentences }: Fix) {
  return british.say(listText(sentences, 'space'))
}

test('every fix changes the score by what it promised, and breaks no must', () => {
  let applied = 0
  for (let seed = 1; seed <= 30; seed++) {
    const ward = seed % 5 === 0 ? randomWard(seed) : filled(randomWard(seed), 12)
    const from = addDays(ward.period.start, seed % 3)
    for (const violation of new Random(seed).shuffled(reportOn(ward).violations).slice(0, 3)) {
      for (const fix of finished(findFixes(ward, { violation, from }, createAdviceContext())).fixes) {
        const after = expectAsPromised(ward, fix, fix.ownEntries)
        expect(fix.changes.filter(({ date }) => date < from)).toEqual([])
        const mayLeaveOpen = violation.hard && violation.unfilled === 0
        expect(fix.breaks.filter(({ unfilled }) => !mayLeaveOpen || unfilled === 0)).toEqual([])
        if (violation.hard) expect(fix.effect.broken || fix.effect.unfilled).toBeLessThan(0)
        if (fix.isWhole) expect(after.violations).not.toContainEqual(violation)
        applied++
      }
    }
  }
  // Well below what the seeds give, since a new kind of rule changes every random ward.
  expect(applied).toBeGreaterThan(50)
})

test('a swap mends a broken must and keeps the cover', () => {
  const [best] = fixesOfWorst(smallWard({ Ann: 'LE', Bea: 'EL' }, 'EL', [NO_LATE_THEN_EARLY])).fixes
  expect(wordsOf(best)).toBe('Ann and Bea swap Late and Early on Mon 1 Feb.')
  expect(best.effect).toEqual({ broken: -1, unfilled: 0, penalty: 0 })
})

test('a chain fills a shift that nobody can simply take', () => {
  // Ann may work only twice. Bea is promised the last day off, and Cas is on leave.
  const twice = newRule(count, { range: { most: 2 }, of: [WORK], span: 'period', charge: 'each' }, 'must')
  const ward = smallWard({ Ann: 'EE-', Bea: '---', Cas: 'AAA' }, 'E', [twice])
  setDays(ward, 'bea', [3], { requests: [{ wants: 'this', days: [FREE], weight: 'must' }] })
  setDays(ward, 'ann', [1], { locked: true })
  expect(wordsOf(fixesOfWorst(ward).fixes[0])).toBe(
    'Bea takes Early from Ann on Tue 2 Feb. Ann works Early on Wed 3 Feb.',
  )
})

test('a night of two cells is given whole', () => {
  const ward = smallWard({ Ann: 'Nn-N', Bea: '-Nn-', Cas: '----' }, 'N')
  expect(wordsOf(fixesOfWorst(ward).fixes[0])).toMatch(/^Cas works Night on 3\W+4 Feb\.$/)
})

test('a fix may change a cell that was just typed, and says so', () => {
  const ward = smallWard({ Ann: 'LE', Bea: 'EL' }, 'EL', [NO_LATE_THEN_EARLY])
  setDays(ward, 'ann', [1, 2], { locked: true })
  const [best] = fixesOfWorst(ward).fixes
  expect([wordsOf(best), best.ownEntries]).toEqual(['Ann and Bea swap Late and Early on Mon 1 Feb.', 1])
})

test('the fixes that leave the planner’s entry alone come first', () => {
  const ward = smallWard({ Ann: 'LE', Bea: 'EL' }, 'EL', [NO_LATE_THEN_EARLY])
  setDays(ward, 'ann', [1], { locked: true })
  const { fixes } = fixesOfWorst(ward)
  expect([wordsOf(fixes[0]), fixes[0].ownEntries]).toEqual(['Ann and Bea swap Early and Late on Tue 2 Feb.', 0])
  expect(fixes.at(-1)?.ownEntries).toBe(1)
})

test('no fix takes away an absence, locked or not', () => {
  const ward = smallWard({ Ann: 'A', Bea: 'A' }, 'E')
  setDays(ward, 'ann', [1], { locked: true })
  expect(fixesOfWorst(ward).fixes).toEqual([])
})

test('a shift is filled at any penalty, and no penalty is saved by leaving one unfilled', () => {
  const heavy = newRule(hours, { range: { most: 0 }, span: 'period', nights: 'counted', charge: 'squared' }, 1_000_000)
  // A second shift of 8 hours adds (16² − 8²) × 1,000,000.
  const [best] = fixesOfWorst(smallWard({ Ann: 'E-' }, 'E', [heavy])).fixes
  expect(best.effect).toEqual({ broken: 0, unfilled: -1, penalty: 192_000_000 })
  expect(fixesOfWorst(smallWard({ Ann: 'EE' }, 'E', [heavy])).fixes).toEqual([])
})
