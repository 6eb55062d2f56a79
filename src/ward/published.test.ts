import { produce } from 'immer'
import { expect, test } from 'vitest'
import { locksOf, on, rowOf, weekOf } from '../testing/editing'
import { todayIn } from './clock'
import { clearUnlocked, enterCodes } from './edits'
import { turnToPeriod } from './periods'
import { revertCells, publish, cellsToRevert } from './publish-edits'
import { changesFrom, numberOf, publishedOf, publishedPolicyOf, unpublishedDates, versionsOf } from './published'
import type { Version, Ward } from './schema'
import { enterSpell } from './sickness'

const AT = new Date('2027-01-15T09:30:00Z')

function published(ann: string, bea?: string) {
  const ward = weekOf(ann, bea)
  publish(ward, AT)
  return ward
}

function against(ward: Ward, version?: Version) {
  const found = publishedOf(ward, version)
  if (!found) throw new Error('It is not published.')
  return found
}

const changes = (ward: Ward, version?: Version) => changesFrom(ward, against(ward, version))

test('a version holds each shift once, and a number for each day', () => {
  expect(published('LL-E---', '--A---E').published).toEqual([
    {
      at: '2027-01-15T09:30:00.000Z',
      period: { start: '2027-02-01', end: '2027-02-07' },
      codes: ['L', 'E', 'A'],
      rows: { ann: [1, 1, 0, 2, 0, 0, 0], bea: [0, 0, 3, 0, 0, 0, 2] },
    },
  ])
})

test('a lock or a day off written into a blank is no change, and another shift is', () => {
  const ward = published('EE-----')
  enterCodes(ward, [
    { ...on('ann', 0), code: 'E' },
    { ...on('ann', 1), code: 'L' },
    { ...on('ann', 2), code: '' },
  ])
  expect(changes(ward)).toEqual([{ ...on('ann', 1), was: 'E', now: 'L' }])
})

test('every shift of a nurse who was added since is a change', () => {
  const ward = published('EE-----')
  ward.nurses.push({ id: 'cy', name: 'Cy', groups: [] })
  enterCodes(ward, [{ ...on('cy', 3), code: 'L' }])
  expect(changes(ward)).toEqual([{ ...on('cy', 3), was: '', now: 'L' }])
})

test('the planner publishes again, compares with the first version and goes back to it', () => {
  const first = published('EA-----')
  const ward = produce(first, (draft) => {
    enterCodes(draft, [
      { ...on('ann', 0), code: 'L' },
      { ...on('ann', 1), code: '' },
    ])
    publish(draft, AT)
  })
  const [one, two] = versionsOf(ward)
  expect([numberOf(ward, one), numberOf(ward, two)]).toEqual([1, 2])
  expect([changes(ward).length, changes(ward, one).length]).toEqual([0, 2])
  const back = produce(ward, (draft) => revertCells(draft, cellsToRevert(ward, against(ward, one))))
  expect([rowOf(back, 'ann'), locksOf(back, 'ann')]).toEqual(['EA-----', '##-----'])
  expect([changes(back).length, back.published]).toEqual([2, ward.published])
})

test('going back gives no shift to a nurse who has left', () => {
  const ward = published('EE---EE')
  ward.nurses[0].leaves = on('ann', 2).date
  ward.cells.ann = {}
  expect(cellsToRevert(ward, against(ward)).map(({ date }) => date)).toEqual(['2027-02-01', '2027-02-02'])
})

test('in a period that is cut differently, each day goes by the latest version that holds it', () => {
  const ward = published('EEEEEEE')
  turnToPeriod(ward, { start: '2027-02-06', end: '2027-02-09' })
  enterCodes(ward, [
    { ...on('ann', 6), code: 'L' },
    { ...on('ann', 7), code: 'L' },
  ])
  expect(changes(ward)).toEqual([{ ...on('ann', 6), was: 'E', now: 'L' }])
  expect(unpublishedDates(ward)).toEqual(['2027-02-08', '2027-02-09'])
  publish(ward, AT)
  turnToPeriod(ward, { start: '2027-02-01', end: '2027-02-07' })
  expect([against(ward).codeAt('ann', '2027-02-01'), against(ward).codeAt('ann', '2027-02-07')]).toEqual(['E', 'L'])
  turnToPeriod(ward, { start: '2027-03-01', end: '2027-03-07' })
  expect(publishedOf(ward)).toBeUndefined()
})

test('past days are kept only in a published period, and then in a free solve too', () => {
  const [ward, today] = [published('E------'), '2027-02-03']
  expect(publishedPolicyOf(weekOf(), { today })).toBeUndefined()
  expect(publishedPolicyOf(ward, { today })).toEqual({ isClose: true, from: today })
  expect(publishedPolicyOf(ward, { today, freely: true })).toEqual({ isClose: false, from: today })
  expect(publishedPolicyOf(ward, { today: '2027-02-01', freely: true })).toBeUndefined()
})

test('clearing can spare the past', () => {
  const ward = published('EEEEEEE')
  clearUnlocked(ward, '2027-02-03')
  expect(rowOf(ward, 'ann')).toBe('EE-----')
})

test('today is the date on the ward’s clock', () => {
  const now = Date.parse('2027-02-01T16:00:00Z')
  expect([todayIn('Asia/Tokyo', now), todayIn('Europe/Amsterdam', now)]).toEqual(['2027-02-02', '2027-02-01'])
})

test('going back keeps past days, absences and a night that has begun, and unlocks what is as published', () => {
  const ward = published('EEEEE--', '-------')
  enterCodes(ward, [
    { ...on('ann', 0), code: 'L' },
    { ...on('ann', 1), code: 'N' },
    { ...on('ann', 3), code: 'L' },
    { ...on('ann', 4), code: 'L' },
  ])
  enterSpell(ward, { nurse: 'ann', dates: { start: on('ann', 4).date, end: on('ann', 4).date } })
  const { date: today } = on('ann', 2)
  revertCells(ward, cellsToRevert(ward, against(ward), today), today)
  expect([rowOf(ward, 'ann'), locksOf(ward, 'ann')]).toEqual(['LNnES--', '###-#--'])
  expect(ward.cells.ann[on('ann', 4).date].insteadOf).toBe('E')
})
