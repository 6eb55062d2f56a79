// The whole gap of a sick call, repaired: no must broken, then most shifts filled, then fewest changes, then penalty.
import { ViolationWriter, worstFirst, type Violation } from '../../planning/violations'
import { keptCloseTo } from '../../problem/departures'
import type { Problem } from '../../problem/problem'
import { scoreRoster } from '../../problem/scorer'
import type { Roster } from '../../problem/values'
import { Compilers } from '../../solver/compile/nurse-model'
import { costOf } from '../../solver/cost'
import { levelsOf } from '../../solver/levels'
import { solveOnce } from '../../solver/solve-once'
import { REQUEST_WEIGHTS } from '../../ward/cells'
import type { Ward } from '../../ward/schema'
import type { AdviceContext } from '../context'
import { changesOf, writesBetween } from '../fixes/changes'
import { ProposalScorer, type ChangeProposal } from '../fixes/proposal-scorer'
import { limitsOfGap, shortfalls, withSickness } from './gap'
import { reassignChanges } from './reassign'
import { repairProblem, wishesBeyond, withWishes } from './repair-problem'
import type { SickCall } from './sickness'

/** In milliseconds: for the fewest changes, and then for the penalty. Each mostly ends sooner, with a proof. */
const USUAL_TIME = { changes: 4000, penalty: 2000 }
/** In the best repair, each further changed cell must save this share of what the smallest costs, and at least a wish. */
const SHARE_PER_CELL = 1 / 25
/** Heads weigh this much more than in the smallest repair, so that none is given up for a preference. */
const HEAD_SCALE = 3

export interface RepairContext extends AdviceContext {
  readonly time?: typeof USUAL_TIME
}

/** Its effect is counted from the roster with the sick call entered. It has no changes when none was found to help. */
export interface Repair extends ChangeProposal {
  /** What the cover still lacks on the sick nurse's shifts. */
  readonly lacks: readonly Violation[]
  /** Whether it is proven that no repair fills as much with fewer changes. */
  readonly isFewest: boolean
}

export function* repairGap(ward: Ward, call: SickCall, context: RepairContext): Generator<void, Repair> {
  const { clock, plans, time = USUAL_TIME } = context
  const scorer = new ProposalScorer(withSickness(ward, call), plans)
  const { plan } = scorer
  yield
  const repair = repairProblem(plan, call)
  const fewest = keptCloseTo(repair.needs, plan.roster, { cell: 1 })
  const turns = { seed: 1, clock, compilers: new Compilers() }
  const first = yield* solveOnce(fewest, plan.roster, { ...turns, ms: time.changes })

  let { roster } = first
  if (writesBetween(plan.roster, roster).length > 0) {
    // A changed cell weighs more than the whole penalty of the repair at hand, so no gain in penalty can buy one.
    const tied = withWishes(fewest, Math.floor(scoreRoster(plan.problem, roster).penalty) + 1, repair.wishes)
    const reassigned = yield* reassignChanges(tied, plan.roster, roster)
    const second = yield* solveOnce(tied, reassigned, { ...turns, ms: time.penalty })
    roster = [second.roster, reassigned].find((found) => costIn(fewest, found) <= first.cost) ?? roster
  }

  return { ...described(scorer, call, roster), isFewest: costIn(fewest, roster) <= first.bound + 1e-6 }
}

/** A repair that fills as much as the smallest, and with a few more changes has a lower penalty. Null if none was found. */
export function* bestRepair(
  ward: Ward,
  { call, smallest }: { readonly call: SickCall; readonly smallest: Repair },
  { clock, plans, time = USUAL_TIME }: RepairContext,
): Generator<void, Repair | null> {
  if (smallest.effect.penalty <= REQUEST_WEIGHTS.wish) return null
  const scorer = new ProposalScorer(withSickness(ward, call), plans)
  const { plan } = scorer
  yield
  const start = plan.roster.map((row) => row.slice())
  for (const { nurse, date, code } of smallest.changes) {
    start[ward.nurses.findIndex(({ id }) => id === nurse)][plan.periodIndex.dayOf(date)] =
      plan.periodIndex.valueOf(code)
  }
  const repair = repairProblem(plan, call)
  const cell = Math.max(REQUEST_WEIGHTS.wish, Math.round(smallest.effect.penalty * SHARE_PER_CELL))
  const weighed = withWishes(repair.needs, HEAD_SCALE * cell, wishesBeyond(repair, plan.roster))
  const problem = { ...keptCloseTo(weighed, plan.roster, { cell }), changeCost: cell }
  const { roster } = yield* solveOnce(problem, start, { seed: 1, clock, ms: time.changes })
  if (costIn(repair.needs, roster) > costIn(repair.needs, start)) return null
  const best = described(scorer, call, roster)
  return best.effect.penalty < smallest.effect.penalty ? { ...best, isFewest: false } : null
}

function costIn(problem: Problem, roster: Roster): number {
  return costOf(scoreRoster(problem, roster), levelsOf(problem))
}

function described(scorer: ProposalScorer, call: SickCall, roster: Roster): Omit<Repair, 'isFewest'> {
  const { plan } = scorer
  const writer = new ViolationWriter(plan, roster)
  return {
    ...scorer.score(changesOf(plan, writesBetween(plan.roster, roster))).proposal,
    lacks: worstFirst(shortfalls(roster, [...limitsOfGap(plan, call)]).map((breach) => writer.ofCover(breach))),
  }
}
