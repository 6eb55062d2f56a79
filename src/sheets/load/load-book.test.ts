import { CFB } from '@e965/xlsx'
import { unzipSync, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { delimited, grid, readBytes, summaryOf, workbookOf } from '../../testing/sheets'
import { SHEET_LIMITS } from '../book'
import { decodeAs } from './encoding'
import { loadBook } from './load-book'

const utf8 = (text: string) => new TextEncoder().encode(text)
const textsOf = async (bytes: Uint8Array) =>
  (await loadBook('file', bytes)).sheets[0].rows.map((row) => Array.from(row, (cell) => cell?.text ?? ''))

/** The platform can only decode, so this looks each character up among all that the encoding can write. */
function encoded(text: string, encoding: string): Uint8Array {
  const bytesOf = new Map<string, number[]>()
  for (let lead = 0xfe; lead >= 0x81; lead--) {
    for (let trail = 0x40; trail < 0xff; trail++)
      bytesOf.set(decodeAs(encoding, Uint8Array.of(lead, trail)), [lead, trail])
  }
  for (let byte = 0; byte < 256; byte++) bytesOf.set(decodeAs(encoding, Uint8Array.of(byte)), [byte])
  return Uint8Array.from(
    text.split('').flatMap((letter) => bytesOf.get(letter) ?? expect.fail(`No ${letter} in ${encoding}`)),
  )
}

test.each([
  ['windows-1252', 'Zoë Lecœur,Müller,D’Arcy,Åsa Höök,Iñigo'],
  ['windows-1252', 'René,Smith'],
  ['windows-1250', 'Łucja Wiśniewska,Šťastná,Grażyna Bąk'],
  ['windows-1251', 'Иванова Анна,Петрова Ольга,выходной'],
  ['shift_jis', '氏名,佐藤　花子,ｻﾝﾄｽ ﾏﾘｱ,日勤,夜勤,休み'],
  ['gbk', '姓名,王小明,李芳,白班,夜班,休息'],
  ['big5', '姓名,林曉嵐,陳美玲,白班,大夜,休假'],
  ['euc-kr', '이름,김민지,박서연,야간,휴무'],
])('text in %s is read right, or the right reading is offered', async (encoding, line) => {
  const book = await loadBook('file', encoded(line, encoding))
  const read = book.sheets[0].rows[0].map((cell) => cell?.text).join()
  if (book.encodings) expect(book.encodings.map(({ name }) => name)).toContain(encoding)
  else expect(read).toBe(line)
  if (encoding === 'windows-1252' || encoding === 'shift_jis') expect(book.encodings).toBeUndefined()
})

test.each([
  [
    'a title above semicolons, with commas in names',
    'Rota, ward 4\nHale, Ann;E;L\nOkoro, Bea;L;E',
    [['Rota, ward 4'], ['Hale, Ann', 'E', 'L'], ['Okoro, Bea', 'L', 'E']],
  ],
  ['a stated separator', 'sep=;\r\na;b,c\r\n', [['a', 'b,c']]],
  [
    'quotes and line breaks',
    '"Ann ""Nan""\nHale",E\nBea,L',
    [
      ['Ann "Nan"\nHale', 'E'],
      ['Bea', 'L'],
    ],
  ],
  [
    'a quote that never closes',
    '"Ann,E\nBea,L',
    [
      ['"Ann', 'E'],
      ['Bea', 'L'],
    ],
  ],
  ['text guarded against being a formula', `'=SUM(A1),"=""7-15""",'t Hart`, [['=SUM(A1)', '7-15', "'t Hart"]]],
  ['blanks typed as spaces', 'Ann,\u3000, \u00A0,E', [['Ann', '', '', 'E']]],
  [
    'a web page saved as a spreadsheet',
    '<html><table><tr><td>Zoë &amp; co</td><td>7-15</td></tr></table></html>',
    [['Zoë & co', '7-15']],
  ],
])('reads %s', async (_, text, rows) => {
  expect(await textsOf(utf8(text))).toEqual(rows)
})

test.each(['xlsx', 'xlsb', 'xls', 'xlml', 'ods', 'fods'] as const)('a roster reads the same from %s', async (type) => {
  const dates = [1, 2, 3, 4, 5].map((day) => ({ date: `2027-02-0${day}`, format: 'dd/mm/yyyy' }))
  const reading = await readBytes(
    workbookOf([{ rows: [['', ...dates], ...grid('Zoë Hale|E|E||L|N\nBea Okoro|L|L|E||N')] }], type),
  )
  expect(summaryOf(reading)).toEqual(['2027-02-01', 'Zoë Hale: E,E,,L,N', 'Bea Okoro: L,L,E,,N'])
})

test('an Excel 95 file is read in its code page', async () => {
  const bytes = workbookOf([{ rows: [['Zo# Lec%ur']] }], 'biff5')
  const at = Buffer.from(bytes).indexOf('Zo#')
  bytes.set(encoded('Zoë Lecœur', 'windows-1252'), at)
  expect(await textsOf(bytes)).toEqual([['Zoë Lecœur']])
})

test('a phonetic guide stored in a name is no part of it', async () => {
  const files = unzipSync(workbookOf([{ rows: [['NAME']] }]))
  const guided = '<c r="A1" t="inlineStr"><is><t>佐藤</t><rPh sb="0" eb="2"><t>サトウ</t></rPh></is></c>'
  const path = 'xl/worksheets/sheet1.xml'
  files[path] = utf8(new TextDecoder().decode(files[path]).replace(/<c r="A1".*?<\/c>/, guided))
  expect(await textsOf(zipSync(files))).toEqual([['佐藤']])
})

function passwordProtected(): Uint8Array {
  const { utils, write } = CFB as {
    utils: { cfb_new: () => object; cfb_add: (file: object, name: string, data: number[]) => void }
    write: (file: object) => number[]
  }
  const file = utils.cfb_new()
  for (const name of ['EncryptionInfo', 'EncryptedPackage']) utils.cfb_add(file, name, [4, 0, 4, 0, 64, 0, 0, 0])
  return Uint8Array.from(write(file))
}

test.each<[string, () => Uint8Array, RegExp]>([
  ['an empty file', () => utf8(' \n'), /empty/],
  ['a workbook that is cut short', () => workbookOf([{ rows: [['a']] }]).slice(0, 2000), /damaged/],
  ['a zip file of something else', () => zipSync({ 'letter.txt': utf8('Dear all') }), /not a spreadsheet/],
  ['junk that begins as a zip file does', () => utf8('PK\x03\x04 and no more'), /damaged/],
  ['a workbook with a password', passwordProtected, /password/],
  [
    'an .ods file with a password',
    () => zipSync({ 'META-INF/manifest.xml': utf8('<manifest:encryption-data/>'), 'content.xml': utf8('\x01') }),
    /password/,
  ],
  ['UTF-8 with a stray byte', () => Uint8Array.of(...utf8('Zoë,E\nBea,'), 0xff), /Line 2: A character/],
  ['a PDF', () => utf8('%PDF-1.7'), /a PDF/],
  ['a phone list', () => delimited(grid('Name|Phone\nAnn|2201\nBea|2202')), /No roster/],
  [
    'sales by day',
    () =>
      delimited([
        ['', 1, 2, 3, 4, 5, 6, 7],
        ...['North', 'South', 'West'].map((area, row) => [
          area,
          ...[1, 2, 3, 4, 5, 6, 7].map((day) => 500 + 97 * day + row),
        ]),
      ]),
    /No roster/,
  ],
  ['too large a file', () => new Uint8Array(SHEET_LIMITS.bytes + 1), /21 MB, and the most is 20 MB/],
  [
    'one that unpacks too large',
    () => zipSync({ 'xl/a.xml': new Uint8Array(SHEET_LIMITS.unpackedBytes + 1) }, { level: 1 }),
    /unpacks to more than 100 MB/,
  ],
  ['too many rows', () => utf8('a\n'.repeat(SHEET_LIMITS.rows + 1)), /more than 100,000 rows/],
  [
    'too many columns',
    () => workbookOf([{ rows: [Array.from({ length: SHEET_LIMITS.columns + 1 }, () => 'a')] }]),
    /more than 1,000 columns/,
  ],
])('refuses %s', async (_, bytes, cause) => {
  await expect(readBytes(bytes())).rejects.toThrow(cause)
})
