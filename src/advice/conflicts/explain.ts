// Says whether a ward's musts can all hold, and if they cannot, which of them clash.
import type { IsoDate } from '../../ward/calendar'
import { withFixedCodes, type CodeRoster } from '../../ward/cells'
import type { Ward } from '../../ward/schema'
import type { AdviceContext } from '../context'
import { forNurse, keyOf } from './clauses'
import { ConflictFinder, type Conflict } from './conflict-finder'
import { remainingPlanOf } from './remaining-plan'
import type { Clash } from './shrink'

export interface WardExplanation {
  /** Null when neither a roster nor a proof was found in the time. */
  readonly possible: boolean | null
  readonly conflicts: Conflict[]
  /** One that keeps every must, with no regard for preferences. */
  readonly roster?: CodeRoster
}

/** For the question about the whole ward. */
const WHOLE_MS = 20_000
/** With more nurses in trouble, it is likely to be for the same reason. */
const MAX_CONFLICTS = 5

/** A clash that each of these nurses has within one row. */
interface RowClash {
  readonly nurses: string[]
  readonly clashes: Clash[]
}

/**
 * Clashes within one nurse's row come first. Where there is none, it gives one between nurses. Days before `from` stay
 * as they are, and what is wrong on those days alone is passed over.
 */
export function* explain(ward: Ward, context: AdviceContext, from?: IsoDate): Generator<void, WardExplanation> {
  const plan = remainingPlanOf(context.plans.planOf(ward), from)
  const finder = new ConflictFinder(plan, context)
  const conflicts: Conflict[] = []
  for (const { nurses, clashes } of yield* rowClashes(finder, ward)) {
    conflicts.push(yield* finder.conflictOf(together(clashes), nurses))
  }
  if (conflicts.length > 0) return { possible: false, conflicts }

  const outcome = (yield* finder.withoutRules()) ?? (yield* finder.inWard(WHOLE_MS))
  if ('clauses' in outcome) return { possible: false, conflicts: [yield* finder.conflictOf(outcome)] }
  return {
    possible: outcome.possible,
    conflicts,
    ...(outcome.possible && { roster: withFixedCodes(ward, plan.periodIndex.toCodes(outcome.roster), from) }),
  }
}

/** Nurses who clash with the same rules, and through no cell of their own, have the same remedies and share one. */
function* rowClashes(finder: ConflictFinder, ward: Ward): Generator<void, RowClash[]> {
  const found = new Map<string, RowClash>()
  for (const { id } of ward.nurses) {
    let clash: Clash | undefined
    // A colleague's few clauses are much quicker to try than all of this nurse's.
    for (const { clashes } of found.values()) {
      if (isOfRules(clashes[0])) clash ??= yield* finder.inRow(id, clashes[0].clauses)
    }
    if (found.size < MAX_CONFLICTS) clash ??= yield* finder.inRow(id)
    if (!clash) continue
    const key = isOfRules(clash)
      ? clash.clauses
          .map((clause) => keyOf(forNurse(clause, '')))
          .sort()
          .join()
      : id
    const { nurses = [], clashes = [] } = found.get(key) ?? {}
    found.set(key, { nurses: [...nurses, id], clashes: [...clashes, clash] })
  }
  return [...found.values()].slice(0, MAX_CONFLICTS)
}

function isOfRules({ clauses }: Clash): boolean {
  return clauses.every(({ kind }) => kind === 'rule' || kind === 'history')
}

function together(clashes: readonly Clash[]): Clash {
  return {
    clauses: clashes.flatMap(({ clauses }) => clauses),
    witnesses: new Map(clashes.flatMap(({ witnesses }) => [...witnesses])),
  }
}
