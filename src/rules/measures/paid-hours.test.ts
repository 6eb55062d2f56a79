import { freeze, produce } from 'immer'
import { expect, test } from 'vitest'
import { say } from '../../messages/translator'
import { reportOn } from '../../planning/report'
import { setLetter } from '../../references/lettering'
import { removeShift } from '../../references/removal'
import { setDays } from '../../samples/shorthand'
import { smallWard } from '../../testing/small-ward'
import { wardFault } from '../../validation/ward-fault'
import { DAY_OFF, LEAVE, WORK } from '../../ward/days'
import { enterSpell } from '../../ward/sickness'
import { count } from '../kinds/count'
import { hours } from '../kinds/hours'
import { newRule, numbered } from '../rule'

const PER_HOUR = newRule(hours, { range: { most: 0 }, span: 'period', nights: 'counted', charge: 'each' }, 1)

function sickAllWeek() {
  const ward = smallWard({ Ann: 'E--NnL-' }, '', [PER_HOUR])
  enterSpell(ward, { nurse: 'ann', dates: ward.period })
  return ward
}

test('sickness is credited only for the three shifts that it replaced', () => {
  const { score, nurses } = reportOn(sickAllWeek())
  expect([score.penalty, nurses[0].hours]).toEqual([3 * 8, 3 * 8])
})

test('a remembered plan follows a change in what an absence replaced', () => {
  const ward = freeze(sickAllWeek(), true)
  reportOn(ward)
  const changed = produce(ward, (draft) => setDays(draft, 'ann', [2], { code: 'S', insteadOf: 'E' }))
  expect(reportOn(changed).score.penalty).toBe(4 * 8)
})

test('a sick day off is counted as a day off, and not as a day of leave', () => {
  const counted = (of: string[]) => {
    const rules = numbered([newRule(count, { range: { most: 0 }, of, span: 'period', charge: 'each' }, 1)])
    return reportOn({ ...sickAllWeek(), rules }).score.penalty
  }
  expect([counted([WORK, LEAVE]), counted([DAY_OFF])]).toEqual([4, 3]) // both cells of the night are days of sickness
})

test('an absence that does not say what it replaced is credited in full', () => {
  const ward = sickAllWeek()
  ward.cells.ann['2027-02-02'] = {}
  setDays(ward, 'ann', [2], { code: 'S' })
  expect(reportOn(ward).score.penalty).toBe(4 * 8)
})

test('what an absence replaced follows a new letter, and is forgotten with a deleted shift', () => {
  const ward = produce(sickAllWeek(), (draft) => {
    setLetter(draft, draft.shifts[0], 'V')
    setLetter(draft, draft.shifts[draft.shifts.length - 1], 'Z')
    removeShift(draft, 'L')
  })
  expect([1, 2, 6].map((day) => ward.cells.ann[`2027-02-0${day}`])).toEqual([
    { code: 'Z', insteadOf: 'V', locked: true },
    { code: 'Z', insteadOf: '', locked: true },
    { code: 'Z', locked: true },
  ])
  expect(wardFault(ward)).toBeUndefined()
  const stray = { ...ward, cells: { ann: { '2027-02-01': { code: 'Z', insteadOf: 'L' } } } }
  expect(say(wardFault(stray) ?? '')).toBe('Ann, 2027-02-01: The ward has no shift “L”.')
})
