import { expect, test } from 'vitest'
import { say } from '../messages/translator'
import { emptyWard } from './empty-ward'
import { addAbsence, addShift, addTail, letterFault, looksLikeNight, setTime } from './shift-edits'

function wardOf(shifts: number) {
  const ward = emptyWard('', { start: '2027-02-01', end: '2027-02-07' })
  for (let count = 0; count < shifts; count++) addShift(ward)
  return ward
}

test('three new shifts fill the day, the last is a night, and each has its cover', () => {
  const { shifts, cover } = wardOf(3)
  expect(shifts.map(({ times, night }) => [times?.start, night])).toEqual([
    ['07:00', undefined],
    ['15:00', undefined],
    ['23:00', true],
  ])
  expect(cover.map(({ counts }) => counts)).toEqual(shifts.map(({ code }) => ({ shifts: [code] })))
})

test.each([
  ['19:00', '07:00', true],
  ['00:00', '08:00', true],
  ['16:00', '00:30', false],
  ['05:00', '13:00', false],
])('%s to %s is a night: %s', (start, end, isNight) => {
  expect(looksLikeNight({ start, end })).toBe(isNight)
})

test('new times keep the unpaid break and suggest a night, unless the planner has said otherwise', () => {
  const [shift] = wardOf(1).shifts
  shift.minutes = 450
  setTime(shift, 'start', '19:00')
  setTime(shift, 'end', '07:00')
  // Twelve hours less the half hour.
  expect(shift).toMatchObject({ minutes: 690, night: true })
  delete shift.night
  setTime(shift, 'end', '07:30')
  expect(shift.night).toBeUndefined()
})

test('a half day is leave that counts as worked, and is paid as a whole day', () => {
  const ward = wardOf(0)
  addAbsence(ward, 'day')
  ward.shifts[0].minutes = 450
  addAbsence(ward, 'half day', 'Half day')
  expect(ward.shifts[1]).toMatchObject({ code: 'H', minutes: 450, credit: 'contract', reason: 'leave', worked: true })
})

test('a second cell is filled in only where the next day is open', () => {
  const ward = wardOf(1)
  ward.nurses = [{ id: 'ann', name: 'Ann', groups: [] }]
  ward.cells.ann = {
    '2027-02-01': { code: 'A' },
    '2027-02-04': { code: 'A' },
    '2027-02-05': { code: '', locked: true },
  }
  addTail(ward, ward.shifts[0])
  expect(['2027-02-02', '2027-02-05'].map((date) => ward.cells.ann[date].code)).toEqual(['a', ''])
})

test('a letter is refused when it is taken or cannot be a code', () => {
  const ward = wardOf(2)
  ward.shifts[0].name = 'Early'
  const faultOf = (letter: string) => say(letterFault(ward, ward.shifts[1], letter) ?? '')
  expect(faultOf('A')).toBe('Early already has the letter A.')
  expect(['', '@', 'a b', 'LONG'].filter((letter) => !faultOf(letter))).toEqual([])
  expect(['B', 'a', '夜'].filter(faultOf)).toEqual([])
})
