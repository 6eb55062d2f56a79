import { strFromU8, unzipSync } from 'fflate'
import ICAL from 'ical.js'
import { expect, test } from 'vitest'
import { demo } from '../../samples/demo'
import { changeCell } from '../../ward/cells'
import type { Ward } from '../../ward/schema'
import { calendarZip, nurseCalendar } from './calendar'

const NOW = new Date('2027-01-20T10:00:00Z')

function wardWith(cells: Record<string, string>) {
  const ward = { ...demo(), period: { start: '2027-03-01', end: '2027-10-31' }, cells: {} }
  for (const [date, code] of Object.entries(cells)) changeCell(ward, { nurse: ward.nurses[0].id, date }, { code })
  return ward
}

function eventsOf(ward: Ward, now = NOW, nurse = 0) {
  const calendar = ICAL.Component.fromString(strFromU8(nurseCalendar(ward, ward.nurses[nurse], now)))
  return calendar.getAllSubcomponents('vevent').map((component) => {
    const { uid, sequence, summary, description, startDate, endDate } = new ICAL.Event(component)
    const isCancelled = component.getFirstPropertyValue('status') === 'CANCELLED'
    return {
      uid,
      sequence,
      description,
      isCancelled,
      words: `${summary} ${startDate.toString()} ${endDate.toString()}`,
    }
  })
}

const shown = (events: ReturnType<typeof eventsOf>) =>
  events.filter(({ isCancelled }) => !isCancelled).map(({ words }) => words)

test('shifts are right across midnight and both changes of the clocks, and leave takes the whole day', () => {
  const ward = wardWith({ '2027-03-27': 'N', '2027-03-29': 'E', '2027-04-01': 'AL', '2027-10-30': 'N' })
  expect(shown(eventsOf(ward))).toEqual([
    // 23:00 to 07:00 in Amsterdam is seven hours in March, and nine in October.
    'Night 2027-03-27T22:00:00Z 2027-03-28T05:00:00Z',
    'Early 2027-03-29T05:00:00Z 2027-03-29T14:00:00Z',
    'Annual leave 2027-04-01 2027-04-02',
    'Night 2027-10-30T21:00:00Z 2027-10-31T06:00:00Z',
  ])
})

test.each([
  [{ start: '16:30', end: '09:00' }, undefined],
  [
    { start: '16:30', end: '00:00' },
    { start: '00:00', end: '09:00' },
  ],
])('a night of two cells is one event, also at either end of the period', (times, tailTimes) => {
  const ward = wardWith({
    '2027-02-28': 'X',
    '2027-03-01': 'x',
    '2027-03-05': 'X',
    '2027-03-06': 'x',
    '2027-10-31': 'X',
  })
  const night = { ...ward.shifts[0], name: 'Long' }
  ward.timeZone = 'Asia/Tokyo'
  ward.shifts.push({ ...night, code: 'X', times, tail: 'x' }, { ...night, code: 'x', times: tailTimes })
  expect(shown(eventsOf(ward))).toEqual([
    'Long 2027-03-05T07:30:00Z 2027-03-06T00:00:00Z',
    'Long 2027-10-31T07:30:00Z 2027-11-01T00:00:00Z',
  ])
})

test('a second import updates the first, also where a shift became a day off and the ward was renamed', () => {
  const first = eventsOf({ ...wardWith({ '2027-03-01': 'E', '2027-03-02': 'E' }), id: 'w' })
  const changed = { ...wardWith({ '2027-03-02': 'AL', '2027-03-03': 'N' }), id: 'w', name: 'Renamed' }
  const second = eventsOf(changed, new Date(NOW.getTime() + 1000))
  const phone = new Map(first.map((event) => [event.uid, event]))
  for (const event of second) if (event.sequence > (phone.get(event.uid)?.sequence ?? -1)) phone.set(event.uid, event)
  expect([...phone.values()]).toEqual(second)
  expect(shown(second)).toHaveLength(2)
})

test('no id is shared between days, nurses or wards', () => {
  const ward = demo()
  const wards = [ward, { ...ward, name: 'Other' }, { ...ward, id: 'a' }, { ...ward, id: 'b' }]
  const ids = wards.flatMap((one) => [0, 1].flatMap((nurse) => eventsOf(one, NOW, nurse).map(({ uid }) => uid)))
  expect(new Set(ids).size).toBe(4 * 2 * 28)
})

test('names stay text, and each nurse has a separate file in the zip', () => {
  const ward = wardWith({ '2027-03-01': 'E' })
  const name = 'a, "b"; <c>\\\nEND:VEVENT'
  for (const [at, text] of [name, '../Ann', 'ann', 'Ann'].entries()) ward.nurses[at].name = text
  ward.shifts[0].name = name
  const [event] = eventsOf(ward)
  expect(event.description).toBe(`${name}, ${ward.name}`)
  expect(event.words).toContain(name)
  const files = Object.keys(
    unzipSync(calendarZip({ ...ward, period: { start: '2027-03-01', end: '2027-03-02' } }, NOW)),
  )
  expect(new Set(files.map((file) => file.toLowerCase())).size).toBe(ward.nurses.length)
  expect(files.join()).not.toMatch(/[\\/<"\n]/)
})

test('an event has the times that hold on its own day', () => {
  const ward = wardWith({ '2027-03-01': 'E', '2027-03-02': 'E' })
  const changes = [{ from: '2027-03-02', times: { start: '08:00', end: '14:00' } }]
  ward.shifts = ward.shifts.map((shift) => (shift.code === 'E' ? { ...shift, changes } : shift))
  // Amsterdam is an hour ahead.
  expect(shown(eventsOf(ward))).toEqual([
    'Early 2027-03-01T06:00:00Z 2027-03-01T15:00:00Z',
    'Early 2027-03-02T07:00:00Z 2027-03-02T13:00:00Z',
  ])
})
