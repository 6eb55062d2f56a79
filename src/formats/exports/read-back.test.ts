import { strFromU8, unzipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { SAMPLES } from '../../samples/catalogue'
import { demo } from '../../samples/demo'
import { loadBook } from '../../sheets/load/load-book'
import { readBook } from '../../sheets/read-book'
import { Random } from '../../solver/random'
import { randomWard } from '../../testing/random-ward'
import { addDays, datesOf } from '../../ward/calendar'
import { changeCell, readRoster, writeRoster } from '../../ward/cells'
import { letterOf } from '../../ward/days'
import type { Ward } from '../../ward/schema'
import { requestCsv, rosterCsv } from './csv'
import { rosteredNurses } from './exported-roster'
import { usualPaper } from './print-setup'
import { requestWorkbook, rosterWorkbook } from './workbook'

function filled(ward: Ward, seed = 1) {
  const random = new Random(seed)
  const codes = ['', '', ...ward.shifts.map(({ code }) => code)]
  const row = () => datesOf(ward.period).map(() => codes[random.below(codes.length)])
  writeRoster(ward, Object.fromEntries(ward.nurses.map(({ id }) => [id, row()])))
  return ward
}

async function read(name: string, bytes: Uint8Array) {
  const { start, days, nurses, questions } = readBook(await loadBook(name, bytes), { today: '2031-09-09' })
  return { start, days, questions, nurses: nurses.map((nurse) => [nurse.name, ...nurse.cells].join('|')) }
}

async function expectToReadBack(ward: Ward) {
  const roster = readRoster(ward)
  const letters = new Map(ward.shifts.map((shift) => [shift.code, letterOf(shift)]))
  const expected = (letter: (code: string) => string) => ({
    start: ward.period.start,
    days: datesOf(ward.period).length,
    questions: [],
    nurses: rosteredNurses(ward).map(({ id, name }) => [name, ...roster[id].map(letter)].join('|')),
  })
  const [whole, empty] = [expected((code) => letters.get(code) ?? ''), expected(() => '')]
  const all = { absences: true, penalties: true }
  expect(await read('a.xlsx', await rosterWorkbook(ward, all)), 'workbook').toEqual(whole)
  expect(await read('a.xlsx', await requestWorkbook(ward)), 'request workbook').toEqual(empty)
  for (const separator of ['comma', 'semicolon', 'tab'] as const) {
    expect(await read('a.csv', rosterCsv(ward, separator, all)), separator).toEqual(whole)
    expect(await read('a.csv', requestCsv(ward, separator)), `requests, ${separator}`).toEqual(empty)
  }
}

test('notes go on a second sheet if asked for, as text, and the roster still reads back with no question', async () => {
  const ward = filled(demo())
  const plain = await read('a.xlsx', await rosterWorkbook(ward))
  for (const { id: nurse } of ward.nurses)
    for (const date of datesOf(ward.period).slice(0, 20))
      changeCell(ward, { nurse, date }, { times: { start: '07:10', end: '16:25' }, note: '=SUM(A1)' })
  const [without, noted] = [await rosterWorkbook(ward), await rosterWorkbook(ward, { notes: true })]
  const xmlOf = (bytes: Uint8Array): string =>
    Object.values(unzipSync(bytes)).reduce((all, file) => all + strFromU8(file), '')
  expect(xmlOf(without)).not.toMatch(/SUM|16:25/)
  expect(xmlOf(noted)).toMatch(/<t>07:10–16:25<\/t>.*<t>=SUM\(A1\)<\/t>/)
  expect(await read('a.xlsx', noted)).toEqual(plain)
})

describe('our own sheets read back cell for cell, with no question', () => {
  test.each(SAMPLES)('$name, as it comes and filled', async ({ load }) => {
    await expectToReadBack(await load())
    await expectToReadBack(filled(await load()))
  })

  test.each(Array.from({ length: 20 }, (_, seed) => seed))('random ward %i', async (seed) => {
    const ward = randomWard(seed, { nurses: 9, days: 36 })
    await expectToReadBack(seed % 3 === 0 ? ward : filled(ward, seed))
  })

  test.each([1, 2, 3, 4, 5, 7, 90])('a period of %i days', async (days) => {
    const ward = demo()
    ward.period.end = addDays(ward.period.start, days - 1)
    await expectToReadBack(filled(ward))
  })

  test.each(['1 2 3 4 5', 'Ea Day LD12 N8 Hol', '7-3 07 1/2 + -', '早 日 遅 夜 休', 'M T W F S'])(
    'the letters %s',
    async (letters) => {
      const ward = filled(demo())
      for (const [at, letter] of letters.split(' ').entries()) ward.shifts[at].letter = letter
      await expectToReadBack(ward)
    },
  )

  test('names that look like something else', async () => {
    const ward = filled(demo())
    const names = [
      '=SUM(A1)',
      '<b>',
      'Wit, de',
      'Ann "Nan" Lee',
      'Two\nlines',
      "'=1",
      '@home',
      'a;b',
      'Zoë 佐藤',
      'R&D',
      'Billie Holiday',
      '+31',
      'Twin',
      'Twin',
    ]
    for (const [at, name] of names.entries()) ward.nurses[at].name = name
    ward.name = '=May & <June>'
    await expectToReadBack(ward)
    expect(strFromU8(unzipSync(await rosterWorkbook(ward))['xl/worksheets/sheet1.xml'])).not.toContain('<f>')
    expect(strFromU8(rosterCsv(ward, 'comma'))).toContain("\r\n'=SUM(A1),")
  })
})

test('the kind of absence and the penalties are nowhere in a workbook, unless they are asked for', async () => {
  const ward = demo()
  const [leave] = ward.shifts.filter(({ kind }) => kind === 'absence')
  const words = async (options = {}) =>
    strFromU8(unzipSync(await rosterWorkbook(ward, options))['xl/sharedStrings.xml'])
  for (const secret of [leave.name, `>${leave.code}<`, 'Penalty']) {
    expect(await words()).not.toContain(secret)
    expect(await words({ absences: true, penalties: true })).toContain(secret)
  }
  expect(await words()).toContain('>Abs<')
  // Read back, the mark must not pass for one kind of absence.
  leave.letter = 'ABS'
  expect(await words()).toContain('>Abs*<')
})

test('a workbook is frozen and set to print, and its key reads back', async () => {
  const bytes = await rosterWorkbook(filled(demo()))
  const files = unzipSync(bytes)
  const sheet = strFromU8(files['xl/worksheets/sheet1.xml'])
  expect(sheet).toMatch(
    /<worksheet[^>]*><sheetPr><pageSetUpPr fitToPage="1"\/>.*state="frozen".*<\/sheetData><pageMargins[^>]*><pageSetup/,
  )
  const paper = { letter: 1, a4: 9 }[usualPaper()]
  expect(sheet).toContain(`paperSize="${paper}" orientation="landscape" fitToWidth="1" fitToHeight="1"`)
  expect(['en-US', 'en-GB'].map(usualPaper)).toEqual(['letter', 'a4'])
  expect(strFromU8(files['xl/workbook.xml'])).toContain("'Roster'!$A:$A,'Roster'!$1:$3")
  const { legend } = readBook(await loadBook('a.xlsx', bytes), { today: '2027-01-01' })
  expect(legend).toContainEqual({ code: 'N', meaning: 'Night 23:00–07:00' })
})
