// A smallest clash names no more entries than it needs, and may well leave out the one that was just made.
import { breaksPromise } from '../../ward/cells'
import { clauseOfCover, clausesOfNurse, keyOf, ofKind, type Clause } from './clauses'
import type { RemainingPlan } from './remaining-plan'

/** The locks and promises beyond the clash that keep a nurse off a shift of which it is short. */
export function otherEntries(plan: RemainingPlan, clauses: readonly Clause[]): Clause[] {
  const { periodIndex, problem } = plan
  const named = new Set(clauses.map(keyOf))
  const terms = problem.cover
    .filter((limit) => named.has(keyOf(clauseOfCover(limit, 'least'))))
    .flatMap((limit) => limit.terms)
  if (terms.length === 0) return []
  return periodIndex.members.flatMap(({ nurse, index }) => {
    const own = clausesOfNurse(plan, index).filter((clause) => !named.has(keyOf(clause)))
    return [...ofKind(own, 'lock'), ...ofKind(own, 'promise')].filter(({ kind, day }) => {
      const cell = { nurse: nurse.id, date: periodIndex.dateOf(day) }
      const isAllowed = (value: number): boolean =>
        kind === 'lock'
          ? problem.nurses[index].choices[day].has[value] === 1
          : !breaksPromise(periodIndex.ward, cell, periodIndex.codeOf(value))
      const wanted = terms.filter((term) => term.day === day && term.nurses.includes(index))
      return wanted.length > 0 && !wanted.some(({ values }) => values.members.some(isAllowed))
    })
  })
}
