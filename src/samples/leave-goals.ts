// The ward of Murthy, "A scheduling model incorporating information on daily availability of personnel".
import { count } from '../rules/kinds/count'
import { hours } from '../rules/kinds/hours'
import { runLength } from '../rules/kinds/run-length'
import { succession } from '../rules/kinds/succession'
import { newRule, numbered, type NewRule } from '../rules/rule'
import { daysFrom } from '../ward/calendar'
import { SHIFT_COLOURS } from '../ward/colours'
import { FREE, LEAVE, NIGHT, WORK } from '../ward/days'
import { emptyWard } from '../ward/empty-ward'
import type { Ward } from '../ward/schema'
import { annualLeave, cover, namedNurse, setDays, shift } from './shorthand'

const SENIOR = 'senior'
const CODES = ['M', 'E', 'N']

const SENIORS = ['Anita Rao', 'Bindu Nair', 'Chitra Iyer', 'Deepa Menon', 'Elsy Thomas', 'Farida Khan']
const OTHERS = [
  'Geeta Patil',
  'Hema Reddy',
  'Indira Das',
  'Jaya Pillai',
  'Kavita Shetty',
  'Latha Gowda',
  'Manoj Kumar',
  'Nisha Joseph',
  'Padma Hegde',
  'Rekha Singh',
]

/** The first and last days of leave that each asks for, from Table 1. */
const LEAVE_ASKED = {
  anita: [3, 4],
  bindu: [8, 10],
  geeta: [11, 14],
  indira: [29, 30],
  kavita: [2, 7],
  manoj: [16, 20],
}

function rules(): NewRule[] {
  return [
    newRule(runLength, { of: [WORK], range: { most: 6 } }, 'must'),
    newRule(hours, { range: { most: 192 }, span: 'period', nights: 'counted', charge: 'each' }, 'must'),
    newRule(succession, { first: [NIGHT], is: 'always', next: [NIGHT, FREE] }, 'must'),
    newRule(succession, { first: [NIGHT], is: 'never', next: [LEAVE] }, 'must'),
    ...CODES.map((code) => newRule(runLength, { of: [code], range: { least: 2 } }, 'must')),
    newRule(count, { range: { most: 8 }, of: [NIGHT], span: 'carried', charge: 'each' }, 2),
  ]
}

export function leaveGoals(): Ward {
  const ward: Ward = {
    ...emptyWard('Planning around leave', { start: '2027-04-01', end: '2027-04-30' }, 'Asia/Kolkata'),
    daysOffBegin: 'night-end',
    monthly: true,
    shifts: [
      shift('M', 'Morning', '07:00', '13:00', SHIFT_COLOURS.yellow),
      shift('E', 'Evening', '13:00', '19:00', SHIFT_COLOURS.blue),
      { ...shift('N', 'Night', '19:00', '07:00', SHIFT_COLOURS.navy), night: true },
      // The 192 hours are hours of work, so leave counts for none.
      annualLeave(0),
    ],
    groups: [{ id: SENIOR, name: 'Senior' }],
    nurses: [...SENIORS.map((name) => namedNurse(name, [SENIOR])), ...OTHERS.map((name) => namedNurse(name))],
    cover: [
      ...CODES.map((code) => cover(code, { usual: { least: 4 } })),
      ...CODES.map((code) => cover(code, { usual: { least: 1 } }, SENIOR)),
    ],
    rules: numbered(rules()),
  }
  for (const [nurse, [first, last]] of Object.entries(LEAVE_ASKED)) {
    setDays(ward, nurse, daysFrom(first, last), { requests: [{ wants: 'this', days: ['AL'], weight: 1 }] })
  }
  return ward
}
