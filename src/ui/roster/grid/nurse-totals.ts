// Each nurse's figures to the right of the days.
import type { NurseReport, Report } from '../../../planning/report'
import type { Violation } from '../../../planning/violations'
import { withoutDust } from '../../../problem/score'
import type { Nurse } from '../../../ward/schema'

export interface NurseTotals extends NurseReport {
  readonly nurse: Nurse
  /** Worst first. */
  readonly violations: readonly Violation[]
}

/** In the ward's order. */
export function totalsOf(nurses: readonly Nurse[], report: Report, violations: readonly Violation[]): NurseTotals[] {
  const byNurse = new Map<string | null, Violation[]>(nurses.map(({ id }) => [id, []]))
  for (const violation of violations) byNurse.get(violation.nurse)?.push(violation)
  return report.nurses.map((figures, index) => ({
    ...figures,
    nurse: nurses[index],
    violations: byNurse.get(figures.id) ?? [],
  }))
}

export function costOf(violations: readonly Violation[]): number {
  return withoutDust(violations.reduce((sum, { cost }) => sum + cost, 0))
}
