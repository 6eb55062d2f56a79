import { read, utils, type CellObject } from '@e965/xlsx'
import { expect, test } from 'vitest'
import { smallWard } from '../../testing/small-ward'
import type { Ward } from '../../ward/schema'
import { payrollCsv, payrollWorkbook } from './payroll'

const NAME = '=SUM(A1); "Ann"'
const HEADINGS =
  'Name,From,Until,Due,Worked,Night hours,Sunday hours,Holiday hours,Leave,Sick,Study,Other absence,Balance before,Corrections,Paid out,Balance'
// Three shifts and a day of leave. Saturday's night has 7 hours at night and on Sunday, and Monday is a holiday.
// The balance is 3 + 24 + 8 - 37.5 + 0.25 - 2.
const HOURS = [37.5, 24, 7, 7, 8, 8, 0, 0, 0, 3, 0.25, 2, -4.25]

function week(): Ward {
  const ward = smallWard({ Ann: 'EEA--Nn', Bea: '-------' }, '')
  ward.holidays = [{ date: '2027-02-01', name: '' }]
  ward.nurses[1].leaves = '2027-01-31'
  Object.assign(ward.nurses[0], {
    name: NAME,
    hoursPerWeek: 37.5,
    balance: { on: '2027-02-01', hours: 3 },
    adjustments: [
      { on: '2027-02-03', hours: 0.25, kind: 'correction' },
      { on: '2027-02-07', hours: -2, kind: 'payout' },
    ],
  })
  return ward
}

test('the workbook has numbers, dates and a name that is no formula, and no line for a leaver', async () => {
  const ward = week()
  const sheet = read(await payrollWorkbook(ward, ward.period)).Sheets.Hours
  // Excel counts 1 February 2027 as day 46,419.
  expect(utils.sheet_to_json(sheet, { header: 1 })).toEqual([HEADINGS.split(','), [NAME, 46_419, 46_425, ...HOURS]])
  const name = sheet.A2 as CellObject
  expect([name.t, name.f]).toEqual(['s', undefined])
})

test.each([
  ['comma', 'de-DE', ',', '.'],
  ['semicolon', 'en-GB', ';', ','],
  ['tab', 'en-GB', '\t', '.'],
  ['tab', 'de-DE', '\t', ','],
] as const)('CSV with a %s, in %s, reads back', (separator, locale, between, point) => {
  const ward = week()
  const text = new TextDecoder(separator === 'tab' ? 'utf-16le' : 'utf-8').decode(
    payrollCsv(ward, ward.period, separator, locale),
  )
  const { Sheet1: sheet } = read(text, { type: 'string', raw: true, FS: between }).Sheets
  expect(utils.sheet_to_json(sheet, { header: 1 })).toEqual([
    HEADINGS.split(','),
    [`'${NAME}`, '2027-02-01', '2027-02-07', ...HOURS.map((hours) => hours.toFixed(2).replace('.', point))],
  ])
})
