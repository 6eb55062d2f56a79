// The problem of keeping some clauses and nothing else. Fewer clauses never make it harder.
import { openChoices } from '../../planning/nurse-limits'
import { SIDES, isBan, isMust, type Bound, type RowLimit, type Window } from '../../problem/limits'
import type { NurseProblem, Problem } from '../../problem/problem'
import { valueSet, type ValueSet } from '../../problem/values'
import type { PeriodIndex, StaffMember } from '../../rules/period-index'
import { startingWithin } from '../../rules/windows'
import { placeCount } from '../../solver/reach'
import { sum } from '../../ward/arithmetic'
import { clauseOfCover, clauseOfRow, hasMust, keyOf, lockedOffStaff, type Clause } from './clauses'
import type { RemainingPlan } from './remaining-plan'

type IsKept = (clause: Clause) => boolean

/** Stands for a shift that is locked on a day off the staff, which no window can read. */
const NEVER_KEPT: RowLimit = {
  rule: '@fixed',
  windows: [],
  least: { amount: 1, weight: 'must' },
  explain: () => ({ text: '' }),
}

/** A head of cover costs 1, so that the prover's bound can show that some must be wrong. A roster that keeps all costs 0. */
export function clauseProblem(plan: RemainingPlan, clauses: readonly Clause[]): Problem {
  const { periodIndex, problem } = plan
  const keys = new Set(clauses.map(keyOf))
  const isKept: IsKept = (clause) =>
    keys.has(keyOf(clause)) || (clause.kind === 'rule' && keys.has(keyOf({ ...clause, nurse: undefined })))
  const cover = problem.cover.flatMap((limit) => {
    const [least, most] = SIDES.map((side) => {
      const bound = limit[side]
      return isMust(bound) && isKept(clauseOfCover(limit, side)) ? { amount: bound.amount, weight: 1 } : undefined
    })
    return (least ?? most) ? { ...limit, least, most } : []
  })
  const nurses = periodIndex.members.map((member) => {
    const own = nurseKeeping(periodIndex, member, problem.nurses[member.index], isKept)
    const isStuck = lockedOffStaff(plan, member.index).some((day) =>
      isKept({ kind: 'lock', nurse: member.nurse.id, day }),
    )
    return isStuck ? { ...own, limits: [...own.limits, NEVER_KEPT] } : own
  })
  return { ...problem, nurses, cover }
}

function nurseKeeping(periodIndex: PeriodIndex, member: StaffMember, own: NurseProblem, isKept: IsKept): NurseProblem {
  const nurse = member.nurse.id
  const hasHistory = isKept({ kind: 'history', nurse })
  const limits = own.limits.flatMap((limit) => {
    const clause = clauseOfRow(limit, nurse)
    if (!hasMust(limit) || (clause && !isKept(clause))) return []
    const must = { ...limit, least: mustOnly(limit.least), most: mustOnly(limit.most) }
    return hasHistory ? must : withinPeriod(must, own)
  })
  const choices = own.choices.map((held, day): ValueSet => {
    const isFreed =
      held.members.length === 1 && day >= own.first && day <= own.last && !isKept({ kind: 'lock', nurse, day })
    return isFreed ? valueSet([...held.members, ...openChoices(periodIndex, member, day).members]) : held
  })
  return { ...own, limits, choices }
}

/** A preference stays at no cost, since a total that lost its least could be taken for a ban. */
function mustOnly(bound?: Bound): Bound | undefined {
  return bound && bound.weight !== 'must' ? { ...bound, weight: 0 } : bound
}

/** What is left of a limit when the days outside the period could hold anything. */
function withinPeriod(limit: RowLimit, { first, last }: NurseProblem): RowLimit {
  const windows = limit.windows.map((window) => startingWithin(window, first, last - window.sets.length + 1))
  if (isBan(limit)) return { ...limit, windows }
  const places = (window: Window): number => Math.max(0, placeCount(window))
  const cut = limit.windows.map((window, at) => window.amount * (places(window) - places(windows[at])))
  const freed = (bound: Bound | undefined, sign: number): Bound | undefined =>
    bound && { ...bound, amount: bound.amount - sum(cut.filter((amount) => amount * sign > 0)) }
  return { ...limit, windows, least: freed(limit.least, 1), most: freed(limit.most, -1) }
}
