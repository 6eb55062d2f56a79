// Says whether a ward's musts can all hold, and if they cannot, which of them clash.
import type { IsoDate } from '../../ward/calendar'
import type { CodeRoster } from '../../ward/cells'
import type { Ward } from '../../ward/schema'
import type { Context } from '../context'
import { asOf, keyOf } from './clauses'
import { Inquiry, type Conflict } from './inquiry'
import { remainderOf } from './remainder'
import type { Clash } from './shrink'

export interface Explanation {
  /** Null when neither a roster nor a proof was found in the time. */
  readonly possible: boolean | null
  readonly conflicts: Conflict[]
  /** One that keeps every must, with no regard for preferences. */
  readonly roster?: CodeRoster
}

/** For the question about the whole ward. */
const WHOLE_MS = 20_000
/** With more nurses in trouble, it is likely to be for the same reason. */
const MOST_CONFLICTS = 5

/** A clash that each of these nurses has in her own row. */
interface RowClash {
  readonly nurses: string[]
  readonly clashes: Clash[]
}

/**
 * Clashes within one nurse's row come first. Where there is none, it gives one between nurses. Days before `from` stay
 * as they are, and what is wrong on those days alone is passed over.
 */
export function* explain(ward: Ward, context: Context, from?: IsoDate): Generator<void, Explanation> {
  const plan = remainderOf(ward, from)
  const inquiry = new Inquiry(plan, context)
  const conflicts: Conflict[] = []
  for (const { nurses, clashes } of yield* rowClashes(inquiry, ward)) {
    conflicts.push(yield* inquiry.conflictOf(together(clashes), nurses))
  }
  if (conflicts.length > 0) return { possible: false, conflicts }

  const outcome = (yield* inquiry.withoutRules()) ?? (yield* inquiry.inWard(WHOLE_MS))
  if ('clauses' in outcome) return { possible: false, conflicts: [yield* inquiry.conflictOf(outcome)] }
  return {
    possible: outcome.possible,
    conflicts,
    ...(outcome.possible && { roster: plan.periodIndex.toCodes(outcome.roster) }),
  }
}

/** Nurses who clash with the same rules, and through no cell of their own, have the same remedies and share one. */
function* rowClashes(inquiry: Inquiry, ward: Ward): Generator<void, RowClash[]> {
  const found = new Map<string, RowClash>()
  for (const { id } of ward.nurses) {
    let clash: Clash | undefined
    // A colleague's few clauses are much quicker to try than all of her own.
    for (const { clashes } of found.values()) {
      if (isOfRules(clashes[0])) clash ??= yield* inquiry.inRow(id, clashes[0].clauses)
    }
    if (found.size < MOST_CONFLICTS) clash ??= yield* inquiry.inRow(id)
    if (!clash) continue
    const key = isOfRules(clash)
      ? clash.clauses
          .map((clause) => keyOf(asOf(clause, '')))
          .sort()
          .join()
      : id
    const { nurses = [], clashes = [] } = found.get(key) ?? {}
    found.set(key, { nurses: [...nurses, id], clashes: [...clashes, clash] })
  }
  return [...found.values()].slice(0, MOST_CONFLICTS)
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
