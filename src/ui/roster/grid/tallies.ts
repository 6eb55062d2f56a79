// Each nurse's figures to the right of her days.
import type { NurseReport } from '../../../rules/report'
import { ruleName } from '../../../rules/rule'
import type { Violation } from '../../../rules/violations'
import type { Nurse, Ward } from '../../../ward/schema'
import type { Standing } from '../standing'

export interface Tally extends NurseReport {
  readonly nurse: Nurse
  /** Worst first. */
  readonly violations: readonly Violation[]
}

/** Up to this many preferences each have a column even when kept, so that the columns hold still during a solve. */
const MOST_IDLE_COLUMNS = 12
const RULE_PREFIX = 'rule '

/** In the ward's order. */
export function talliesOf({ ward, report, violations }: Standing): Tally[] {
  const byNurse = new Map<string | null, Violation[]>(ward.nurses.map(({ id }) => [id, []]))
  for (const violation of violations) byNurse.get(violation.nurse)?.push(violation)
  return report.nurses.map((figures, index) => ({
    ...figures,
    nurse: ward.nurses[index],
    violations: byNurse.get(figures.id) ?? [],
  }))
}

/** The names of the breakdown's columns. Rules that read the same share one. */
export function breakdownRules(ward: Ward, violations: readonly Violation[]): string[] {
  const preferences = ward.rules.filter(({ weight, off }) => weight !== 'must' && weight > 0 && !off)
  const always = preferences.length > MOST_IDLE_COLUMNS ? [] : preferences.map((rule) => ruleName(ward, rule))
  const atFault = violations.filter(({ nurse }) => nurse !== null).map((violation) => violation.ruleName)
  return [...new Set([...always, ...atFault.sort()])]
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
  return `figure ${isRuleColumn(column) ? 'rule' : column}`
}
