// The usual ways of dividing a ward's day, each with the rules that such a ward tends to keep.
import { msg } from '@lingui/core/macro'
import type { Text } from '../messages/message'
import { contract } from '../rules/kinds/contract-hours'
import { count } from '../rules/kinds/count'
import { daysOffAfter } from '../rules/kinds/days-off-after'
import { evenShare } from '../rules/kinds/even-share'
import { restAfterRun } from '../rules/kinds/rest-after-run'
import { restHours } from '../rules/kinds/rest-hours'
import { runLength } from '../rules/kinds/run-length'
import { succession } from '../rules/kinds/succession'
import { wholeWeekend } from '../rules/kinds/whole-weekend'
import { newRule, type NewRule } from '../rules/rule'
import { SHIFT_COLOURS } from '../ward/colours'
import { DAY_OFF, FREE, LEAVE, NIGHT, WORK } from '../ward/days'
import type { Shift } from '../ward/schema'
import { shift, type Named } from './shorthand'

/** Its names are messages. They become the ward's own words when the ward is made. */
export interface Template {
  readonly title: Text
  readonly about: Text
  readonly shifts: readonly Named<Shift, Text>[]
  /** The order in which shifts get one more nurse as the staff grows. It repeats. */
  readonly staffing: readonly string[]
  readonly rules: readonly (Omit<NewRule, 'label'> & { label?: Text })[]
}

const { yellow, green, blue, navy, slate, grey, pink, violet, sand } = SHIFT_COLOURS

const ABSENT = { kind: 'absence', minutes: 480, credit: 'contract', worked: false } as const

const ABSENCES: readonly Named<Shift, Text>[] = [
  { code: 'AL', name: msg`Annual leave`, ...ABSENT, reason: 'leave', colour: grey },
  { code: 'S', name: msg`Sick`, ...ABSENT, reason: 'sick', credit: 'rostered', colour: pink },
  { code: 'T', name: msg`Study day`, ...ABSENT, reason: 'study', worked: true, colour: violet },
  // Its other half is worked, so it counts as a day worked and is paid in full.
  { code: 'H', name: msg`Half day of leave`, ...ABSENT, reason: 'leave', worked: true, colour: sand },
]

const COMMON_RULES = [
  newRule(restHours, { after: [WORK], hours: 11, exception: null }, 'must'),
  newRule(contract, { margin: 16, side: 'over', charge: 'each' }, 'must'),
  { ...newRule(contract, { margin: 6, side: 'either', charge: 'each' }, 10), label: msg`Contract hours` },
  { ...newRule(evenShare, { of: 'nights', margin: 0 }, 10), label: msg`Even nights` },
  { ...newRule(evenShare, { of: 'weekends', margin: 0 }, 10), label: msg`Even weekends` },
  { ...newRule(runLength, { of: [DAY_OFF], range: { most: 7 } }, 10), label: msg`No long gaps` },
]

const ONE_CELL_NIGHT_RULES = [
  newRule(runLength, { of: [NIGHT], range: { most: 4 } }, 'must'),
  newRule(restAfterRun, { length: 2, of: [NIGHT], hours: 46 }, 'must'),
  { ...newRule(succession, { first: [NIGHT], is: 'never', next: [LEAVE] }, 100), label: msg`No night before leave` },
  { ...newRule(wholeWeekend, { shifts: 2 }, 100), label: msg`Whole weekends` },
  { ...newRule(runLength, { of: [NIGHT], range: { least: 2 } }, 10), label: msg`No single nights` },
  { ...newRule(daysOffAfter, { after: [WORK], days: 2 }, 10), label: msg`Two days off` },
]

export const TEMPLATES = {
  threeShifts: {
    title: msg`Three 8-hour shifts`,
    about: msg`Early, Late and Night.`,
    shifts: [
      shift('E', msg`Early`, '07:00', '15:00', yellow),
      shift('L', msg`Late`, '15:00', '23:00', blue),
      { ...shift('N', msg`Night`, '23:00', '07:00', navy), night: true },
      ...ABSENCES,
    ],
    staffing: ['E', 'L', 'N', 'E', 'L', 'E', 'N', 'L', 'E'],
    rules: [
      ...COMMON_RULES,
      newRule(runLength, { of: [WORK], range: { most: 6 } }, 'must'),
      ...ONE_CELL_NIGHT_RULES,
      { ...newRule(runLength, { of: [WORK], range: { least: 2 } }, 10), label: msg`No single shifts` },
    ],
  },
  twelveHours: {
    title: msg`Two 12-hour shifts`,
    about: msg`A long Day and a Night.`,
    shifts: [
      shift('D', msg`Day`, '07:00', '19:00', green),
      { ...shift('N', msg`Night`, '19:00', '07:00', navy), night: true },
      ...ABSENCES,
    ],
    staffing: ['D', 'N', 'D', 'N', 'D'],
    rules: [
      ...COMMON_RULES,
      newRule(runLength, { of: [WORK], range: { most: 4 } }, 'must'),
      ...ONE_CELL_NIGHT_RULES,
      {
        ...newRule(count, { range: { most: 4 }, of: [WORK], span: 'week', charge: 'each' }, 100),
        label: msg`Shifts a week`,
      },
    ],
  },
  longNight: {
    title: msg`Two shifts with a long night`,
    about: msg`A Day, and a 16-hour Night that takes two cells.`,
    shifts: [
      { ...shift('D', msg`Day`, '08:30', '17:00', green), minutes: 480 },
      { ...shift('N', msg`Night`, '16:30', '09:00', navy), minutes: 480, night: true, tail: 'n' },
      { code: 'n', name: msg`End of night`, kind: 'shift', minutes: 480, worked: true, colour: slate },
      ...ABSENCES,
    ],
    staffing: ['D', 'N', 'D', 'D', 'N', 'D'],
    rules: [
      ...COMMON_RULES,
      newRule(runLength, { of: [WORK], range: { most: 6 } }, 'must'),
      newRule(succession, { first: ['n'], is: 'always', next: [FREE] }, 'must'),
      { ...newRule(runLength, { of: ['D'], range: { most: 4 } }, 10), label: msg`Runs of Day` },
    ],
  },
  empty: {
    title: msg`Empty`,
    about: msg`No shifts and no rules: you add your own.`,
    shifts: [],
    staffing: [],
    rules: [],
  },
} as const satisfies Record<string, Template>
