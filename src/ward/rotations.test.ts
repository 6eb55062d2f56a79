import { expect, test } from 'vitest'
import { readWard } from '../formats/ward-file'
import { setLetter } from '../references/lettering'
import { removeNurse, removeShift } from '../references/removal'
import { on, rowOf, weekOf } from '../testing/editing'
import { addDays, datesOf } from './calendar'
import { cellAt, changeCell } from './cells'
import { neighbourPeriod, turnToPeriod } from './periods'
import { addRotation, changeRotation, removeWeek, setWeekStart, withCodes } from './rotation-edits'
import { continueRotations, layRotations, rotationCode } from './rotations'
import type { Rotation, Ward } from './schema'
import { addTail } from './shift-edits'

const weeksOf = (text: string) => text.split(' ').map((week) => week.split('').map((code) => code.replace('-', '')))
const textOf = (weeks: string[][]) => weeks.map((week) => week.map((code) => code || '-').join('')).join(' ')
const only = (ward: Ward) => (ward.rotations ?? [])[0]

function rotating(pattern = 'EEE--Nn --LLL-- E-----E') {
  const ward = weekOf()
  const places = ['ann', 'bea'].map((nurse, week) => ({ nurse, week }))
  addRotation(ward, weeksOf(pattern), places, 'prefer')
  return ward
}

function turn(ward: Ward, direction: 1 | -1) {
  turnToPeriod(ward, neighbourPeriod(ward, direction))
  continueRotations(ward)
  return [rowOf(ward, 'ann'), rowOf(ward, 'bea')]
}

function codesOfAnn(ward: Ward) {
  return datesOf({ start: '2027-02-01', end: '2027-04-01' }).map((date) => rotationCode(ward, 'ann', date))
}

test('it runs on from period to period, and writes no past', () => {
  const ward = rotating()
  expect(turn(ward, -1)).toEqual(['-------', '-------'])
  expect(turn(ward, 1)).toEqual(['EEE--Nn', '--LLL--'])
  expect(turn(ward, 1)).toEqual(['--LLL--', 'E-----E'])
  expect(turn(ward, 1)).toEqual(['E-----E', 'EEE--Nn'])
  expect(rotationCode(ward, 'ann', addDays('2027-02-06', 21 * 100))).toBe('N')
})

test('a row that already has shifts is left alone until the planner asks', () => {
  const ward = rotating()
  changeCell(ward, on('ann', 3), { code: 'L' })
  continueRotations(ward)
  expect(rowOf(ward, 'ann')).toBe('---L---')
  layRotations(ward)
  expect(rowOf(ward, 'ann')).toBe('EEE--Nn')
})

test('it gives way to locks, leave, promises and dates on the staff, and a night of two cells gives way whole', () => {
  const ward = rotating()
  changeCell(ward, on('ann', 0), { locked: true })
  changeCell(ward, on('ann', 1), { requests: [{ wants: 'not', days: ['E'], weight: 'must' }] })
  changeCell(ward, on('ann', 2), { requests: [{ wants: 'not', days: ['E'], weight: 20 }] })
  changeCell(ward, on('ann', 6), { code: 'A' })
  ward.nurses[1].leaves = on('bea', 3).date
  layRotations(ward)
  expect([rowOf(ward, 'ann'), rowOf(ward, 'bea')]).toEqual(['--E---A', '--LL---'])
})

test('rotations alone do not make a period planned while other nurses wait for their shifts', () => {
  const ward = rotating()
  ward.nurses.push({ id: 'cas', name: 'Cas', groups: [] })
  layRotations(ward)
  turn(ward, 1)
  expect([ward.plannedPeriods, cellAt(ward, 'cas', on('cas', 2).date)]).toEqual([undefined, {}])
})

test.each([1, 3, 6])('every date keeps its shift when weeks begin on day %i', (weekday) => {
  const ward = rotating()
  setWeekStart(ward, weekday)
  expect(codesOfAnn(readWard(ward))).toEqual(codesOfAnn(rotating()))
})

test('a change in a later period keeps each nurse in the same week', () => {
  const ward = rotating()
  turn(ward, 1)
  changeRotation(ward, only(ward).id, { weeks: [...only(ward).weeks, ...weeksOf('LL-----')] })
  removeWeek(ward, only(ward), 0)
  layRotations(ward)
  expect([rowOf(ward, 'ann'), rowOf(ward, 'bea')]).toEqual(['--LLL--', 'E-----E'])
})

test('a nurse who joins a rotation leaves the last one', () => {
  const ward = rotating()
  addRotation(ward, weeksOf('LLLLL--'), [{ nurse: 'ann', week: 0 }], 'firm')
  expect(readWard(ward).rotations?.map(({ places }) => places.map(({ nurse }) => nurse))).toEqual([['bea'], ['ann']])
})

test('patterns follow changes to the shifts and the nurses', () => {
  const ward = rotating()
  setLetter(ward, ward.shifts[0], 'V')
  addTail(ward, ward.shifts[2])
  expect(removeShift(ward, 'N').rotations.emptied).toEqual([only(ward).id])
  expect(removeNurse(ward, 'ann').rotations.left).toEqual([only(ward).id])
  expect(textOf(only(readWard(ward)).weeks)).toBe('VVV---- --LLLl- V-----V')
})

test('a night of two cells is typed and removed whole, over the seam too', () => {
  const { shifts } = weekOf()
  const typed = withCodes(shifts, weeksOf('EE----- -------'), [[13, 'N']])
  expect(textOf(typed)).toBe('nE----- ------N')
  expect(textOf(withCodes(shifts, typed, [[0, 'L']]))).toBe('LE----- -------')
})

test.each<[Partial<Rotation>, string]>([
  [{ weeks: weeksOf('X------ -------') }, 'no shift “X”'],
  [{ weeks: weeksOf('E-') }, 'Rotation “1”: “weeks.0”'],
  [{ start: '2027-02-02' }, 'a Tuesday, but the ward’s weeks start on Monday'],
  [{ places: [{ nurse: 'zoe', week: 0 }] }, 'no nurse “zoe”'],
  [{ places: [{ nurse: 'ann', week: 3 }] }, 'its weeks count from 0 to 2'],
  [{ places: [0, 1].map((week) => ({ nurse: 'ann', week })) }, 'ann has more than one place'],
])('a file with %j is refused', (change, words) => {
  const ward = rotating()
  Object.assign(only(ward), change)
  expect(() => readWard(ward)).toThrow(words)
})
