// Each nurse's figures to the right of her days.
import type { NurseReport, Report } from '../../../rules/report'
import { ruleName } from '../../../rules/rule'
import type { Violation } from '../../../rules/violations'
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

export function lineCostsOf(violations: readonly Violation[]): Map<string, number> {
  const costs = new Map<string, number>()
  for (const { line, cost } of violations) if (line !== undefined) costs.set(line, cost + (costs.get(line) ?? 0))
  return costs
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

export function breakdownRules(ward: Ward, violations: readonly Violation[]): string[] {
  const atFault = violations.filter(({ nurse }) => nurse !== null).map((violation) => violation.ruleName)
  return [...new Set([...idleRules(ward), ...[...new Set(atFault)].sort()])]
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
  return violations.reduce((sum, { cost }) => sum + cost, 0)
}

export function columnClass(column: string): string {
  return `figure ${isRuleColumn(column) ? 'by-rule' : column}`
}
