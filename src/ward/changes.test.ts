import { produce } from 'immer'
import { expect, test } from 'vitest'
import { on, rowOf, weekOf } from '../testing/editing'
import { cellAt, changeCell } from './cells'
import { changeTerms, moveChange, removeChange, setListed, type When } from './changes'
import { offeredShifts } from './letters'
import { endGroup } from './membership'
import { nurseOn, shiftOn } from './on-date'
import type { Nurse } from './schema'
import { addCoverLine } from './cover-edits'
import { addShift } from './shift-edits'
import { changeTime, setShiftDates } from './shift-terms'

const [JAN, FEB, MAR, APR] = ['2027-01-01', '2027-02-01', '2027-03-01', '2027-04-01']
const from = (date: string): When => ({ from: date, shown: date })
const ada = (more?: Partial<Nurse>): Nurse => ({ id: 'ada', name: 'Ada', hoursPerWeek: 40, groups: [], ...more })
const byMonth = <Key extends keyof Nurse>(nurse: Nurse, key: Key) =>
  [JAN, FEB, MAR, APR].map((date) => nurseOn(nurse, date)[key])

test('edits on one date are one change, and a change back to what held is none', () => {
  const nurse = produce(ada(), (draft) => {
    changeTerms(draft, { hoursPerWeek: 20 }, from(FEB))
    changeTerms(draft, { hoursPerWeek: undefined, daysPerWeek: 3 }, from(FEB))
    setListed(draft, 'cannotWork', 'N', true, from(FEB))
  })
  expect(nurse).toEqual(ada({ changes: [{ from: FEB, hoursPerWeek: null, daysPerWeek: 3, cannotWork: ['N'] }] }))
  const back = produce(nurse, (draft) => {
    changeTerms(draft, { hoursPerWeek: 40, daysPerWeek: undefined }, from(FEB))
    setListed(draft, 'cannotWork', 'N', false, from(FEB))
  })
  expect(back).toStrictEqual(ada())
})

test('a later change of hours stands, even through a slip that equals it', () => {
  const nurse = ada({ changes: [{ from: APR, hoursPerWeek: 20 }] })
  changeTerms(nurse, { hoursPerWeek: 20 }, from(FEB))
  changeTerms(nurse, { hoursPerWeek: 30 }, from(FEB))
  expect(byMonth(nurse, 'hoursPerWeek')).toEqual([40, 30, 30, 20])
})

test('a correction reaches as far back as the shown value has held', () => {
  const nurse = ada({
    changes: [
      { from: FEB, hoursPerWeek: 20 },
      { from: MAR, groups: ['red'] },
    ],
  })
  changeTerms(nurse, { hoursPerWeek: 24 }, { shown: APR })
  setListed(nurse, 'groups', 'senior', true, { shown: APR })
  expect(byMonth(nurse, 'hoursPerWeek')).toEqual([40, 24, 24, 24])
  expect(byMonth(nurse, 'groups')).toEqual([['senior'], ['senior'], ['red', 'senior'], ['red', 'senior']])
  changeTerms(nurse, { hoursPerWeek: 40 }, { shown: APR })
  expect(nurse.changes).toEqual([{ from: MAR, groups: ['red', 'senior'] }])
})

test('a group that is joined outlasts a later change of another, and goes with its own change', () => {
  const nurse = ada({ changes: [{ from: APR, groups: ['red'] }] })
  setListed(nurse, 'groups', 'senior', true, from(FEB))
  moveChange(nurse, FEB, MAR)
  expect(byMonth(nurse, 'groups')).toEqual([[], [], ['senior'], ['red', 'senior']])
  removeChange(nurse, MAR)
  expect(nurse.changes).toEqual([{ from: APR, groups: ['red'] }])
})

test('a change that is moved past another keeps only what it was about', () => {
  const nurse = ada()
  setListed(nurse, 'groups', 'senior', true, from(FEB))
  setListed(nurse, 'groups', 'red', true, from(MAR))
  changeTerms(nurse, { hoursPerWeek: 20 }, from(FEB))
  moveChange(nurse, FEB, APR)
  expect(byMonth(nurse, 'groups')).toEqual([[], [], ['red'], ['red', 'senior']])
  expect(byMonth(nurse, 'hoursPerWeek')).toEqual([40, 40, 40, 20])
})

test('a nurse who joins on or after the date gets no history', () => {
  const nurse = ada({ joins: MAR })
  changeTerms(nurse, { hoursPerWeek: 20 }, from(FEB))
  setListed(nurse, 'groups', 'red', true, from(MAR))
  expect(nurse).toEqual(ada({ joins: MAR, hoursPerWeek: 20, groups: ['red'] }))
})

test('new times from a date leave the mark of a night, and the paid hours of later times, alone', () => {
  const ward = weekOf()
  addShift(ward)
  const shift = ward.shifts[5]
  shift.changes = [{ from: APR, times: { start: '08:00', end: '16:00' } }]
  changeTime(shift, 'start', '22:00', from(FEB))
  changeTime(shift, 'end', '05:00', from(FEB))
  expect([JAN, FEB, APR].map((date) => shiftOn(shift, date).minutes / 60)).toEqual([8, 7, 8])
  expect(shift.night).toBeUndefined()
})

test('a shift that ends takes its cover, and its later cells and requests, with it', () => {
  const ward = weekOf('Nn--Nn-')
  addCoverLine(ward, { shifts: ['N'] }, { least: 1 })
  addCoverLine(ward, { shifts: ['N', 'E'] }, { least: 1 })
  changeCell(ward, on('bea', 3), { requests: [{ wants: 'this', days: ['N'], weight: 'must' }] })
  setShiftDates(ward, 'N', { until: FEB })
  expect([rowOf(ward, 'ann'), cellAt(ward, 'bea', '2027-02-04')]).toEqual(['Nn-----', {}])
  expect(ward.cover.map(({ until }) => until)).toEqual([FEB, undefined])
  expect(offeredShifts({ ...ward, period: { start: MAR, end: MAR } }).map(({ code }) => code)).not.toContain('N')
  setShiftDates(ward, 'N', { until: undefined })
  expect(ward.cover[0].until).toBeUndefined()
})

test('a group that ends has nobody after that day, not even one who was to join it', () => {
  const ward = weekOf()
  ward.nurses = [ada({ groups: ['red'] }), ada({ id: 'bo', changes: [{ from: APR, groups: ['red'] }] })]
  addCoverLine(ward, { shifts: ['E'] }, { least: 1 }, 'red')
  endGroup(ward, 'red', '2027-02-28')
  expect(ward.nurses.map((nurse) => byMonth(nurse, 'groups').map(String))).toEqual([
    ['red', 'red', '', ''],
    ['', '', '', ''],
  ])
  expect(ward.cover[0].until).toBe('2027-02-28')
})
