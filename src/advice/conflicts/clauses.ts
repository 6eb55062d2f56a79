// A ward's musts, cut into the pieces that the planner could give up one by one.
import { BUILT_IN } from '../../planning/built-in-rules'
import { SIDES, isMust, type Bounds, type CoverLimit, type RowLimit, type Side } from '../../problem/limits'
import { OFF } from '../../problem/values'
import { extentOf } from '../../rules/windows'
import { daysFrom } from '../../ward/calendar'
import { cellAt, isHeld, type CellRef } from '../../ward/cells'
import type { Ward } from '../../ward/schema'
import type { RemainingPlan } from './remaining-plan'

/** Nurses are given by their ids, and days are those of the period, so that a clause outlasts a remedy. */
export type Clause =
  /** For one nurse, or for all to whom it applies. */
  | { readonly kind: 'rule'; readonly rule: string; readonly nurse?: string }
  /** What is built in and belongs to one nurse, such as the shifts that the nurse cannot work. */
  | { readonly kind: 'own'; readonly rule: string; readonly nurse: string }
  /** The days outside the period, and those of it that are past. */
  | { readonly kind: 'history'; readonly nurse: string }
  | { readonly kind: 'cover'; readonly rule: string; readonly day: number; readonly side: Side }
  | { readonly kind: 'promise' | 'lock'; readonly nurse: string; readonly day: number }

export type ClauseOf<Kind> = Clause & { readonly kind: Kind }

export function keyOf(clause: Clause): string {
  const { kind, rule, nurse, day, side } = { rule: '', nurse: '', day: 0, side: '', ...clause }
  return JSON.stringify([kind, rule, nurse ?? '', day, side])
}

/** The same clause for another nurse. */
export function forNurse(clause: Clause, nurse: string): Clause {
  return 'nurse' in clause ? { ...clause, nurse } : clause
}

export function ofKind<Kind extends Clause['kind']>(clauses: readonly Clause[], kind: Kind): ClauseOf<Kind>[] {
  return clauses.filter((clause): clause is ClauseOf<Kind> => clause.kind === kind)
}

export function isPromised(ward: Ward, { nurse, date }: CellRef): boolean {
  return cellAt(ward, nurse, date).requests?.some(({ weight }) => weight === 'must') ?? false
}

/** The days off the staff on which a shift is held. Solve cannot clear it, so no roster keeps every must. */
export function lockedOffStaff({ periodIndex, roster, from }: RemainingPlan, index: number): number[] {
  const { nurse, first, last } = periodIndex.members[index]
  return daysFrom(from, periodIndex.days - 1).filter(
    (day) =>
      (day < first || day > last) &&
      roster[index][day] !== OFF &&
      isHeld(cellAt(periodIndex.ward, nurse.id, periodIndex.dates[day])),
  )
}

export function hasMust({ least, most }: Bounds): boolean {
  return isMust(least) || isMust(most)
}

/** Undefined for the limits that keep a night of two cells or a wish for leave whole, which nobody could give up. */
export function clauseOfRow({ rule, requestDay: day }: RowLimit, nurse: string): Clause | undefined {
  if (rule === '@two-cells') return undefined
  if (rule === '@requests') return day === undefined ? undefined : { kind: 'promise', nurse, day }
  return BUILT_IN.has(rule) ? { kind: 'own', rule, nurse } : { kind: 'rule', rule, nurse }
}

export function clauseOfCover({ rule, day, needDay = day }: CoverLimit, side: Side): Clause {
  return rule.startsWith('@') ? { kind: 'cover', rule, day: needDay, side } : { kind: 'rule', rule }
}

/** All that binds one nurse's own row. */
export function clausesOfNurse(plan: RemainingPlan, index: number): Clause[] {
  const { periodIndex, problem } = plan
  const { limits, choices, first, last } = problem.nurses[index]
  const nurse = periodIndex.ward.nurses[index].id
  const musts = limits.filter(hasMust)
  const looksOutside = musts.map(extentOf).some((extent) => extent.first < first || extent.last > last)
  const locks = daysFrom(first, last).filter((day) => choices[day].members.length === 1)
  return unique([
    ...musts.flatMap((limit) => clauseOfRow(limit, nurse) ?? []),
    ...(looksOutside ? [{ kind: 'history', nurse } as const] : []),
    ...[...locks, ...lockedOffStaff(plan, index)].map((day) => ({ kind: 'lock', nurse, day }) as const),
  ])
}

export function clausesOfWard(plan: RemainingPlan): Clause[] {
  const ofRows = plan.problem.nurses.flatMap((_, index) => clausesOfNurse(plan, index))
  const ofCover = plan.problem.cover.flatMap((limit) =>
    SIDES.filter((side) => isMust(limit[side])).map((side) => clauseOfCover(limit, side)),
  )
  return unique([
    ...ofRows.map((clause) => (clause.kind === 'rule' ? { ...clause, nurse: undefined } : clause)),
    ...ofCover,
  ])
}

function unique(clauses: readonly Clause[]): Clause[] {
  return [...new Map(clauses.map((clause) => [keyOf(clause), clause])).values()]
}
