import fc from 'fast-check'
import { expect, test } from 'vitest'
import { delimited, readBytes, workbookOf, type Grid } from '../testing/sheets'
import { addDays, datesOf, weekdayOf } from '../ward/calendar'

type Cell = Grid[number][number]

const GIVEN = ['Ann', 'Béa', 'Çağla', 'Dmitri', 'Eilís', 'Femi', 'Grete', 'Hye-jin', 'May', 'June']
const NAMES = [
  ...GIVEN.flatMap((given) => [`${given} Okoro`, `O’Hara, ${given}`]),
  '林 曉嵐',
  '佐藤　花子',
  'Иванова Анна',
]
const CODES = [
  ['E', 'L', 'N', 'AL'],
  ['Early', 'Late', 'Night', 'off'],
  ['7-15', '15-23', '23-7', 'x'],
  ['日', '準', '深', '休'],
  ['○', '△', '●', '／'],
  ['1', '2', '3', 'V'],
  ['M', 'T', 'S', 'F'],
]
const MONTHS = 'January February March April May June July August September October November December'.split(' ')

/** Those that give no year or no month come with a title. */
const SPELLINGS: ((year: number, month: number, day: number, date: string) => Cell)[] = [
  (_y, _m, _d, date) => date,
  (_y, _m, _d, date) => ({ date, format: 'dd/mm/yyyy' }),
  (y, m, d) => `${d}/${m}/${y}`,
  (y, m, d) => `${m}/${d}/${y % 100}`,
  (y, m, d) => `${y}年${m}月${d}日`,
  (y, m, d) => `${d} ${MONTHS[m - 1].slice(0, 3)} ${y}`,
  (_y, m, d) => `${d}.${m}.`,
  (_y, _m, d) => d,
]

const rosters = fc.record({
  year: fc.integer({ min: 2024, max: 2030 }),
  month: fc.integer({ min: 1, max: 12 }),
  earlier: fc.constantFrom(0, 0, 3, 5),
  names: fc.shuffledSubarray(NAMES, { minLength: 3, maxLength: 12 }),
  codes: fc.constantFrom(...CODES),
  draws: fc
    .array(fc.nat(4), { minLength: 432, maxLength: 432 })
    .map((draws) => draws.map((draw, at) => (draw + ((at * at) % 7)) % 5)),
  spell: fc.constantFrom(...SPELLINGS),
  layout: fc.constantFrom('across', 'across', 'down', 'weeks', 'list'),
  extras: fc.subarray(['weekdays', 'number', 'grade', 'total', 'counts', 'legend', 'margin', 'gap']),
  format: fc.constantFrom('xlsx', 'ods', 'xls', ',', ';', '\t'),
})

test('random rosters in random layouts and formats read back cell for cell', async () => {
  const property = fc.asyncProperty(
    rosters,
    async ({ year, month, earlier, names, codes, draws, spell, layout, extras, format }) => {
      const first = `${year}-${String(month).padStart(2, '0')}-01`
      const dates = datesOf({
        start: addDays(first, -earlier),
        end: addDays(`${addDays(first, 31).slice(0, 8)}01`, -1),
      })
      const nurses = names.map((name, row) => ({
        name,
        cells: dates.map((_, day) => codes[draws[row * 36 + day]] ?? ''),
      }))
      const has = (extra: string, ...cells: Cell[]) => (extras.includes(extra) ? cells : [])
      const spelled = (date: string, spelling = spell) =>
        spelling(+date.slice(0, 4), +date.slice(5, 7), +date.slice(8), date)
      const weekday = (date: string) => ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'][weekdayOf(date)]

      const block = (from: number, to: number): Cell[][] => {
        const days = dates.slice(from, to)
        const row = (name: string, cells: Cell[], [number, grade, total]: Cell[] = ['', '', '']) => [
          ...has('number', number),
          name,
          ...has('grade', grade),
          ...cells,
          ...has('total', total),
        ]
        const heads = days.map((_, day) => nurses.filter(({ cells }) => cells[from + day] === codes[0]).length)
        return [
          row(
            'Name',
            days.map((date) => spelled(date)),
            ['No.', 'Grade', 'Hours'],
          ),
          ...(extras.includes('weekdays') ? [row('', days.map(weekday))] : []),
          ...nurses.flatMap(({ name, cells }, at) => [
            ...(at === 2 && extras.includes('gap') ? [[]] : []),
            row(name, cells.slice(from, to), [at + 1, at % 3 ? 'RN' : 'HCA', 120 + at * 8]),
          ]),
          ...(extras.includes('counts') ? [row('Total on earlies', heads)] : []),
        ]
      }
      const whole = block(0, dates.length)
      const listed = SPELLINGS.slice(0, 6).includes(spell) ? spell : SPELLINGS[0]
      const body = {
        across: () => whole,
        down: () => whole[0].map((_, column) => whole.map((row) => row[column] ?? '')),
        weeks: () => dates.flatMap((_, day) => (day % 7 === 0 ? [...block(day, day + 7), []] : [])),
        list: () => [
          ['Who', ...has('grade', 'Grade'), 'When', ...has('weekdays', 'Day'), 'What'],
          ...nurses.flatMap(({ name, cells }) =>
            dates.map((date, day) => [
              name,
              ...has('grade', 'RN'),
              spelled(date, listed),
              ...has('weekdays', weekday(date)),
              cells[day],
            ]),
          ),
        ],
      }[layout]()
      const legend = extras.includes('legend')
        ? [[], ['Key'], ...codes.map((code) => [code, `what ${code} means`])]
        : []
      const rows = [[`Ward 4, ${MONTHS[month - 1]} ${year}`], [], ...body, ...legend].map((row) => [
        ...has('margin', ''),
        ...row,
      ])

      const isWorkbook = format === 'xlsx' || format === 'ods' || format === 'xls'
      const reading = await readBytes(isWorkbook ? workbookOf([{ rows }], format) : delimited(rows, format))
      expect(reading.questions).toEqual([])
      expect(reading.start).toBe(dates[0])
      expect(reading.nurses.map(({ name, cells }) => ({ name, cells }))).toEqual(nurses)
    },
  )
  await fc.assert(property, {
    seed: 3,
    numRuns: 150,
    endOnFailure: true,
  })
})
