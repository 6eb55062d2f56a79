import { expect, test } from 'vitest'
import { demo } from '../samples/demo'
import type { Ward } from '../ward/schema'
import { FileError } from './file-error'
import { readWard, wardFileText } from './ward-file'

test('a ward file has one nurse or cell to a line, and reads back the same', () => {
  const text = wardFileText(demo())
  expect(text).toContain('\n    {"id":"bram","name":"Bram de Wit","groups":["long"],"hoursPerWeek":36},\n')
  expect(text).toContain('\n      "2027-02-08": {"code":"AL","locked":true},\n')
  expect(readWard(JSON.parse(text))).toEqual(demo())
})

const set = (target: object, change: object) => Object.assign(target, change)

test.each<[string, (ward: Ward) => unknown]>([
  ['saved by a newer Wardroster (file version 99', (ward) => set(ward, { version: 99, novelty: true })],
  ['The ward: “shifts” is missing.', (ward) => set(ward, { shifts: undefined })],
  ['The ward has an entry “colour” that Wardroster does not know.', (ward) => set(ward, { colour: 1 })],
  ['“period.end” (“28/02/2027”) is not a date written as YYYY-MM-DD.', (ward) => (ward.period.end = '28/02/2027')],
  ['The period ends on 2027-01-01, before it starts', (ward) => (ward.period.end = '2027-01-01')],
  ['The period has 731 days, and the most is 400.', (ward) => (ward.period.end = '2029-01-31')],
  ['is not a time zone', (ward) => (ward.timeZone = 'Amsterdam')],
  ['Shift “Early”: “minutes” should be a number, not “480”.', (ward) => set(ward.shifts[0], { minutes: '480' })],
  ['Shift “E”: The ward has no shift “e”.', (ward) => (ward.shifts[0].tail = 'e')],
  ['Two shifts have the code “E”.', (ward) => (ward.shifts[1].code = 'E')],
  ['Two nurses have the id “anouk”.', (ward) => (ward.nurses[1].id = 'anouk')],
  ['Nurse “Bram de Wit”: “hoursPerWeek” is 360, and the most is 168.', (ward) => (ward.nurses[1].hoursPerWeek = 360)],
  ['Nurse “Bram de Wit”: The ward has no group “x”.', (ward) => ward.nurses[1].groups.push('x')],
  [
    'The nurse leaves on 2027-02-01, before',
    (ward) => set(ward.nurses[1], { joins: '2027-02-09', leaves: '2027-02-01' }),
  ],
  ['Cover line “E”: On Mondays it needs at least 4 nurses but at most 3.', (w) => (w.cover[0].weekdays[0].least = 4)],
  ['Cover line “E”: The ward has no shift “X”.', (ward) => (ward.cover[0].counts = { shifts: ['X'] })],
  ['Rule “r1”: There is no kind of rule called “magic”.', (ward) => (ward.rules[0].kind = 'magic')],
  ['Rule “r1”: “margin” is missing.', (ward) => delete ward.rules[0].fields.margin],
  ['Rule “r1”: A rule of the kind “contract-hours” has no field “x”.', (ward) => (ward.rules[0].fields.x = 1)],
  ['Rule “r1”: The ward has no nurse “x”.', (ward) => (ward.rules[0].who = { nurse: 'x' })],
  ['Rule “r1”: “weight” is -1, and must be at least 0.', (ward) => (ward.rules[0].weight = -1)],
  ['Rule “r2”: A night can lift only a most', (ward) => (ward.rules[1].fields.range = { least: 1 })],
  ['Rule “r3”: “range” has a least above its most.', (ward) => (ward.rules[2].fields.range = { least: 3, most: 2 })],
  ['Rule “r3”: The ward has no shift “@nights”.', (ward) => (ward.rules[2].fields.of = ['@nights'])],
  ['Hana Sato, 2027-02-08: The ward has no shift “X”.', (ward) => (ward.cells.hana['2027-02-08'].code = 'X')],
  ['The cell of “hana” on 8 Feb (“8 Feb”) is not a date', (ward) => (ward.cells.hana['8 Feb'] = {})],
  ['There are cells for a nurse “x”, who is not in the ward.', (ward) => (ward.cells.x = {})],
])('refuses with: %s', (sentence, spoil) => {
  const ward = demo()
  spoil(ward)
  expect(() => readWard(ward)).toThrow(FileError)
  expect(() => readWard(ward)).toThrow(sentence)
})
