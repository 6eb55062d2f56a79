// One sheet for each way in which wards date a roster. Today is 10 January 2027.
import { expect, test } from 'vitest'
import { say } from '../../messages/translator'
import { readBytes, workbookOf, type Grid, type SheetSpec } from '../../testing/sheets'
import { addDays, datesOf, weekdayOf } from '../../ward/calendar'

type Heading = Grid[number][number]
type Spelling = (date: string, at: number) => Heading

const day = (date: string) => Number(date.slice(8))
const month = (date: string) => Number(date.slice(5, 7))
const inLocale =
  (locale: string, options: Intl.DateTimeFormatOptions): Spelling =>
  (date) =>
    new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }).format(new Date(date))
const weekdays =
  (names: string, off = 0): Spelling =>
  (date) =>
    names.split(' ')[weekdayOf(addDays(date, off))]
const EN = weekdays('M T W T F S S')
const counting: Spelling = (_, at) => at + 1

interface Case extends Partial<SheetSpec> {
  title?: string
  file?: string
  from?: string
  to?: string
  header?: Spelling[]
}

async function read({ title = '', file, from = '2027-03-01', to = '2027-03-31', header = [day], ...more }: Case) {
  const dates = datesOf({ start: from, end: to })
  const nurses = ['Ann Reyes', 'Bea Okoro', 'Cas de Vries'].map((name, row) => [
    name,
    ...dates.map((_, at) => 'EELLNX'[(at + 2 * row) % 6]),
  ])
  const rows = [[title], ...header.map((spell) => ['', ...dates.map(spell)]), ...nurses]
  const reading = await readBytes(workbookOf([{ rows, ...more }]), undefined, file)
  return { ...reading, from, length: dates.length, asked: reading.questions.map(({ text }) => say(text)) }
}

test.each<[string, Case]>([
  ['the month in the title', { title: 'Ward 12 rota, March 2027' }],
  ['a number just before the month', { title: 'Ward 12 March 2027' }],
  ['the day of printing beside the month', { title: 'March 2027 (printed 15/02/2027, by May Hale)' }],
  ['the month in the sheet’s name', { name: 'Mar 27' }],
  ['the month in the file’s name', { file: 'rota_2027-03.xlsx' }],
  ['the month in one place and the year in another', { name: 'März', title: 'Dienstplan 2027' }],
  ['a Polish title', { title: 'Grafik marzec 2027' }],
  ['a Spanish title', { title: 'Turnos de marzo de 2027' }],
  ['a Russian title', { title: 'График на март 2027 г.' }],
  ['a year of Reiwa', { title: '令和９年３月　勤務表', header: [day, weekdays('月 火 水 木 金 土 日')] }],
  ['a year of the Republic of China', { title: '116年3月 班表', header: [day, weekdays('一 二 三 四 五 六 日')] }],
  ['a Buddhist year', { title: 'ตารางเวร มีนาคม 2570' }],
  ['a Korean title', { title: '2027년 3월 근무표' }],
  ['weekdays above the days', { title: '03/2027', header: [weekdays('Mo Di Mi Do Fr Sa So'), day] }],
  [
    'a file’s name that the title and the weekdays outvote',
    { title: 'March 2027', file: 'January 2027.xlsx', header: [day, EN] },
  ],
  ['last month’s final days first', { title: 'March 2027', from: '2027-02-24' }],
  ['December’s final days before January', { title: 'January 2027', from: '2026-12-27', to: '2027-01-31' }],
  ['the 21st to the 20th, titled by its end', { title: 'March 2027', from: '2027-02-21', to: '2027-03-20' }],
  [
    'the 21st to the 20th over New Year, with weekdays',
    { title: 'January 2027', from: '2026-12-21', to: '2027-01-20', header: [day, EN] },
  ],
  ['both months in the title', { title: 'December – January 2027', from: '2026-12-21', to: '2027-01-20' }],
  [
    'a header that counts the period’s days',
    { title: '8 March 2027 to 4 April 2027', from: '2027-03-08', to: '2027-04-04', header: [counting] },
  ],
  [
    'a count past 31, from a date in the title',
    { title: 'Six weeks from 8 March 2027', from: '2027-03-08', to: '2027-04-18', header: [counting] },
  ],
  [
    'a count above the real dates',
    {
      title: '2027',
      from: '2027-03-08',
      to: '2027-04-04',
      header: [counting, (date) => `${day(date)}/${month(date)}`],
    },
  ],
  [
    '28 days counted from a date',
    { title: 'From 8 March 2027', from: '2027-03-08', to: '2027-04-04', header: [counting, EN] },
  ],
  ['half a month', { title: 'March 2027', from: '2027-03-16' }],
  ['date cells that show only the day', { header: [(date) => ({ date, format: 'd' })] }],
  ['date cells that show only the weekday', { header: [(date) => ({ date, format: 'ddd' })] }],
  ['serial numbers', { header: [(_, at) => 46_447 + at] }],
  [
    'the month only where it changes',
    {
      title: '2027',
      from: '2027-02-15',
      to: '2027-03-14',
      header: [(date, at) => (at === 0 || day(date) === 1 ? `${month(date)}/${day(date)}` : day(date))],
    },
  ],
  [
    'French weekdays with the days, "mar." among them',
    { title: 'Mars 2027', header: [inLocale('fr', { weekday: 'short', day: 'numeric' })] },
  ],
  [
    'ordinals',
    { title: 'March 2027', header: [(date) => `${day(date)}${['th', 'st', 'nd', 'rd'][day(date) % 10] ?? 'th'}`] },
  ],
  ['timestamps', { header: [(date) => `${date} 00:00:00`] }],
  [
    'a leap February with no year in its cells',
    { title: '2028', from: '2028-02-20', to: '2028-03-10', header: [(date) => `${day(date)}.${month(date)}.`] },
  ],
  ...['en-US', 'en-GB', 'de', 'nl', 'fi', 'hu', 'pt-BR', 'ja', 'ko', 'ar-EG', 'cs', 'ru', 'es'].flatMap((locale) =>
    (['short', 'long'] as const).map((dateStyle): [string, Case] => [
      `${dateStyle} dates of ${locale}`,
      { header: [inLocale(locale, { dateStyle })] },
    ]),
  ),
])('reads %s', async (_, sheet) => {
  const { start, days, asked, from, length } = await read(sheet)
  expect({ start, days, asked }).toEqual({ start: from, days: length, asked: [] })
})

test.each<[string, Case, RegExp, string]>([
  ['no month', { header: [day, EN] }, /no month/, '2027-03-01'],
  ['no year', { title: 'March', header: [day, EN] }, /no year/, '2027-03-01'],
  ['no year in its dates', { header: [(date) => `${day(date)}-Mar`] }, /no year/, '2027-03-01'],
  [
    'a title that the weekdays contradict',
    { title: 'January 2027', name: 'March 2027', header: [day, EN] },
    /same month|weekdays/,
    '2027-03-01',
  ],
  [
    'weekdays that contradict everything',
    { title: 'March 2027', header: [day, weekdays('M T W T F S S', 2)] },
    /weekdays/,
    '2027-03-01',
  ],
  [
    'full dates that the weekdays contradict',
    { header: [(date) => date, weekdays('M T W T F S S', 2)] },
    /weekdays/,
    '2027-03-01',
  ],
  ['a title and a sheet’s name that disagree', { title: 'March 2027', name: 'May 2027' }, /same month/, '2027-03-01'],
  ['numbers that begin above 31', { header: [(_, at) => at + 36] }, /no month/, '2027-01-01'],
  ['31 days under the name of a shorter month', { title: 'April 2027' }, /./, '2027-03-01'],
  [
    'a period that may be named after either month',
    { title: 'January 2027', from: '2026-12-21', to: '2027-01-20' },
    /more than one way/,
    '2026-12-21',
  ],
  ['28 days that may count a period', { title: 'March 2027', to: '2027-03-28' }, /stop short/, '2027-03-01'],
  [
    'date cells left from an older copy',
    { title: 'May 2027', header: [(date) => ({ date, format: 'd' })] },
    /same month/,
    '2027-05-01',
  ],
])('asks about %s', async (_, sheet, question, offered) => {
  const { questions } = await read(sheet)
  expect(questions.map(({ text }) => say(text))).toEqual([expect.stringMatching(question)])
  expect(questions[0].choices.map(({ answers }) => answers.start)).toContain(offered)
})

test('the day of an export does not outweigh the first day in the title', async () => {
  expect(await read({ title: 'Mar 1 – 31, 2027. Exported: 2021-03-07' })).toMatchObject({ start: '2027-03-01' })
})

test('the 29th to the 31st of a template are dropped in February, hidden or empty', async () => {
  const days = Array.from({ length: 31 }, (_, at) => at + 1)
  const rows = (filled: number) => [
    ['February 2027'],
    ['', ...days],
    ...['Ann Reyes', 'Bea Okoro'].map((name) => [name, ...days.slice(0, filled).map(() => 'E')]),
  ]
  for (const sheet of [{ rows: rows(28) }, { rows: rows(31), hiddenColumns: [29, 30, 31] }]) {
    expect(await readBytes(workbookOf([sheet]))).toMatchObject({ start: '2027-02-01', days: 28, questions: [] })
  }
})

test('day and month order in a list is asked about when both fit', async () => {
  const rows = ['1/2/2027', '2/1/2027', '1/2/2027'].flatMap((date, at) =>
    ['Ann Reyes', 'Bea Okoro', 'Cas Lund'].map((name) => [`${name}${at > 1 ? 'e' : ''}`, date, 'EL'[at % 2]]),
  )
  const { questions } = await readBytes(workbookOf([{ rows: [['Name', 'Date', 'Shift'], ...rows] }]))
  expect(questions.map(({ about }) => about)).toEqual(['order'])
})
