import { expect, test } from 'vitest'
import { Translator } from '../messages/translator'
import { reportOn } from '../planning/report'
import { runLength } from '../rules/kinds/run-length'
import { newRule } from '../rules/rule'
import { wardWith } from '../testing/one-nurse'
import { changeCell } from '../ward/cells'
import { USUAL_COVER_WEIGHTS } from '../ward/cover'
import { WORK } from '../ward/days'
import { scoreOf } from './score-of'

test('a violation names its rule and kind, and what is no rule has a kind alone', () => {
  const weekdays = Array.from({ length: 7 }, (_, weekday) => (weekday === 0 ? { least: 1 } : {}))
  const cover = [{ id: 'nights', counts: { shifts: ['N'] }, weekdays, weights: USUAL_COVER_WEIGHTS }]
  const rule = newRule(runLength, { of: [WORK], range: { most: 1 } }, 5)
  const ward = wardWith([rule], 'EL-', { nurse: { cannotWork: ['L'] }, ward: { cover } })
  changeCell(ward, { nurse: 'ann', date: '2027-02-03' }, { requests: [{ wants: 'this', days: ['E'], weight: 20 }] })

  const { violations } = scoreOf(ward, reportOn(ward), new Translator('en-GB'))
  expect(violations).toMatchObject([
    { rule: null, kind: 'cannot-work', nurse: 'ann', hard: true },
    { rule: null, kind: 'cover', nurse: null },
    { rule: null, kind: 'request', cost: 20 },
    { rule: 'r1', kind: 'run-length', cost: 5, dates: ['2027-02-01', '2027-02-02'] },
  ])
  expect(violations[1].text).toMatch(/^Mon,? 1 Feb, Night: 0 of 1 nurse\.$/)
  expect(violations[2].text).toMatch(/^Ann, Wed,? 3 Feb: Asked for Early\.$/)
})
