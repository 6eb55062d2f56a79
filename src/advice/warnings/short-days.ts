// Days on which fewer nurses are available than the cover asks for.
import type { Plan } from '../../planning/plan'
import type { ValueSet } from '../../problem/values'
import { coverRuleId } from '../../rules/cover-limits'
import { headsOf } from '../../rules/measures/demand'
import type { CoverLine } from '../../ward/schema'
import { grouped } from '../grouped'
import type { Binds, Domains } from './domains'
import { isNested, nursesOn, onlyTerm, type Pool } from './pools'

export interface ShortDay {
  readonly day: number
  readonly needed: number
  readonly available: number
  /** A pool, or a cover line that is in none. */
  readonly of: Pool | CoverLine
}

export function shortDays(plan: Plan, pools: readonly Pool[], staff: readonly Domains[], binds: Binds): ShortDay[] {
  const available = (nurses: readonly number[], day: number, { has }: ValueSet): number =>
    nurses.filter((index) => staff[index].days[day].some((value) => has[value])).length

  const narrowestFirst = pools.toSorted(
    (a, b) => a.values.members.length - b.values.members.length || a.nurses.length - b.nurses.length,
  )
  const ofPools = plan.periodIndex.dates.flatMap((_, day) => {
    const short = narrowestFirst
      .map((of) => ({
        of,
        day,
        needed: headsOf(of.demands[day]),
        available: available(nursesOn(plan.periodIndex, of, day), day, of.values),
      }))
      .filter((found) => lackOf(found) > 0)
      .sort((a, b) => lackOf(b) - lackOf(a))
    return short.filter(({ of }, rank) => !short.slice(0, rank).some((worse) => isNested(worse.of, of)))
  })

  // A line for certain hours may count both today's shifts and last night's.
  const lines = new Map(plan.periodIndex.ward.cover.map((line) => [coverRuleId(line), line]))
  const ofLines = plan.problem.cover.flatMap((limit) => {
    const { rule, day, terms, least } = limit
    const of = lines.get(rule)
    if (of === undefined || !binds(least) || onlyTerm(limit)) return []
    const most = terms.reduce((sum, term) => sum + available(term.nurses, term.day, term.values), 0)
    return most < least.amount ? [{ of, day, needed: least.amount, available: most }] : []
  })
  // Of the parts of a line's day, the shortest speaks for all.
  const shortest = grouped(ofLines, ({ of, day }) => [of.id, day]).map(
    (parts) => parts.sort((a, b) => lackOf(b) - lackOf(a))[0],
  )
  return [...ofPools, ...shortest]
}

function lackOf({ needed, available }: ShortDay): number {
  return needed - available
}
