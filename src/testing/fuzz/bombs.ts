// Small files that ask for a great deal, which chance would seldom make. Each is a change to a reader's own file.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'

type Bomb = readonly [reader: string, make: (file: Uint8Array) => Uint8Array]

const SHEET = 'xl/worksheets/sheet1.xml'
const times = (length: number, make: (at: number) => string): string =>
  Array.from({ length }, (_, at) => make(at)).join('')

function swap(reader: string, old: string | RegExp, fresh: () => string, part?: string): Bomb {
  const swapped = (bytes: Uint8Array): Uint8Array => {
    const text = strFromU8(bytes)
    if (text.search(old) < 0) throw new Error(`${reader} does not hold ${String(old)}.`)
    return strToU8(text.replace(old, fresh))
  }
  if (!part) return [reader, swapped]
  return [
    reader,
    (file): Uint8Array => zipSync({ ...unzipSync(file), [part]: swapped(unzipSync(file)[part]) }, { level: 1 }),
  ]
}

const entities = (): string => times(9, (at) => `<!ENTITY e${at + 1} "${`&e${at};`.repeat(10)}">`)
const odsRow = (rows: number, columns: number): string =>
  `<table:table-row table:number-rows-repeated="${rows}"><table:table-cell table:number-columns-repeated="${columns}" ` +
  'office:value-type="string"><text:p>E</text:p></table:table-cell></table:table-row></table:table>'
const far = '<Table><Row ss:Index="99999"><Cell ss:Index="20"><Data ss:Type="String">E</Data></Cell></Row></Table>'

export const BOMBS: readonly Bomb[] = [
  swap(
    'small.ros',
    /<SchedulingPeriod ID="/,
    () => `<!DOCTYPE a [<!ENTITY e0 "x">${entities()}]><SchedulingPeriod ID="&e9;`,
  ),
  swap('small.ros', '<Skills>', () => `${'<a>'.repeat(50_000)}${'</a>'.repeat(50_000)}<Skills>`),
  swap('small.ros', '2027-02-07', () => '9999-12-31'),
  swap('small.ros', '660', () => `${'1'.repeat(200_000)}x`),
  swap('version-1.ward.json', /\[\{"start":"2027-03-15"/, () => '[{"start":"2027-03-22"'),
  swap('small.txt', /^/, () => `${'\r'.repeat(300_000)} ${'\n'.repeat(300_000)}x`),
  swap('across.csv', /$/, () => '\n'.repeat(15e6)),
  swap('across.csv', /$/, () => `\n${'a,'.repeat(9e6)}`),
  swap('across.csv', 'Ada', () => `A${' '.repeat(300_000)}da`),
  swap('across.csv', 'Ada', () => `${'"a"b'.repeat(100_000)}`),
  swap('names', 'Ada', () => `A${','.repeat(300_000)}da ${'1'.repeat(300_000)}`),
  swap('book.xlsx', /<dimension [^>]*>/, () => '<dimension ref="A1:XFD1048576"/>', SHEET),
  swap('book.xlsx', 'A1:C1', () => 'A1:XFD1048576', SHEET),
  swap('book.xlsx', '<cols>', () => '<cols><col min="1" max="2000000000" hidden="1"/>', SHEET),
  swap(
    'book.xlsx',
    '</sheetData>',
    () => '</sheetData><hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>',
    SHEET,
  ),
  swap('book.xlsx', '<c r="A4"', () => '<c r="A0"', SHEET),
  swap('book.xlsx', '<row r="7"', () => '<row hidden="1" r="2000000000"', SHEET),
  swap('book.ods', '</table:table>', () => odsRow(100_000, 16_000), 'content.xml'),
  swap('book.ods', '<text:p>', () => '<text:p><text:s text:c="500000000"/>', 'content.xml'),
  swap(
    'across.csv',
    /^[^]*/,
    () => '<table><tr><td colspan="999999999" rowspan="999999999">E</td></tr><tr><td>L</td></tr></table>',
  ),
  swap(
    'across.csv',
    /^[^]*/,
    () =>
      `<?xml version="1.0"?><Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">${times(90, (at) => `<Worksheet ss:Name="S${at}">${far}</Worksheet>`)}</Workbook>`,
  ),
]
