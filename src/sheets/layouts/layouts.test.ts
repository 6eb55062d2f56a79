// One small sheet for each kind of layout that wards use. Most hold the same week of the same three nurses.
import { expect, test } from 'vitest'
import { say } from '../../messages/translator'
import { delimited, grid, readBytes, summaryOf, workbookOf, type SheetSpec } from '../../testing/sheets'
import type { LeftOut, ReadAnswers } from '../reading'

const ANN = 'E|E|L|L|||N'
const BEA = 'L||E|E|N|N|'
const CAS = 'N|N|||E|L|L'
const DATES = '1 Feb 2027|2 Feb 2027|3 Feb 2027|4 Feb 2027|5 Feb 2027|6 Feb 2027|7 Feb 2027'
const NURSES = `Ann Reyes|${ANN}\nBea Okoro|${BEA}\nCas de Vries|${CAS}`
const WEEK = ['2027-02-01', 'Ann Reyes: E,E,L,L,,,N', 'Bea Okoro: L,,E,E,N,N,', 'Cas de Vries: N,N,,,E,L,L']

const read = (text: string, more: Partial<SheetSpec> = {}, answers?: ReadAnswers) =>
  readBytes(workbookOf([{ rows: grid(text), ...more }]), answers)

test.each<[string, string, Partial<SheetSpec>?]>([
  [
    'number, grade and team before the name',
    `No|Grade|Team|Who|${DATES}\n101|RN|A|Ann Reyes|${ANN}\n102|EN|A|Bea Okoro|${BEA}\n103|RN|B|Cas de Vries|${CAS}`,
  ],
  [
    'grade and team after the name, and the name again at the right',
    `|||${DATES}|\nAnn Reyes|RN|E|${ANN}|Ann Reyes\nBea Okoro|EN|L|${BEA}|Bea Okoro\nCas de Vries|RN|E|${CAS}|Cas de Vries`,
  ],
  ['the name only at the right', `${DATES}|\n${ANN}|Ann Reyes\n${BEA}|Bea Okoro\n${CAS}|Cas de Vries`],
  [
    'given name and surname apart',
    `First name|Surname|${DATES}\nAnn|Reyes|${ANN}\nBea|Okoro|${BEA}\nCas|de Vries|${CAS}`,
  ],
  [
    'totals between the days and at the right',
    `February 2027\n|1|2|3|4|Wk 1|5|6|7|E|L\nAnn Reyes|E|E|L|L|32|||N|2|2\nBea Okoro|L||E|E|24|N|N||2|1\nCas de Vries|N|N|||20|E|L|L|1|2`,
  ],
  [
    'head counts above and below',
    `Early|1|1|1|1|1|0|0\n|${DATES}\nOn nights|1|1|0|0|1|1|1\n${NURSES}\nE|1|1|1|1|1|0|0\nOn duty|3|2|2|2|2|2|2`,
  ],
  [
    'team headings and empty rows',
    `|${DATES}\nRobins\nAnn Reyes|${ANN}\n\nBea Okoro|${BEA}\n\nWrens\nCas de Vries|${CAS}`,
  ],
  [
    'a heading merged across the days',
    `|${DATES}\nAnn Reyes|${ANN}\nUpstairs\nBea Okoro|${BEA}\nCas de Vries|${CAS}`,
    { merges: ['A3:H3'] },
  ],
  [
    'a legend and a note',
    `|${DATES}\nNotes||Audit|||Ward meeting\n${NURSES}\n\nE|Early|07:00-15:00\nL|Late\nSwaps go through Sister Hale`,
  ],
  [
    'a second table with no dates',
    `|${DATES}\n${NURSES}\n\nPhone|Extension|Bleep\nAnn Reyes|2201|a12\nBea Okoro|2202|b7`,
  ],
  [
    'a second table with the same dates',
    `|${DATES}\n${NURSES}\n\nHours|${DATES}\nAnn Reyes|8|8|8|8|||10\nBea Okoro|8||8|8|10|10|\nCas de Vries|10|10|||8|8|8`,
  ],
  [
    'a table of head counts with its own dates',
    `|${DATES}\n${NURSES}\n\nCover|${DATES}\nEarly|1|1|1|1|1|0|0\nLate|1|0|1|1|0|1|1`,
  ],
  [
    'the dates again for each team and at the foot',
    `|${DATES}\nAnn Reyes|${ANN}\nBea Okoro|${BEA}\n|${DATES}\nCas de Vries|${CAS}\n|${DATES}`,
  ],
  [
    'two rows a nurse, the second with hours',
    `|${DATES}\nAnn Reyes|${ANN}\n|8|8|8|8|||10\nBea Okoro|${BEA}\n|8||8|8|10|10|\nCas de Vries|${CAS}\n|10|10|||8|8|8`,
  ],
  [
    'two rows a nurse, one for days and one for nights',
    `|${DATES}\nAnn Reyes|E|E|L|L\n|||||||N\nBea Okoro|L||E|E\n|||||N|N\nCas de Vries|||||E|L|L\n|N|N`,
    { merges: ['A2:A3', 'A4:A5', 'A6:A7'] },
  ],
  [
    'merged cells',
    `|${DATES}\nAnn Reyes|E||L||||N\nBea Okoro|${BEA}\nCas de Vries|${CAS}`,
    { merges: ['B2:C2', 'D2:E2'] },
  ],
  ['a mistyped day', `February 2027\n|1|2|3|14|5|6|7\n${NURSES}`],
  ['a day typed twice in place of the next', `February 2027\n|1|2|3|3|5|6|7\n${NURSES}`],
  ['a hidden day', `|${DATES}\n${NURSES}`, { hiddenColumns: [3] }],
  ['a hidden row', `|${DATES}\n${NURSES}\nDee Gone|${ANN}`, { hiddenRows: [4] }],
  [
    'days down and nurses across',
    `Rota February 2027\nDay|Date|Ann Reyes|Bea Okoro|Cas de Vries|On duty\nMon|1|E|L|N|3\nTue|2|E||N|2\nWed|3|L|E||2\nThu|4|L|E||2\nFri|5||N|E|2\nSat|6||N|L|2\nSun|7|N||L|2`,
  ],
  ['weekdays alone, under a first date', `Week commencing 1 February 2027\n|Mon|Tue|Wed|Thu|Fri|Sat|Sun\n${NURSES}`],
])('%s', async (_, text, more) => {
  const reading = await read(text, more)
  expect(summaryOf(reading)).toEqual(WEEK)
  expect(reading.questions).toEqual([])
})

test('remarks between the weekdays and the day numbers are no nurses, where both rows are date cells', async () => {
  const shown = (format: string) => [1, 2, 3, 4, 5, 6, 7].map((day) => ({ date: `2027-02-0${day}`, format }))
  const rows = [['', ...shown('ddd')], ['Printed by Jo Marsh'], [], ['Name', ...shown('d')], ...grid(NURSES)]
  expect(summaryOf(await readBytes(workbookOf([{ name: 'February 2027', rows }])))).toEqual(WEEK)
})

const sentencesOf = (leftOut: readonly LeftOut[]) => leftOut.flatMap(({ text }) => text ?? []).map(say)

test('every row that is left out is named, and can be taken in', async () => {
  const text = `|${DATES}\nRobins\n${NURSES}\nE|1|1|1|1|1|0|0\n\n|${ANN}`
  const { leftOut, nurses } = await read(text)
  expect(sentencesOf(leftOut)).toEqual([
    'Row 2 (“Robins”) was taken as a heading.',
    'Row 6 (“E”) was taken as a row of figures.',
    'Row 8 has shifts but no name, and was left out.',
  ])
  expect(nurses[0].heading).toBe('Robins')
  const corrected = await read(text, {}, { lines: { 1: true, 2: false } })
  expect(corrected.nurses.map(({ name }) => name)).toEqual(['Robins', 'Bea Okoro', 'Cas de Vries'])
})

test.each([
  ['in two cells', 'Key\nE|Early shift\nSL|Sick leave\nN|Night shift'],
  ['in one cell', 'Key\nE = early\nSL = sick\nN = night'],
  ['with a sentence in it', 'Key\nWrite a letter for each day.\nE = early\nN = night'],
  ['under the days', '|Key\n|E|Early shift\n|SL|Sick leave\n|N|Night shift'],
])('a legend %s is named once, and the note under it is no part of it', async (_, legend) => {
  const { leftOut } = await read(`|${DATES}\n${NURSES}\n\n${legend}\nSwaps go through Sister`)
  expect(sentencesOf(leftOut)).toEqual([
    'Rows 6 to 9 were taken as a legend.',
    expect.stringContaining('Row 10 (“Swaps'),
  ])
})

test('where the days run down beside the duties, a line is a column', async () => {
  const days = Array.from({ length: 7 }, (_, day) => `${day + 1} Feb 2027|Ann Reyes|${day % 2 ? 'Bea' : 'Cas'} Okoro`)
  const reading = await read(`Date|Early|Late\n${days.join('\n')}`)
  expect(reading).toMatchObject({ layout: 'duties-across', linesAreColumns: true })
})

test('a nurse with no shifts, one on leave throughout, and two of one name are all kept', async () => {
  const { nurses } = await read(
    `|${DATES}\nAnn Reyes|${ANN}\nDee Hart\nAnn Reyes|${BEA}\nCas de Vries|${CAS}\nEve Lund|ML|ML|ML|ML|ML|ML|ML`,
  )
  expect(nurses.map(({ name }) => name)).toEqual(['Ann Reyes', 'Dee Hart', 'Ann Reyes', 'Cas de Vries', 'Eve Lund'])
})

test('shifts that are numbers are told from head counts and from days', async () => {
  const reading = await read(
    `February 2027\n|1|2|3|4|5|6|7\nAnn Reyes|1|1|2|2|||3\nBea Okoro|1|2|3|1|2|3|1\nCas de Vries|3|3|||1|2|2\nMornings|2|1|0|1|1|0|1`,
  )
  expect(summaryOf(reading).slice(1)).toEqual([
    'Ann Reyes: 1,1,2,2,,,3',
    'Bea Okoro: 1,2,3,1,2,3,1',
    'Cas de Vries: 3,3,,,1,2,2',
  ])
})

test('weeks stacked in blocks, the first and the last of them short', async () => {
  const reading = await read(
    `April 2027\n|Mon|Tue|Wed|Thu|Fri|Sat|Sun\n||||1|2|3|4\nAnn Reyes||||E|E|L|L\nBea Okoro||||L|L|E|E\n\n|5|6|7|8|9|10|11\nBea Okoro|${BEA}\nAnn Reyes|${ANN}\n\n|12|13\nAnn Reyes|N\nBea Okoro||E`,
  )
  expect(summaryOf(reading)).toEqual([
    '2027-04-01',
    'Ann Reyes: E,E,L,L,E,E,L,L,,,N,N,',
    'Bea Okoro: L,L,E,E,L,,E,E,N,N,,,E',
  ])
  expect(reading.questions).toEqual([])
})

test('start and end times in two rows make one shift', async () => {
  const reading = await read(
    `|${DATES}\nAnn Reyes|07:00|07:00||||21:00|21:00\n|15:00|15:00||||07:00|07:00\nBea Okoro|||07:00|21:00\n|||15:00|07:00`,
  )
  expect(summaryOf(reading)[2]).toBe('Bea Okoro: ,,07:00-15:00,21:00-07:00,,,')
})

test('a plan and what was worked, in two rows, are asked about', async () => {
  const text = `||${DATES}\nAnn Reyes|plan|${ANN}\n|actual|${BEA}\nCas de Vries|plan|${CAS}\n|actual|${CAS}`
  expect((await read(text)).questions.map(({ about }) => about)).toEqual(['layers'])
  expect(summaryOf(await read(text, {}, { layers: 'last' }))[1]).toBe('Ann Reyes: L,E,E,E,N,N,N')
})

test('a doubled day column, and a last day that does not fit, are asked about', async () => {
  const doubled = await read(`February 2027\n|1|2|2|3|4|5|6\n${NURSES}`)
  expect(doubled.questions.map(({ about }) => about)).toEqual(['layers'])
  const stray = await read(`February 2027\n|1|2|3|4|5|6|77\n${NURSES}`)
  expect(stray.questions.map(({ about }) => about)).toEqual(['dayLines'])
  expect(summaryOf(stray)).toEqual(WEEK)
})

test('duties across, with names in the cells', async () => {
  const reading = await read(
    `Date|Early|Late|Night\n1/2/2027|Ann, Dee|Bea|Cas\n2/2/2027|Ann|Dee, Bea|Cas\n3/2/2027|Bea, Cas|Ann|Dee\n4/2/2027|Bea|Ann / Cas|Dee\n5/2/2027|Cas|-|Bea`,
  )
  expect(summaryOf(reading).sort()).toEqual([
    '2027-02-01',
    'Ann: Early,Early,Late,Late,',
    'Bea: Late,Late,Early,Early,Night',
    'Cas: Night,Night,Early,Late,Early',
    'Dee: Early,Late,Night,Night,',
  ])
  expect(reading.questions).toEqual([])
})

const LIST = WEEK.slice(1).flatMap((row) => {
  const [name, cells] = row.split(': ')
  return cells.split(',').flatMap((code, day) => (code ? [{ name, code, day: day + 1 }] : []))
})

test.each<[string, string[], (line: (typeof LIST)[number], at: number) => (string | number)[]]>([
  ['with no headings', [], ({ name, code, day }) => [`2027-02-0${day}`, code, name]],
  [
    'with other columns',
    ['Id', 'Ward', 'Wer', 'Tag', 'Datum', 'Std', 'Was'],
    ({ name, code, day }, at) => [
      900 + at,
      'West',
      name,
      'MoDiMiDoFrSaSo'.slice(2 * day - 2, 2 * day),
      `0${day}.02.2027`,
      code === 'N' ? 10 : 8,
      code,
    ],
  ],
  [
    'with each name once',
    ['Nurse', 'Date', 'Shift'],
    ({ name, code, day }, at) => [LIST[at - 1]?.name === name ? '' : name, `${day} Feb 2027`, code],
  ],
])('a line for each nurse and date, %s', async (_, headings, line) => {
  const reading = await readBytes(delimited([headings, ...LIST.map(line)]))
  expect(summaryOf(reading)).toEqual(WEEK)
  expect(reading.questions).toEqual([])
})

test('the grid is found on a later sheet, and two rosters are asked about', async () => {
  const phones = { name: 'Phones', rows: grid('Name|Extension\nAnn Reyes|2201') }
  const roster = { name: 'Rota', rows: grid(`|${DATES}\n${NURSES}`) }
  expect(await readBytes(workbookOf([phones, roster]))).toMatchObject({ sheet: 1, questions: [] })
  const { questions } = await readBytes(workbookOf([phones, roster, { ...roster, name: 'Draft' }]))
  expect(questions.map(({ choices }) => choices.map(({ label }) => label))).toEqual([['Rota', 'Draft']])
})

test('a layout that is not foreseen comes in by pointing', async () => {
  const text = `Cycle A\nfirst|second|third|fourth|fifth|sixth|last\n${ANN}||Ann Reyes\n${BEA}||Bea Okoro\n${CAS}||Cas de Vries`
  await expect(read(text)).rejects.toThrow('No roster was found')
  const pointed: ReadAnswers = {
    layout: 'across',
    name: { row: 2, column: 8 },
    shifts: [
      { row: 2, column: 0 },
      { row: 4, column: 6 },
    ],
  }
  expect((await read(text, {}, pointed)).questions.map(({ about }) => about)).toEqual(['start'])
  expect(summaryOf(await read(text, {}, { ...pointed, start: '2027-02-01' }))).toEqual(WEEK)
})

test('the legend is read from beside a code, or from a line of definitions', async () => {
  const { legend } = await read(`N = night 21-7, L = late\n|${DATES}\n${NURSES}\n\nE|Early|07:00-15:00`)
  expect(legend).toEqual([
    { code: 'N', meaning: 'night 21-7' },
    { code: 'L', meaning: 'late' },
    { code: 'E', meaning: 'Early 07:00-15:00' },
  ])
})
