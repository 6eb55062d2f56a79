// The three-shift ward of Ikegami and Niwa, in November 1995: their Tables 6 to 10, and its two harder variants.
import { gap } from '../rules/kinds/gap'
import { runLength } from '../rules/kinds/run-length'
import { sequence } from '../rules/kinds/sequence'
import { succession } from '../rules/kinds/succession'
import { weekendCount } from '../rules/kinds/weekend-count'
import { newRule, type NewRule } from '../rules/rule'
import { daysFrom } from '../ward/calendar'
import { SHIFT_COLOURS } from '../ward/colours'
import { FREE, NIGHT, WORK } from '../ward/days'
import { emptyWard } from '../ward/empty-ward'
import type { Rule, Ward } from '../ward/schema'
import { exactly, shift } from './shorthand'
import { OTHER_WORK, inMonth, promise, withTables, type GroupRow, type StaffRow, type Tables } from './tokyo'

/** The last days are 26 to 31 October. */
const STAFF: readonly StaffRow[] = [
  ['A01', 'Kyoko Abe', 'DE--DD', {}],
  ['A02', 'Masako Baba', 'DD-DDN', { off: [2, 9, 18], other: [13], N: [1] }],
  ['A03', 'Yuko Eguchi', 'N-EEEO', { off: [2], D: [1] }],
  ['A04', 'Sachiko Fujii', 'O-DNN-', { off: [11, 12, 25, 26], other: [20] }],
  ['A05', 'Reiko Hayashi', 'DD----', { off: [22, 23, 24, 25] }],
  ['A06', 'Mayumi Ikeda', 'ENN-DE', { off: [16, 17] }],
  ['A07', 'Misaki Kato', 'E--EEE', { off: [1], D: [2] }],
  ['A08', 'Aiko Mori', 'DDDD-D', { off: [25, 26], other: [10] }],
  ['A09', 'Natsumi Nishida', 'D--DNN', { off: [1, 12, 23] }],
  ['A10', 'Yui Okada', '--DDDD', { other: [1, 16] }],
  ['A11', 'Shiori Saito', 'DDD-DD', { off: [9], other: [16] }],
  ['A12', 'Momoko Tanaka', '-DD---', { off: [7, 8, 9], other: [16] }],
  ['A13', 'Rina Ueno', '-EE--D', { off: [9, 10, 11, 24, 25, 26], other: [7] }],
  ['B14', 'Kazuko Watanabe', 'DE-DDD', { off: [11, 12, 13, 27], other: [10] }],
  ['B15', 'Etsuko Yamada', 'E-NN-O', { off: [18] }],
  ['B16', 'Satomi Ando', '-DDDE-', { off: [20], other: [13, 21] }],
  ['B17', 'Hitomi Hattori', 'NN--DE', { off: [20, 21], other: [13] }],
  ['B18', 'Midori Inoue', 'DDEENN', { off: [1, 10, 11], other: [20] }],
  ['B19', 'Ami Kimura', 'D-NN-D', { off: [23, 24, 25, 26], other: [7, 16] }],
  ['B20', 'Chika Matsuda', 'DD---D', { off: [9, 18, 19], other: [30] }],
  ['B21', 'Manami Nomura', 'O-DDDE', { off: [8], other: [30] }],
  ['B22', 'Nao Ota', 'EEE-DD', { off: [9], other: [1, 30] }],
  ['B23', 'Yuka Shimizu', '-DDEE-', { off: [9, 10], other: [30] }],
  ['B24', 'Hikari Takagi', 'NN-DDD', { off: [2, 3, 25, 26] }],
  ['B25', 'Izumi Yoshida', 'DDD--D', {}],
]

const GROUPS: readonly GroupRow[] = [
  ['a', 'Team A', daysFrom(1, 13)],
  ['b', 'Team B', daysFrom(14, 25)],
  ['a-skilled', 'A, skilled', daysFrom(1, 6)],
  ['b-skilled', 'B, skilled', daysFrom(14, 18)],
  ['b-skilled-and', 'B, skilled and Izumi', [...daysFrom(14, 18), 25]],
  ['b-new-and', 'B, new and Izumi', daysFrom(19, 25)],
  ['pair', 'Kyoko and Natsumi', [1, 9]],
  ['more-nights', 'More nights', [...daysFrom(2, 6), ...daysFrom(14, 18), 25]],
  ['fewer-nights', 'Fewer nights', [1, ...daysFrom(7, 11), 13, ...daysFrom(20, 24)]],
]

/** Days on which more skilled nurses may be on the day shift. */
const AMPLE = [2, 3, 4, 6, 8, 15, 18, 21, 22, 27, 28, 29]
/** Days on which team B's skilled nurses are scarce. */
const SCARCE = [9, 10, 11, 13, 20]

/** Table 6 also allows at most 2 of the pair by day, which is both. */
// prettier-ignore
const COVER: Tables['cover'] = [
  ['D', { usual: [8, 11], sunday: [7, 11], on: [[[9, 10, 11, 13], [7, 11]], [[23], [13, 18]]] }],
  ['E', { usual: [4, 4] }],
  ['N', { usual: [3, 3] }],
  ['D', { usual: [4, 6], sunday: [3, 6], on: [[[23], [6, 9]]] }, 'a'],
  ['D', { usual: [4, 6], sunday: [3, 6], on: [[SCARCE, [3, 6]], [[23], [5, 9]]] }, 'b'],
  ['D', { usual: [2, 2], on: [[AMPLE, [2, 3]], [[23], [2, 6]]] }, 'a-skilled'],
  ['D', { usual: [1, 2], on: [[AMPLE, [1, 3]], [SCARCE, [0, 1]], [[23], [1, 6]]] }, 'b-skilled'],
  ['D', { usual: [2, 3], sunday: [2, 2], on: [[SCARCE, [1, 2]], [[23], [2, 6]]] }, 'b-skilled-and'],
  ['D', { usual: [2, 4], on: [[AMPLE, [2, 6]], [[21], [2, 5]], [[23], [2, 6]]] }, 'b-new-and'],
  ['E', { usual: [2, 2] }, 'a'],
  ['E', { usual: [2, 2] }, 'b'],
  ['E', { usual: [1, 1] }, 'a-skilled'],
  ['E', { usual: [1, 1] }, 'b-skilled'],
  ['E', { usual: [1, 2] }, 'b-skilled-and'],
  ['E', { usual: [1, 1] }, 'b-new-and'],
  ['E', { usual: [0, 1] }, 'pair'],
  ['N', { usual: [1, 2] }, 'a'],
  ['N', { usual: [1, 2] }, 'b'],
  ['N', { usual: [1, 1] }, 'a-skilled'],
  ['N', { usual: [0, 1] }, 'b-skilled'],
  ['N', { usual: [1, 1] }, 'b-skilled-and'],
  ['N', { usual: [0, 2] }, 'b-new-and'],
  ['N', { usual: [0, 1] }, 'pair'],
]

/** What variant 1.1 adds: the days on which each is promised no night. */
// prettier-ignore
const NO_NIGHT = {
  A02: [8, 17], A03: [1], A04: [10, 24], A05: [21], A06: [15], A08: [24], A09: [11, 22],
  A11: [8], A12: [6], A13: [8, 23], B14: [26], B15: [17], B16: [19], B17: [19],
  B18: [9], B19: [22], B20: [8, 17], B21: [7], B22: [8], B23: [8], B24: [1, 24],
}

/** What variant 1.2 adds: the days on which nurse 19 is promised neither an evening nor a night. */
const DAYS_ONLY = [1, 2, 3, 6, 8, 9, 10, 13, 14, 15, 17, 20, 21, 22, 27, 28, 29, 30]

/** Tables 7 and 8. */
function sequenceRules(): NewRule[] {
  return [
    newRule(runLength, { of: [WORK], range: { least: 2, most: 6 } }, 'must'),
    newRule(runLength, { of: [FREE], range: { most: 5 } }, 'must'),
    newRule(runLength, { of: ['D'], range: { most: 4 } }, 'must'),
    newRule(runLength, { of: ['E'], range: { most: 3 } }, 'must'),
    newRule(runLength, { of: [NIGHT], range: exactly(2) }, 'must'),
    newRule(gap, { of: ['D'], range: { most: 6 } }, 'must'),
    newRule(gap, { of: [NIGHT], range: { least: 6 } }, 'must'),
    newRule(succession, { first: [NIGHT], is: 'never', next: ['D', 'E', 'O'] }, 'must'),
    newRule(succession, { first: ['E'], is: 'never', next: ['D', 'O'] }, 'must'),
    newRule(sequence, { first: [NIGHT], second: [FREE], third: ['D', 'O'] }, 'must'),
  ]
}

/** Table 9. */
function countRules(): NewRule[] {
  const shifts = (who: Rule['who'], days: number, evenings: number[], nights: number[]): NewRule[] => [
    inMonth(0, days, ['D'], who),
    inMonth(evenings[0], evenings[1], ['E'], who),
    inMonth(nights[0], nights[1], [NIGHT], who),
  ]
  return [
    inMonth(9, 10, [FREE]),
    newRule(weekendCount, { range: { most: 2 }, state: 'off', span: 'period', charge: 'each' }, 'must'),
    ...shifts({ group: 'more-nights' }, 14, [4, 6], [3, 6]),
    ...shifts({ group: 'fewer-nights' }, 15, [4, 6], [2, 4]),
    ...shifts({ nurse: 'A12' }, 17, [2, 2], [2, 2]),
    ...shifts({ nurse: 'B19' }, 17, [2, 4], [0, 4]),
  ]
}

export function tokyoThreeShift(): Ward {
  const base: Ward = {
    ...emptyWard('Tokyo, three shifts', { start: '1995-11-01', end: '1995-11-30' }, 'Asia/Tokyo'),
    daysOffBegin: 'night-end',
    weekend: { first: 5, length: 2, nightBefore: true },
    shifts: [
      shift('D', 'Day', '07:30', '15:30', SHIFT_COLOURS.green),
      shift('E', 'Evening', '15:30', '23:30', SHIFT_COLOURS.blue),
      { ...shift('N', 'Night', '23:30', '07:30', SHIFT_COLOURS.navy), night: true },
      { ...OTHER_WORK },
    ],
  }
  return withTables(base, { staff: STAFF, groups: GROUPS, cover: COVER, rules: [...sequenceRules(), ...countRules()] })
}

export function withNightsRefused(): Ward {
  const ward = { ...tokyoThreeShift(), name: 'Tokyo, three shifts, more requests' }
  for (const [nurse, days] of Object.entries(NO_NIGHT)) promise(ward, nurse, days, 'not', ['N'])
  return ward
}

export function withOneNurseOnDays(): Ward {
  const ward = { ...withNightsRefused(), name: 'Tokyo, three shifts, most requests' }
  for (const code of ['E', 'N']) promise(ward, 'B19', DAYS_ONLY, 'not', [code])
  return ward
}
