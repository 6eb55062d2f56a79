// A ward small enough to check advice by hand.
import { numbered, type NewRule } from '../rules/rule'
import { annualLeave, cover, exactly, namedNurse, setDays, shift } from '../samples/shorthand'
import { addDays } from '../ward/calendar'
import { emptyWard } from '../ward/empty-ward'
import type { Ward } from '../ward/schema'

/**
 * From Monday 1 February 2027, with a row for each name: E, L, N with its second cell n, A for leave and - for a day
 * off. Each of the `needed` shifts takes exactly one nurse a day.
 */
export function smallWard(rows: Readonly<Record<string, string>>, needed: string, rules: NewRule[] = []): Ward {
  const start = '2027-02-01'
  const colour = '#ffffff'
  const ward: Ward = {
    ...emptyWard('Small', { start, end: addDays(start, Object.values(rows)[0].length - 1) }, 'Europe/Amsterdam'),
    shifts: [
      shift('E', 'Early', '07:00', '15:00', colour),
      shift('L', 'Late', '15:00', '23:00', colour),
      { ...shift('N', 'Night', '23:00', '07:00', colour), night: true, tail: 'n' },
      { code: 'n', name: 'Night, second day', kind: 'shift', minutes: 0, worked: true, colour },
      { ...annualLeave(480), code: 'A' },
    ],
    nurses: Object.keys(rows).map((name) => namedNurse(name)),
    cover: needed.split('').map((code) => cover(code, { usual: exactly(1) })),
    rules: numbered(rules),
  }
  for (const [name, row] of Object.entries(rows)) {
    row
      .split('')
      .forEach((code, day) => setDays(ward, name.toLowerCase(), [day + 1], { code: code === '-' ? '' : code }))
  }
  return ward
}
