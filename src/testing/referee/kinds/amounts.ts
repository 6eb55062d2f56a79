import { adjusted, balanceAt } from '../balance'
import type { Judge } from '../fields'
import { dueOn } from '../pay'
import type { Row } from '../row'
import { sum } from '../time'
import { missesOfTotal, outside, type Measure } from '../totals'
import { countsAs, usualPaid } from '../words'

const inMinutes = (hours?: number): number | undefined => (hours === undefined ? undefined : Math.round(60 * hours))
const inWholeHours = (minutes: number): number => Math.ceil(minutes / 60)

export const count: Judge<'count'> = (row, { range, of, span }, context) => {
  const counts = (each: Row, day: number): boolean =>
    countsAs(row.ward, each.isSickOnDayOff(day) ? '' : each.code(day), of)
  const measure: Measure = {
    known: (each, day) => Number(counts(each, day) && (range.most !== 0 || row.touches(day))),
    possible: (each, day) => Number(counts(each, day) || !each.isKnown(day)),
  }
  return missesOfTotal(row, range, span, measure, context)
}

export const hours: Judge<'hours'> = (row, { range, span, nights }, context) => {
  const { ward, wholePeriod } = row
  const bestPaid = Math.max(0, ...ward.shifts.map((shift) => usualPaid(ward, shift, Math.max(...wholePeriod))))
  const measure: Measure = {
    known: (each, day) => each.paid(day),
    possible: (each, day) => (each.isKnown(day) ? each.paid(day) : bestPaid),
    unit: 60,
    lifts: (days) => nights === 'exempt' && days.some((day) => row.is(day, ['@night'])),
    onlyPlanned: context.rule.weight === 'must' && range.least === undefined,
  }
  const minutes = { least: inMinutes(range.least), most: inMinutes(range.most) }
  return missesOfTotal(row, minutes, span, measure, context).map(inWholeHours)
}

/** What the balance takes off the target, before any limit. */
function toEvenOut(row: Row): number {
  const [first] = row.period
  if (first !== row.wholePeriod.find((day) => row.isOnStaff(day))) return 0
  return balanceAt(row, 'start', first) + adjusted(row, first, Math.max(...row.wholePeriod))
}

export const contractHours: Judge<'contract-hours'> = (row, { margin, side, carry, step = Infinity }) => {
  if (row.period.every((day) => row.on(day).hoursPerWeek === undefined)) return []
  const evened = carry ? Math.max(-60 * step, Math.min(60 * step, toEvenOut(row))) : 0
  const due = Math.max(0, Math.round(sum(row.period.map((day) => dueOn(row, day))) - evened))
  const paid = sum(row.period.map((day) => row.paid(day)))
  const [under, over] = outside(paid, paid, { least: due - 60 * margin, most: due + 60 * margin })
  return [side === 'over' ? 0 : under, side === 'under' ? 0 : over].map(inWholeHours)
}
