import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { demo } from '../../samples/demo'
import { loadBook } from '../../sheets/load/load-book'
import { readBook } from '../../sheets/read-book'
import { changeCell } from '../../ward/cells'
import type { Shift } from '../../ward/schema'
import { nurseCalendar } from './calendar'
import { exportedRoster } from './exported-roster'
import { safeName } from './file-names'
import { rosterFile } from './roster-file'
import { rosterWorkbook } from './workbook'

function wardWith(shift: Partial<Shift>) {
  const ward = demo()
  ward.shifts.push({ ...ward.shifts[0], code: 'X', ...shift })
  changeCell(ward, { nurse: ward.nurses[0].id, date: ward.period.start }, { code: 'X' })
  return ward
}

const readBack = async (bytes: Uint8Array) => readBook(await loadBook('a.xlsx', bytes), { today: '2027-01-01' })

test('no control character reaches a calendar or a .roster file', () => {
  const name = 'Ver\vtab\0\x7F'
  const ward = { ...wardWith({ name }), name }
  for (const bytes of [nurseCalendar(ward, { ...ward.nurses[0], name }, new Date()), rosterFile(ward)]) {
    expect(strFromU8(bytes)).toContain('Ver tab')
    expect(strFromU8(bytes).replaceAll(/\r?\n/g, '')).not.toMatch(/\p{Cc}/u)
  }
})

test('a workbook keeps text that looks like its own escapes, and control characters', async () => {
  const ward = demo()
  const names = ['_x000D_ Jo', 'Al_x0041_x0042_', 'Ver\vtab']
  for (const [at, name] of names.entries()) ward.nurses[at].name = name
  const bytes = await rosterWorkbook(ward)
  expect(strFromU8(unzipSync(bytes)['xl/sharedStrings.xml'])).toContain('_x005F_x000D_ Jo')
  expect((await readBack(bytes)).nurses.slice(0, 3).map(({ name }) => name)).toEqual(names)
})

test('times after a right-to-left name are marked as left to right, and read back without the mark', async () => {
  const bytes = await rosterWorkbook(wardWith({ letter: 'ص', name: 'صباح' }))
  expect(strFromU8(unzipSync(bytes)['xl/sharedStrings.xml'])).toContain('صباح\u200E 07:00–16:00')
  expect((await readBack(bytes)).legend).toContainEqual({ code: 'ص', meaning: 'صباح 07:00–16:00' })
})

test('a name cannot turn a file’s extension round', () => {
  expect(safeName('\u202EAnn')).toBe('Ann')
})

test.each<[Partial<Shift>, string]>([
  [{ name: 'Study day', worked: true }, 'X'],
  [{ name: 'CPD', reason: 'study' }, 'X'],
  [{ name: 'Half day of leave', worked: true }, 'Abs'],
  [{ name: 'Sick on a course', worked: true }, 'Abs'],
  [{ name: 'Training', worked: true, reason: 'other' }, 'Abs'],
])('on the wall, the absence %o shows as %s', (shift, letter) => {
  expect(exportedRoster(wardWith({ kind: 'absence', ...shift })).rows[0].marks[0]?.letter).toBe(letter)
})
