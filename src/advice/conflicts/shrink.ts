// Cuts a set of clauses that cannot all hold down to one from which no clause can be spared.
import type { Roster } from '../../problem/values'
import type { Clause } from './clauses'
import type { FeasibilityChecker } from './feasibility-checker'
import type { RemainingPlan } from './remaining-plan'

export interface Clash {
  readonly clauses: readonly Clause[]
  /** For each clause that was shown to be needed, a roster that keeps all the others. */
  readonly witnesses: ReadonlyMap<Clause, Roster>
}

/** Clauses that go or stay together. */
type Bundle = readonly Clause[]

/** `msLeft` gives the time for the next question. A clause about which it cannot be answered stays in. */
export function* shrink(
  checker: FeasibilityChecker,
  plan: RemainingPlan,
  all: readonly Clause[],
  msLeft: () => number,
): Generator<void, Clash> {
  let kept = all
  const witnesses = new Map<Clause, Roster>()

  /** Says whether all of them went. With `isNeeded`, it is known that they cannot all go. */
  function* drop(some: readonly Bundle[], isNeeded = false): Generator<void, boolean> {
    if (some.length === 0 || msLeft() <= 0) return false
    if (!isNeeded || some.length === 1) {
      const gone = new Set(some.flat())
      const rest = kept.filter((clause) => !gone.has(clause))
      const verdict = yield* checker.ask(plan, rest, msLeft())
      if (verdict.possible === false) kept = rest
      if (verdict.possible && gone.size === 1) witnesses.set(some[0][0], verdict.roster)
      if (verdict.possible === false || some.length === 1) return verdict.possible === false
    }
    const half = some.length >> 1
    yield* drop(some.slice(half), yield* drop(some.slice(0, half)))
    return false
  }

  /** Later days are tried first, so that of several clashes the earliest is left. */
  const open = (kind: Clause['kind']): Clause[] =>
    kept.filter((clause) => clause.kind === kind && !witnesses.has(clause)).sort((a, b) => dayOf(b) - dayOf(a))
  const singly = (kind: Clause['kind']): Bundle[] => open(kind).map((clause) => [clause])

  // Rules go first if they can, since a clash of cells and cover alone is the easiest to see and to mend.
  for (const kind of ['rule', 'history', 'own'] as const) yield* drop(singly(kind))
  // A day keeps all its cover until last, so that the clash names as few nurses as it can.
  const cover = open('cover')
  yield* drop([...new Set(cover.map(dayOf))].map((day) => cover.filter((clause) => dayOf(clause) === day)))
  for (const kind of ['promise', 'lock', 'cover'] as const) yield* drop(singly(kind))
  return { clauses: kept, witnesses }
}

function dayOf(clause: Clause): number {
  return 'day' in clause ? clause.day : 0
}
