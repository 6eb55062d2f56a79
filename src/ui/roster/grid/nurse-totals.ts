// Each nurse's figures to the right of the days.
import type { NurseReport, Report } from '../../../planning/report'
import type { Violation } from '../../../planning/violations'
import { withoutDust } from '../../../problem/score'
import { firstDateIn, nurseOn, staffIn } from '../../../ward/on-date'
import type { Nurse, Ward } from '../../../ward/schema'
import type { AccountTotals, Accounts } from './account-totals'

export interface NurseTotals extends NurseReport {
  readonly nurse: Nurse
  /** On the nurse's first day in the period. */
  readonly groups: readonly string[]
  /** Only while a column shows it. */
  readonly account?: AccountTotals
  /** Worst first. */
  readonly violations: readonly Violation[]
}

/** In the ward's order. A nurse who is off the staff all period has no row, unless there is something to show in it. */
export function totalsOf(
  { nurses, period }: Pick<Ward, 'nurses' | 'period'>,
  report: Report,
  violations: readonly Violation[],
  accounts?: Accounts,
): NurseTotals[] {
  const byNurse = new Map<string | null, Violation[]>(nurses.map(({ id }) => [id, []]))
  for (const violation of violations) byNurse.get(violation.nurse)?.push(violation)
  const staff = new Set(staffIn({ nurses, period }))
  const rows = report.nurses.map((figures, index) => ({
    ...figures,
    nurse: nurses[index],
    groups: nurseOn(nurses[index], firstDateIn(nurses[index], period)).groups,
    account: accounts?.get(figures.id),
    violations: byNurse.get(figures.id) ?? [],
  }))
  return rows.filter((row) => staff.has(row.nurse) || row.hours > 0 || row.violations.length > 0)
}

export function costOf(violations: readonly Violation[]): number {
  return withoutDust(violations.reduce((sum, { cost }) => sum + cost, 0))
}
