// The two-shift ward of Ikegami and Niwa, in November 1996: their Tables 1 to 5.
import { gap } from '../rules/kinds/gap'
import { pattern } from '../rules/kinds/pattern'
import { runLength } from '../rules/kinds/run-length'
import { succession } from '../rules/kinds/succession'
import { weekendCount } from '../rules/kinds/weekend-count'
import { newRule, type NewRule } from '../rules/rule'
import type { Strip } from '../rules/strips'
import { daysFrom } from '../ward/calendar'
import { cellAt } from '../ward/cells'
import { SHIFT_COLOURS } from '../ward/colours'
import { FREE, NIGHT, WORK } from '../ward/days'
import { emptyWard } from '../ward/empty-ward'
import type { Ward } from '../ward/schema'
import { dateOfDay, setDays, shift } from './shorthand'
import { OTHER_WORK, inMonth, withTables, type CoverRow, type GroupRow, type StaffRow, type Tables } from './tokyo'

/** The last days are 26 to 31 October. A night is N and then n. */
const STAFF: readonly StaffRow[] = [
  ['A01', 'Yumi Aoki', '---DDN', { off: [2, 27], other: [12] }],
  ['A02', 'Keiko Endo', '--DDD-', { off: [1, 27, 28], notN: [16, 30] }],
  ['A03', 'Naoko Fujita', 'DNn-DD', { off: [3, 4, 17] }],
  ['A04', 'Mika Goto', 'Nn--Nn', { off: [1, 20] }],
  ['A05', 'Tomoko Hara', 'DDNn-D', {}],
  ['A06', 'Emi Ishii', 'n-DDNn', { off: [1] }],
  ['A07', 'Kaori Kondo', 'DDONn-', { off: [10, 11], other: [7] }],
  ['A08', 'Ayumi Maeda', '?-Nn-D', { off: [23, 24], other: [6, 8], notD: [25] }],
  ['A09', 'Saki Nakano', 'Nn-DDO', { off: [24, 25], other: [12], N: [22] }],
  ['A10', 'Rie Ogawa', '-DDDOO', { off: [7] }],
  ['B11', 'Hiroko Sakai', '---DNn', { off: [1, 26, 27], other: [12] }],
  ['B12', 'Junko Takeda', 'Nn---D', { off: [3] }],
  ['B13', 'Megumi Ueda', '--Nn--', { off: [1, 26], N: [24] }],
  ['B14', 'Asuka Wada', 'DDDNn-', { off: [14, 15] }],
  ['B15', 'Chie Yano', 'n-D?DN', { off: [2, 20, 30], other: [7], N: [28] }],
  ['B16', 'Nana Arai', 'DNn-DD', { off: [13, 24], N: [11, 22] }],
  ['B17', 'Yoko Chiba', '--DNn-', { other: [12] }],
  ['B18', 'Mai Doi', 'DDDOOD', { other: [14] }],
  ['B19', 'Haruka Fukuda', '???-DD', { off: [3], other: [12, 14] }],
  ['C20', 'Akiko Hirano', 'DNn--D', { off: [6] }],
  ['C21', 'Noriko Imai', 'DDD-D-', {}],
  ['C22', 'Eri Kaneko', '?-Nn-D', { off: [20] }],
  ['C23', 'Miho Miura', 'Nn-DDD', { off: [23], other: [7], notD: [24] }],
  ['C24', 'Sayaka Noguchi', 'n-ONn-', { other: [7] }],
  ['C25', 'Kumi Ono', '-DDODN', { off: [2, 8, 26], N: [6, 24] }],
  ['C26', 'Aya Sugiyama', '---DNn', { off: [1], other: [7], D: [30], N: [5] }],
  ['C27', 'Risa Tamura', '-DDDON', { off: [2, 9, 14], other: [12, 21] }],
  ['C28', 'Kana Uchida', 'DNn-OD', {}],
]

function allBut(...numbers: number[]): number[] {
  return daysFrom(1, STAFF.length).filter((number) => !numbers.includes(number))
}

const GROUPS: readonly GroupRow[] = [
  ['a', 'Team A', daysFrom(1, 10)],
  ['b', 'Team B', daysFrom(11, 19)],
  ['c', 'Team C', daysFrom(20, 28)],
  ['skilled', 'Skilled', [1, 2, 3, 11, 12, 20, 21]],
  ['a-experienced', 'A, experienced', daysFrom(1, 7)],
  ['b-experienced', 'B, experienced', daysFrom(11, 17)],
  ['c-experienced', 'C, experienced', daysFrom(20, 26)],
  ['new', 'Recently qualified', [8, 9, 10, 18, 19, 27, 28]],
  ['all-nights', 'Full share of nights', allBut(19, 28)],
  // Table 5 itself gives nurse 26 other work straight after a promised night.
  ['rests', 'No other work after a night', allBut(26)],
]

// prettier-ignore
const BY_DAY: Record<'all' | 'team' | 'experienced', CoverRow> = {
  all: { usual: [10, 11], saturday: [9, 10], sunday: [9, 9], on: [[[4], [9, 9]], [[6, 19], [12, 14]], [[26], [12, 16]]] },
  team: { usual: [3, 4], sunday: [3, 3], on: [[[4], [3, 3]], [[6, 19], [4, 5]], [[26], [4, 6]]] },
  experienced: { usual: [2, 4], sunday: [2, 3], on: [[[4], [2, 3]], [[26], [2, 5]]] },
}

const TEAMS = ['a', 'b', 'c']
const EXPERIENCED = TEAMS.map((team) => `${team}-experienced`)

/** Table 1 also allows at most 7 recently qualified nurses by day, which is all of them. */
const COVER: Tables['cover'] = [
  ['D', BY_DAY.all],
  ['N', { usual: [4, 4] }],
  ...TEAMS.map((group) => ['D', BY_DAY.team, group] as const),
  ...EXPERIENCED.map((group) => ['D', BY_DAY.experienced, group] as const),
  ['D', { usual: [1, 3] }, 'skilled'],
  ...[...TEAMS, ...EXPERIENCED, 'skilled'].map((group) => ['N', { usual: [1, 2] }, group] as const),
  ['N', { usual: [0, 1] }, 'new'],
]

function strip(...days: string[]): Strip {
  return { days: days.map((day) => ({ is: [day] })) }
}

/** Tables 2 and 3. */
function sequenceRules(): NewRule[] {
  const scattered = [strip(FREE, 'D', FREE, 'D', FREE)]
  return [
    newRule(runLength, { of: [WORK], range: { most: 6 } }, 'must'),
    newRule(runLength, { of: [FREE], range: { most: 5 } }, 'must'),
    newRule(runLength, { of: ['D'], range: { most: 3 } }, 'must'),
    newRule(gap, { of: ['N', 'n'], range: { least: 3 } }, 'must', { label: 'Three days between nights' }),
    newRule(succession, { first: ['n'], is: 'never', next: ['D', 'N'] }, 'must'),
    newRule(succession, { first: ['n'], is: 'never', next: ['O'] }, 'must', { who: { group: 'rests' } }),
    newRule(pattern, { strips: scattered, range: { most: 0 }, stretch: {}, charge: 'each' }, 'must'),
  ]
}

/** Table 4. Its bounds on day shifts are one lower for each day of other work, so here the two are counted together. */
function countRules(): NewRule[] {
  const [most, noNights, fewNights] = [{ group: 'all-nights' }, { nurse: 'B19' }, { nurse: 'C28' }]
  const weekends: Strip[] = [
    { ...strip(FREE, FREE), on: { weekday: 5 } },
    { ...strip(FREE, FREE), on: { day: 3 } },
  ]
  return [
    inMonth(9, 10, [FREE], most),
    inMonth(10, 13, ['D', 'O'], most),
    inMonth(4, 5, [NIGHT], most),
    inMonth(8, 10, [FREE], noNights),
    inMonth(20, 22, ['D', 'O'], noNights),
    inMonth(9, 10, [FREE], fewNights),
    inMonth(14, 17, ['D', 'O'], fewNights),
    inMonth(2, 3, [NIGHT], fewNights),
    newRule(pattern, { strips: weekends, range: { least: 1 }, stretch: {}, charge: 'each' }, 'must', {
      label: 'A weekend off, or the 3rd and 4th',
    }),
    newRule(weekendCount, { range: { most: 2 }, state: 'off', span: 'period', charge: 'each' }, 'must'),
  ]
}

export function tokyoTwoShift(): Ward {
  const { green, navy } = SHIFT_COLOURS
  const base: Ward = {
    ...emptyWard('Tokyo, two shifts', { start: '1996-11-01', end: '1996-11-30' }, 'Asia/Tokyo'),
    daysOffBegin: 'night-end',
    holidays: [
      { date: '1996-11-04', name: 'Culture Day, observed' },
      { date: '1996-11-23', name: 'Labour Thanksgiving Day' },
    ],
    shifts: [
      shift('D', 'Day', '08:30', '16:30', green),
      { ...shift('N', 'Night', '16:30', '08:30', navy), night: true, tail: 'n' },
      // The night's hours all stand with its first cell.
      { code: 'n', name: 'End of night', kind: 'shift', minutes: 0, worked: true, colour: navy },
      { ...OTHER_WORK },
    ],
  }
  const ward = withTables(base, {
    staff: STAFF,
    groups: GROUPS,
    cover: COVER,
    rules: [...sequenceRules(), ...countRules()],
  })
  for (const nurse of ward.nurses) {
    if (nurse.id === 'B19') nurse.cannotWork = ['N']
    if (cellAt(ward, nurse.id, dateOfDay(ward, 0)).code === 'N')
      setDays(ward, nurse.id, [1], { code: 'n', locked: true })
  }
  return ward
}
