// Each nurse's figures to the right of her days.
import type { NurseReport, Report } from '../../../planning/report'
import type { Violation } from '../../../planning/violations'
import { withoutDust } from '../../../problem/score'
import { ruleName } from '../../../rules/rule'
import type { Nurse, Ward } from '../../../ward/schema'

export interface Tally extends NurseReport {
  readonly nurse: Nurse
  /** Worst first. */
  readonly violations: readonly Violation[]
}

/** Up to this many preferences each have a column even when kept, so that the columns hold still during a solve. */
const MOST_IDLE_COLUMNS = 12
const RULE_PREFIX = 'rule '

/** In the ward's order. */
export function talliesOf(nurses: readonly Nurse[], report: Report, violations: readonly Violation[]): Tally[] {
  const byNurse = new Map<string | null, Violation[]>(nurses.map(({ id }) => [id, []]))
  for (const violation of violations) byNurse.get(violation.nurse)?.push(violation)
  return report.nurses.map((figures, index) => ({
    ...figures,
    nurse: nurses[index],
    violations: byNurse.get(figures.id) ?? [],
  }))
}

/** The breakdown's columns that show whether or not they cost anything. Rules that read the same share one. */
function idleRules(ward: Ward): string[] {
  const names = new Set<string>()
  for (const rule of ward.rules) {
    if (rule.weight !== 'must' && rule.weight > 0 && !rule.off) names.add(ruleName(ward, rule))
    if (names.size > MOST_IDLE_COLUMNS) return []
  }
  return [...names]
}

/** A column for everything that costs, so that they add up to the total. The cover comes last. */
export function breakdownRules(ward: Ward, violations: readonly Violation[]): string[] {
  const atFault = violations.filter(({ line }) => line === undefined).map((violation) => violation.ruleName)
  const cover = violations.find(({ line, cost }) => line !== undefined && cost > 0)
  return [...new Set([...idleRules(ward), ...[...new Set(atFault)].sort(), ...(cover ? [cover.ruleName] : [])])]
}

export function ruleColumn(name: string): string {
  return RULE_PREFIX + name
}

export function isRuleColumn(column: string): boolean {
  return column.startsWith(RULE_PREFIX)
}

/** Those that make up the penalty column, or a column of its breakdown. */
export function violationsIn(column: string, violations: readonly Violation[]): readonly Violation[] {
  return column === 'penalty' ? violations : violations.filter((found) => ruleColumn(found.ruleName) === column)
}

export function costOf(violations: readonly Violation[]): number {
  return withoutDust(violations.reduce((sum, { cost }) => sum + cost, 0))
}

export function isPenaltyColumn(column: string): boolean {
  return column === 'penalty' || isRuleColumn(column)
}

/** A nurse's figure in a column; 0 for one who has no tally. */
export function figureIn(column: string, tally?: Tally): number {
  if (!tally) return 0
  if (column === 'hours' || column === 'nights' || column === 'weekends' || column === 'penalty') return tally[column]
  return costOf(violationsIn(column, tally.violations))
}

export function columnClass(column: string): string {
  return `figure ${isRuleColumn(column) ? 'by-rule' : column}`
}
