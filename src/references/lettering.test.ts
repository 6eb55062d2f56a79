import { produce } from 'immer'
import { expect, test } from 'vitest'
import { randomWard } from '../testing/random-ward'
import { wardFault } from '../validation/ward-fault'
import { letterOf } from '../ward/days'
import { emptyWard } from '../ward/empty-ward'
import { addAbsence, addShift } from '../ward/shift-edits'
import { nameShift, setLetter } from './lettering'

test('a new letter leaves the old one nowhere, and the old letter brings the same ward back', () => {
  for (let seed = 1; seed <= 60; seed++) {
    const before = randomWard(seed)
    for (const [index, { code }] of before.shifts.entries()) {
      const after = produce(before, (ward) => setLetter(ward, ward.shifts[index], 'Zq'))
      expect(wardFault(after), `seed ${seed}`).toBeUndefined()
      expect(JSON.stringify(after)).toBe(JSON.stringify(before).replaceAll(`"${code}"`, '"Zq"'))
      expect(produce(after, (ward) => setLetter(ward, ward.shifts[index], code))).toEqual(before)
    }
  }
}, 60_000)

test('a new shift takes a free letter from its name, and keeps it when it is renamed', () => {
  const ward = emptyWard('', { start: '2027-02-01', end: '2027-02-07' })
  for (const [index, name] of ['Late', 'Long day'].entries()) {
    addShift(ward)
    nameShift(ward, ward.shifts[index], name)
  }
  nameShift(ward, ward.shifts[0], 'Evening')
  expect(ward.cover.map(({ counts }) => counts)).toEqual([{ shifts: ['L'] }, { shifts: ['LD'] }])
})

test('a letter that is another shift’s hidden code does not merge the two', () => {
  const ward = emptyWard('', { start: '2027-02-01', end: '2027-02-07' })
  addShift(ward)
  addAbsence(ward, 'day')
  ward.shifts[0].letter = 'E'
  setLetter(ward, ward.shifts[1], ward.shifts[0].code)
  expect(ward.shifts.map(letterOf)).toEqual(['E', 'A'])
  expect(wardFault(ward)).toBeUndefined()
})

test('what the planner said that a spreadsheet’s code means follows the shift to its new letter', () => {
  const ward = emptyWard('', { start: '2027-02-01', end: '2027-02-07' })
  addShift(ward)
  ward.sheetAnswers = { names: [], codes: [{ text: '7-15', code: ward.shifts[0].code }] }
  setLetter(ward, ward.shifts[0], 'V')
  expect(ward.sheetAnswers.codes).toEqual([{ text: '7-15', code: 'V' }])
})
