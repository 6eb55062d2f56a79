// The intensive care ward of Brucker, Qu, Burke and Post, "A decomposition, construction and post-processing approach
// for nurse rostering". The numbers in the comments are those of the paper's rules.
import { contract } from '../rules/kinds/contract-hours'
import { count } from '../rules/kinds/count'
import { daysOffAfter } from '../rules/kinds/days-off-after'
import { hours } from '../rules/kinds/hours'
import { restAfterRun } from '../rules/kinds/rest-after-run'
import { restHours } from '../rules/kinds/rest-hours'
import { runLength } from '../rules/kinds/run-length'
import { succession } from '../rules/kinds/succession'
import { weekendCount } from '../rules/kinds/weekend-count'
import { wholeWeekend } from '../rules/kinds/whole-weekend'
import { newRule, numbered, type NewRule } from '../rules/rule'
import { SHIFT_COLOURS } from '../ward/colours'
import { LEAVE, NIGHT, WORK } from '../ward/days'
import { emptyWard } from '../ward/empty-ward'
import type { CoverLine, Nurse, Shift, Ward } from '../ward/schema'
import { annualLeave, cover, exactly, namedNurse, shift } from './shorthand'

const LONG = { group: 'long' }
const SHORT = { group: 'short' }

const STAFF: readonly (readonly [name: string, hours: number])[] = [
  ['Anouk Visser', 36],
  ['Bram de Wit', 36],
  ['Carla Mendes', 20],
  ['Daan Kuiper', 36],
  ['Eva Lindqvist', 36],
  ['Farah Haddad', 36],
  ['Gijs Mulder', 36],
  ['Hana Sato', 20],
  ['Ines Duarte', 20],
  ['Joris Blom', 36],
  ['Kemi Adeyemi', 36],
  ['Lotte Smeets', 36],
  ['Mehmet Aydin', 36],
  ['Noor Jansen', 36],
  ['Olga Petrenko', 32],
  ['Pim Verhoef', 36],
]

export function dutchNurse(name: string, hoursPerWeek: number): Nurse {
  const { group } = hoursPerWeek >= 30 ? LONG : SHORT
  return { ...namedNurse(name, [group]), hoursPerWeek }
}

function paidEightHours(one: Shift): Shift {
  return { ...one, minutes: 480 }
}

function heads(code: string, onWeekdays: number, atWeekends: number): CoverLine {
  return cover(code, { usual: exactly(onWeekdays), saturday: exactly(atWeekends), sunday: exactly(atWeekends) })
}

/** Hard rule 1 is the cover, 2 holds because a cell has one shift, and 11 stands with its nurse. */
function hardRules(): NewRule[] {
  return [
    newRule(contract, { margin: 4, side: 'over', charge: 'each' }, 'must'), // 3
    newRule(hours, { range: { most: 13 * 36 }, span: { weeks: 13 }, nights: 'exempt', charge: 'each' }, 'must'), // 4
    newRule(count, { range: { most: 3 }, of: [NIGHT], span: { weeks: 5 }, charge: 'each' }, 'must'), // 5
    newRule(weekendCount, { range: { most: 3 }, state: 'worked', span: { weeks: 5 }, charge: 'each' }, 'must'), // 6
    newRule(restAfterRun, { length: 2, of: [NIGHT], hours: 42 }, 'must'), // 7
    newRule(restHours, { after: [WORK], hours: 11, exception: { hours: 8, onceInDays: 21 } }, 'must'), // 8
    newRule(restHours, { after: [NIGHT], hours: 14, exception: null }, 'must'), // 8
    newRule(runLength, { of: [NIGHT], range: { most: 3 } }, 'must'), // 9
    newRule(runLength, { of: [WORK], range: { most: 6 } }, 'must'), // 10
  ]
}

function softRules(): NewRule[] {
  // Leave counts towards a week's shifts, or a week away would be charged as a week with too little work.
  const weekly = (least: number, most: number, who: { group: string }): NewRule =>
    newRule(count, { range: { least, most }, of: [WORK, LEAVE], span: 'week', charge: 'once' }, 10, {
      who,
      label: 'Shifts a week',
    })
  const runs = (of: string, least: number, most: number, weight: number, more: Partial<NewRule>): NewRule =>
    newRule(runLength, { of: [of], range: { least, most } }, weight, more)
  const avoid = (first: string, next: string, weight: number, label: string): NewRule =>
    newRule(succession, { first: [first], is: 'never', next: [next] }, weight, { label })
  return [
    newRule(wholeWeekend, { shifts: 2 }, 1000, { label: 'Whole weekends' }), // 1
    newRule(runLength, { of: [WORK], range: { least: 2 } }, 1000, { label: 'No single shifts' }), // 2
    runs(NIGHT, 2, 3, 1000, { label: 'Runs of nights' }), // 3
    newRule(daysOffAfter, { after: ['E', 'D', 'L'], days: 2 }, 100, { label: 'Two days off' }), // 4
    weekly(4, 5, LONG), // 5a
    weekly(2, 3, SHORT), // 5b
    runs(WORK, 4, 6, 10, { who: LONG, label: 'Runs of work' }), // 6a
    runs(WORK, 2, 3, 10, { who: SHORT, label: 'Runs of work' }), // 6b
    runs('E', 2, 3, 10, { label: 'Runs of Early' }), // 7
    runs('L', 2, 3, 10, { label: 'Runs of Late' }), // 8
    avoid('D', 'E', 5, 'Day then Early'), // 9a
    avoid('L', 'E', 5, 'Late then Early'), // 9b
    avoid('L', 'D', 5, 'Late then Day'), // 9c
    avoid('E', 'N', 1, 'Early then Night'), // 10
  ]
}

export function dutchIcu(): Ward {
  const nurses = STAFF.map(([name, hoursPerWeek]) => dutchNurse(name, hoursPerWeek))
  nurses[0].cannotWork = ['L']
  return {
    ...emptyWard('Dutch intensive care', { start: '2027-02-01', end: '2027-02-28' }, 'Europe/Amsterdam'),
    daysOffBegin: 'night-end',
    weekend: { first: 5, length: 2, nightBefore: true },
    shifts: [
      paidEightHours(shift('E', 'Early', '07:00', '16:00', SHIFT_COLOURS.yellow)),
      paidEightHours(shift('D', 'Day', '08:00', '17:00', SHIFT_COLOURS.green)),
      paidEightHours(shift('L', 'Late', '14:00', '23:00', SHIFT_COLOURS.blue)),
      { ...shift('N', 'Night', '23:00', '07:00', SHIFT_COLOURS.navy), night: true },
      annualLeave(480),
    ],
    groups: [
      { id: LONG.group, name: '30 hours or more' },
      { id: SHORT.group, name: 'Under 30 hours' },
    ],
    nurses,
    cover: [heads('E', 3, 2), heads('D', 3, 2), heads('L', 3, 2), heads('N', 1, 1)],
    rules: numbered([...hardRules(), ...softRules()]),
  }
}
