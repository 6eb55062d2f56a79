import { produce } from 'immer'
import { expect, test } from 'vitest'
import { smallWard } from '../testing/small-ward'
import { plainOf } from './all-cells'
import { addDays, datesOf } from './calendar'
import { cellAt, changeCell } from './cells'
import { turnToPeriod } from './periods'
import { layAhead, layUpToNextPeriod } from './rotation-ahead'
import { addRotation, changeRotation, placesNow, removeRotation } from './rotation-edits'
import { continueRotations, layRotations, rotationOf, rotationsIn } from './rotations'
import type { Rotation, Ward } from './schema'

const weeksOf = (...weeks: string[]): string[][] =>
  weeks.map((week) => week.split('').map((code) => code.replace('-', '')))
const week = (number: number): Ward['period'] => ({
  start: addDays('2027-02-01', 7 * number),
  end: addDays('2027-02-07', 7 * number),
})
const rowOf = (ward: Ward, nurse: string, number: number): string =>
  datesOf(week(number))
    .map((date) => cellAt(ward, nurse, date).code || '-')
    .join('')

/** Four periods of a week are laid, and the second is open. Ada begins with Earlies, and Bo with Lates. */
function laid(more?: (ward: Ward) => void): Ward {
  return produce(smallWard({ Ada: '-------', Bo: '-------', Cy: '-------' }, 'EL'), (ward) => {
    const places = ['ada', 'bo'].map((nurse, at) => ({ nurse, week: at }))
    addRotation(ward, weeksOf('EEEEE--', 'LLLLL--'), places, 'firm')
    layRotations(ward)
    for (const number of [1, 2, 3, 1]) {
      turnToPeriod(ward, week(number))
      continueRotations(ward)
    }
    ward.plannedPeriods = [0, 1, 2, 3].map(week)
    more?.(ward)
  })
}

function changed(ward: Ward, change: Partial<Rotation>): [Ward, number] {
  let days = 0
  const after = produce(ward, (draft) => {
    const before = plainOf(draft)
    changeRotation(draft, rotationsIn(draft)[0].id, change)
    days = layAhead(draft, before)
  })
  return [after, days]
}

const NIGHTS = { weeks: weeksOf('EEE---N', 'nLLLL--') }

test('a changed pattern reaches the later periods, and the earlier one keeps the old', () => {
  const first = laid()
  const [ward, days] = changed(first, NIGHTS)
  expect([0, 1, 2, 3].map((number) => rowOf(ward, 'ada', number))).toEqual(['EEEEE--', 'LLLLL--', 'EEE---N', 'nLLLL--'])
  // Bo's night before the third week is not in the roster yet, so its second cell is a day off.
  expect([2, 3].map((number) => rowOf(ward, 'bo', number))).toEqual(['-LLLL--', 'EEE---N'])
  expect(days).toBe(8) // (3 + 1) + (1 + 3)
  expect(rotationOf({ ...ward, period: week(0) }, 'ada')?.weeks).toEqual(weeksOf('EEEEE--', 'LLLLL--'))
  expect(changed(ward, { weeks: weeksOf('EEEEE--', 'LLLLL--') })[0].rotations).toEqual(first.rotations)
})

test('a night that ends the open period gets its second cell when the pattern is applied, and loses it again', () => {
  const applied = (ward: Ward): Ward => produce(ward, (draft) => layUpToNextPeriod(draft, ['ada', 'bo']))
  const nights = applied(changed(laid(), NIGHTS)[0])
  expect([1, 2].map((number) => rowOf(nights, 'bo', number))).toEqual(['EEE---N', 'nLLLL--'])
  const days = applied(changed(nights, { weeks: weeksOf('EEEEE--', 'LLLLL--') })[0])
  expect([1, 2].map((number) => rowOf(days, 'bo', number))).toEqual(['EEEEE--', 'LLLLL--'])
})

test('it keeps locks, leave, promises, what Solve changed, and what is published', () => {
  const ward = laid((draft) => {
    const set = (day: number, cell: Parameters<typeof changeCell>[2]): void =>
      changeCell(draft, { nurse: 'ada', date: addDays(week(2).start, day) }, cell)
    set(0, { locked: true })
    set(1, { code: 'A' })
    set(2, { requests: [{ wants: 'this', days: ['E'], weight: 'must' }] })
    set(3, { code: '' })
    draft.published = [{ at: '2027-01-01T00:00:00Z', period: week(3), codes: [], rows: {} }]
  })
  const [after] = changed(ward, { weeks: weeksOf('LLLLLL-', 'EEEEEE-') })
  expect([2, 3].map((number) => rowOf(after, 'ada', number))).toEqual(['EAE-LL-', 'LLLLL--'])
})

test('a leaver’s place is vacant, and the nurse who takes it gets the later weeks', () => {
  const ward = laid((draft) => void (draft.nurses[1].leaves = week(0).end))
  const places = placesNow(ward, rotationsIn(ward)[0])
  expect(places).toEqual([{ nurse: 'ada', week: 1 }])
  const [after] = changed(ward, { places: [...places, { nurse: 'cy', week: 0 }] })
  expect([0, 2, 3].map((number) => rowOf(after, 'cy', number))).toEqual(['-------', 'LLLLL--', 'EEEEE--'])
  expect(rotationOf({ ...after, period: week(0) }, 'bo')).toBeDefined()
  expect(rotationOf({ ...after, period: week(0) }, 'cy')).toBeUndefined()
})

test('a deleted rotation stays for the periods that had it', () => {
  const ward = produce(laid(), (draft) => removeRotation(draft, rotationsIn(draft)[0].id))
  expect(rotationsIn(ward)).toEqual([])
  expect(rotationOf({ ...ward, period: week(0) }, 'ada')?.binds).toBe('firm')
})

test('a shift that is no longer in use is not laid', () => {
  const ward = produce(laid(), (draft) => {
    draft.shifts[0].until = addDays(week(4).start, 1)
    turnToPeriod(draft, week(4))
    continueRotations(draft)
  })
  expect(rowOf(ward, 'ada', 4)).toBe('EE-----')
})
