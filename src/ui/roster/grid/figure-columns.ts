// The columns after the days: the totals, the penalty, and each rule's part of it.
import { msg } from '@lingui/core/macro'
import { signedHours } from '../../../messages/hours'
import type { Text } from '../../../messages/message'
import { ruleNameOf } from '../../../planning/violation-text'
import type { Violation } from '../../../planning/violations'
import { rulesIn } from '../../../ward/on-date'
import type { Ward } from '../../../ward/schema'
import { totalFigure } from '../../figures'
import type { AccountTotals } from './account-totals'
import { costOf, type NurseTotals } from './nurse-totals'

export interface FigureColumn {
  readonly id: string
  readonly kind: 'hours' | 'nights' | 'weekends' | keyof AccountTotals | 'by-rule' | 'penalty'
  readonly title: Text
  /** Those of a row's violations that make up its figure here. A total has none. */
  readonly violationsIn: (violations: readonly Violation[]) => readonly Violation[]
}

export const TOTALS: readonly FigureColumn[] = [
  { id: 'hours', kind: 'hours', title: msg`Hours`, violationsIn: () => [] },
  { id: 'nights', kind: 'nights', title: msg`Nights`, violationsIn: () => [] },
  { id: 'weekends', kind: 'weekends', title: msg`Week\u00ADends`, violationsIn: () => [] },
]

const ACCOUNT: readonly FigureColumn[] = [
  { id: 'due', kind: 'due', title: msg`Due`, violationsIn: () => [] },
  { id: 'hours', kind: 'worked', title: msg`Worked`, violationsIn: () => [] },
  { id: 'credited', kind: 'credited', title: msg`Credited`, violationsIn: () => [] },
  { id: 'balance', kind: 'balance', title: msg`Balance`, violationsIn: () => [] },
]

/** How much of the hours account stands beside the hours. */
export type AccountShown = 'none' | 'balance' | 'all'

/** The whole account takes the place of the hours, which it would repeat. Their marks then stand on the hours worked. */
export function totalColumns(shown: AccountShown): FigureColumn[] {
  if (shown !== 'all') return TOTALS.toSpliced(1, 0, ...ACCOUNT.filter(({ id }) => shown === id))
  return TOTALS.toSpliced(0, 1, ...ACCOUNT)
}

export function isOfAccount(kind: FigureColumn['kind']): kind is keyof AccountTotals {
  return ACCOUNT.some((column) => column.kind === kind)
}

export const PENALTY: FigureColumn = { id: 'penalty', kind: 'penalty', title: msg`Penalty`, violationsIn: (all) => all }

/** Up to this many preferences each have a column even when kept, so that the columns hold still during a solve. */
const MOST_IDLE_COLUMNS = 12

export function figureIn({ kind, violationsIn }: FigureColumn, row: NurseTotals): number {
  if (isOfAccount(kind)) return row.account?.[kind] ?? 0
  return kind === 'by-rule' ? costOf(violationsIn(row.violations)) : row[kind]
}

/** A total as it is written. */
export function totalWords({ kind }: FigureColumn, total: number): string {
  if (kind === 'balance') return signedHours(total)
  return totalFigure(isOfAccount(kind) ? 'hours' : kind, total)
}

/** The columns of one ward's rules, each made when it is first needed. Rules that read the same share one. */
export class RuleColumns {
  private readonly byRule = new Map<string, FigureColumn>()
  private readonly byId = new Map<string, FigureColumn>()

  constructor(private readonly ward: Ward) {}

  /** A column for everything that costs, so that they add up to the total. The cover comes last. */
  breakdown(violations: readonly Violation[]): FigureColumn[] {
    const missed = new Set(violations.filter(({ line }) => line === undefined).map(({ rule }) => rule))
    const inWardOrder = this.ward.rules.map(({ id }) => id).filter((id) => missed.has(id))
    const cover = violations.find(({ line, cost }) => line !== undefined && cost > 0)
    const rules = [...inWardOrder, ...[...missed].sort(), ...(cover ? [cover.rule] : [])]
    return [...new Set([...this.idle(), ...rules.map((rule) => this.of(rule))])]
  }

  private idle(): FigureColumn[] {
    const columns = new Set<FigureColumn>()
    for (const { id, weight, off } of rulesIn(this.ward)) {
      if (weight !== 'must' && weight > 0 && !off) columns.add(this.of(id))
      if (columns.size > MOST_IDLE_COLUMNS) return []
    }
    return [...columns]
  }

  private of(rule: string): FigureColumn {
    const known = this.byRule.get(rule)
    if (known) return known
    const title = ruleNameOf(this.ward, { rule })
    const id = JSON.stringify(title)
    const column: FigureColumn = this.byId.get(id) ?? {
      id,
      kind: 'by-rule',
      title,
      violationsIn: (violations) => violations.filter((found) => this.of(found.rule) === column),
    }
    this.byId.set(id, column)
    this.byRule.set(rule, column)
    return column
  }
}
