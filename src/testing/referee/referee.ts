// Scores a roster from docs/rules.md alone, by brute force. It shares no code with the product, and is to be changed
// only to follow that page.
import type { Rule, Ward } from '../../ward/schema'
import { barredDays, daysOffTheStaff, dividedLeave, halfNights, refusedRequests } from './cells'
import { coverMisses } from './cover'
import { holds, isFor, withoutLaterChanges } from './dates'
import type { Context, Fields, Judge, Kind } from './fields'
import { contractHours, count, hours } from './kinds/amounts'
import { mentor, neverTogether } from './kinds/pairs'
import { pattern } from './kinds/pattern'
import { daysOffAfter, restAfterRun, restHours, weeklyRest } from './kinds/rest'
import { gap, runLength, sequence, succession } from './kinds/runs'
import { evenShare } from './kinds/share'
import { freeSundays, notSameHoliday, restDayInReturn } from './kinds/sundays'
import { weekendCount, weekendRuns, wholeWeekend } from './kinds/weekends'
import { Row } from './row'
import { runsIn } from './time'
import { Verdicts } from './verdicts'

export const JUDGES: { [K in Kind]: Judge<K> } = {
  count,
  hours,
  'contract-hours': contractHours,
  'even-share': evenShare,
  'run-length': runLength,
  gap,
  succession,
  sequence,
  'rest-hours': restHours,
  'rest-after-run': restAfterRun,
  'days-off-after': daysOffAfter,
  'weekly-rest': weeklyRest,
  'rest-day-in-return': restDayInReturn,
  'free-sundays': freeSundays,
  'not-same-holiday': notSameHoliday,
  'whole-weekend': wholeWeekend,
  'weekend-count': weekendCount,
  'weekend-runs': weekendRuns,
  'never-together': neverTogether,
  mentor,
  pattern,
}

const BY_THE_UNIT = ['even-share', 'rest-day-in-return', 'free-sundays']
const OTHER_DAYS_OFF = ['weekly-rest', 'rest-day-in-return', 'free-sundays', 'not-same-holiday']
const BETWEEN_NURSES = ['never-together', 'mentor']

function missesOf<K extends Kind>(kind: K, row: Row, context: Context): number[] {
  return JUDGES[kind](row, context.rule.fields as Fields[K], context).filter((size) => size > 0)
}

/** The row once for each run of days on which the rule binds. An even share is one for all of them. */
function judgedRows(row: Row, { rule, binds }: Context): Row[] {
  const runs = runsIn(row.period.filter((day) => binds(row, day)))
  if (rule.kind === 'even-share') return runs.length > 0 ? [row] : []
  const parts = runs.map((days) => row.within(days))
  if (!OTHER_DAYS_OFF.includes(rule.kind)) return parts
  return parts.map((part) => part.changed((day) => (row.touches(day) && !part.touches(day) ? '' : row.code(day))))
}

/** How many times its importance a miss of a preference costs. */
function timesCharged({ kind, fields }: Rule, size: number): number {
  if (fields.charge === 'squared' || (kind === 'even-share' && fields.of !== 'hours')) return size ** 2
  return fields.charge === 'each' || BY_THE_UNIT.includes(kind) ? size : 1
}

export function referee(whole: Ward): Verdicts {
  const ward = withoutLaterChanges(whole)
  const verdicts = new Verdicts()
  const rows = ward.nurses.map((nurse) => new Row(ward, nurse))
  const onStaff = rows.filter((row) => row.period.length > 0)

  for (const rule of ward.rules.filter(({ off }) => !off)) {
    const binds = (row: Row, day: number): boolean =>
      row.touches(day) && holds(rule, day) && isFor(rule, row.nurse, day)
    const context = { rule, rows, binds }
    for (const row of onStaff.flatMap((each) => judgedRows(each, context))) {
      const nurse = BETWEEN_NURSES.includes(rule.kind) ? null : row.nurse.id
      for (const size of missesOf(rule.kind as Kind, row, context)) {
        if (rule.weight === 'must') verdicts.add(rule.id, nurse, { broken: Math.ceil(size) })
        else verdicts.add(rule.id, nurse, { penalty: rule.weight * timesCharged(rule, size) })
      }
    }
  }
  for (const line of ward.cover) {
    for (const { heads, weight, isShort } of coverMisses(ward, rows, line)) {
      const cost = weight !== 'must' ? { penalty: weight * heads } : isShort ? { unfilled: heads } : { broken: heads }
      verdicts.add(`@cover ${line.id}`, null, cost)
    }
  }
  for (const row of rows) verdicts.add('@fixed', row.nurse.id, { broken: daysOffTheStaff(row).length })
  for (const row of onStaff) {
    const { id } = row.nurse
    for (const { weight } of refusedRequests(row)) {
      verdicts.add('@requests', id, weight === 'must' ? { broken: 1 } : { penalty: weight })
    }
    verdicts.add('@requests', id, { broken: dividedLeave(row).length })
    verdicts.add('@cannot-work', id, { broken: barredDays(row).length })
    verdicts.add('@two-cells', id, { broken: halfNights(row).filter((day) => row.touches(day, day + 1)).length })
  }
  return verdicts
}
