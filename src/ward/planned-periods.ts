// The record of which dates were planned. A period that is opened over it adds dates, and never cuts it anew.
import { addDays, type Period } from './calendar'
import type { Ward } from './schema'

/** In order, with no date twice. Where a file's periods overlap, the one that starts first keeps the dates. */
export function plannedPeriodsOf({ plannedPeriods = [] }: Pick<Ward, 'plannedPeriods'>): Period[] {
  const periods: Period[] = []
  for (const { start, end } of plannedPeriods.toSorted(byStart)) {
    const taken = periods.at(-1)?.end ?? ''
    if (end > taken) periods.push({ start: start > taken ? start : addDays(taken, 1), end })
  }
  return periods
}

function byStart(a: Period, b: Period): number {
  return a.start.localeCompare(b.start) || b.end.localeCompare(a.end)
}

export interface PeriodPart extends Period {
  /** The planned period that holds it. */
  readonly planned?: Period
}

/** The period, divided wherever a planned one starts or ends. */
export function partsOfPeriod(ward: Ward, period: Period): PeriodPart[] {
  const parts: PeriodPart[] = []
  let next = period.start
  for (const planned of plannedPeriodsOf(ward)) {
    if (planned.end < period.start || planned.start > period.end) continue
    if (planned.start > next) parts.push({ start: next, end: addDays(planned.start, -1) })
    const end = planned.end < period.end ? planned.end : period.end
    parts.push({ start: planned.start > next ? planned.start : next, end, planned })
    next = addDays(end, 1)
  }
  return next <= period.end ? [...parts, { start: next, end: period.end }] : parts
}
