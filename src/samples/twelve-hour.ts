// The ward of Millar and Kiragu, "Cyclic and non-cyclic scheduling of 12 h shift nurses by network programming", with
// the figures that Ikegami and Niwa set for it in their Tables 11 to 14.
import { count } from '../rules/kinds/count'
import { runLength } from '../rules/kinds/run-length'
import { succession } from '../rules/kinds/succession'
import { weekendCount } from '../rules/kinds/weekend-count'
import { newRule, numbered } from '../rules/rule'
import { SHIFT_COLOURS } from '../ward/colours'
import { FREE, NIGHT, WORK } from '../ward/days'
import { emptyWard } from '../ward/empty-ward'
import type { Ward } from '../ward/schema'
import { cover, exactly, namedNurse, shift } from './shorthand'

const STAFF = [
  'Alice Fraser',
  'Beth Comeau',
  'Colin Reid',
  'Dana Walsh',
  'Erin MacLeod',
  'Faith Mwangi',
  'Grace Doucet',
  'Hugh Sinclair',
]

export function twelveHour(): Ward {
  return {
    ...emptyWard('Twelve-hour shifts', { start: '2027-02-01', end: '2027-02-14' }, 'America/Halifax'),
    daysOffBegin: 'night-end',
    shifts: [
      shift('D', 'Day', '07:00', '19:00', SHIFT_COLOURS.yellow),
      { ...shift('N', 'Night', '19:00', '07:00', SHIFT_COLOURS.navy), night: true },
    ],
    nurses: STAFF.map((name) => namedNurse(name)),
    cover: [cover('D', { usual: exactly(2) }), cover('N', { usual: exactly(2) })],
    // With runs of at most 3 days, the limits on runs of one shift and all but one row of Table 13 hold by themselves.
    rules: numbered([
      newRule(runLength, { of: [WORK], range: { least: 2, most: 3 } }, 'must'),
      newRule(runLength, { of: [FREE], range: { most: 4 } }, 'must'),
      newRule(succession, { first: [NIGHT], is: 'never', next: ['D'] }, 'must'),
      newRule(count, { range: exactly(7), of: [FREE], span: 'period', charge: 'each' }, 'must'),
      newRule(count, { range: { least: 3, most: 4 }, of: ['D'], span: 'period', charge: 'each' }, 'must'),
      newRule(count, { range: { least: 3, most: 4 }, of: [NIGHT], span: 'period', charge: 'each' }, 'must'),
      newRule(weekendCount, { range: exactly(1), state: 'off', span: 'period', charge: 'each' }, 'must'),
    ]),
  }
}
