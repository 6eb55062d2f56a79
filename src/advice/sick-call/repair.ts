// The whole gap of a sick call, repaired: no must broken, then most shifts filled, then fewest changes, then penalty.
import { keptCloseTo } from '../../problem/departures'
import type { Bound, Bounds } from '../../problem/limits'
import type { Problem } from '../../problem/problem'
import { scoreRoster } from '../../problem/scorer'
import type { Roster } from '../../problem/values'
import { Writer, worstFirst, type Violation } from '../../rules/violations'
import { Compilers } from '../../solver/compile/nurse-model'
import { costOf } from '../../solver/cost'
import { solveInTurns } from '../../solver/in-turns'
import type { Ward } from '../../ward/schema'
import { changesOf, writesBetween } from '../fixes/changes'
import { Judge, type Proposal, type Wording } from '../fixes/effect'
import { limitsCounting, shortfalls, withSickness } from './gap'
import { handOver } from './hand-over'
import { repairProblem, type RepairProblem } from './repair-problem'
import type { SickCall } from './sickness'

/** In milliseconds: for the fewest changes, and then for the penalty. Each mostly ends sooner, with a proof. */
const USUAL_TIME = { changes: 4000, penalty: 2000 }

export interface Working extends Wording {
  /** In milliseconds. */
  readonly clock: () => number
  readonly time?: typeof USUAL_TIME
}

/** Its effect is counted from the roster with the sick call entered. It has no changes when none was found to help. */
export interface Repair extends Proposal {
  /** What the cover still lacks on her shifts. */
  readonly lacks: readonly Violation[]
  /** Whether it is proven that no repair fills as much with fewer changes. */
  readonly isFewest: boolean
}

export function* repairGap(ward: Ward, call: SickCall, working: Working): Generator<void, Repair> {
  const { clock, locale, time = USUAL_TIME } = working
  const judge = new Judge(withSickness(ward, call), locale)
  const { plan } = judge
  yield
  const repair = repairProblem(plan, call, plan.frame.dayOf(call.dates.start))
  const fewest = keptCloseTo(repair.needs, plan.roster, { cell: 1 })
  const turns = { seed: 1, clock, compilers: new Compilers() }
  const first = yield* solveInTurns(fewest, plan.roster, { ...turns, ms: time.changes })

  const costIn = (problem: Problem, roster: Roster): number => costOf(scoreRoster(problem, roster))
  let { roster } = first
  if (writesBetween(plan.roster, roster).length > 0) {
    const tied = withWishes(fewest, repair.wishes, scoreRoster(plan.problem, roster).penalty)
    const handed = yield* handOver(tied, plan.roster, roster)
    const second = yield* solveInTurns(tied, handed, { ...turns, ms: time.penalty })
    roster = [second.roster, handed].find((found) => costIn(fewest, found) <= first.cost) ?? roster
  }

  const writer = new Writer(plan, roster, locale)
  const gap = new Set(call.shifts.flatMap((shift) => limitsCounting(plan, call.nurse, shift)))
  return {
    ...judge.weigh(changesOf(plan, writesBetween(plan.roster, roster))).proposal,
    lacks: worstFirst(shortfalls(plan, roster, [...gap]).map((breach) => writer.ofCover(breach))),
    isFewest: costIn(fewest, roster) <= first.bound + 1e-6,
  }
}

/** A changed cell weighs more than the whole penalty of the repair at hand, so no gain in penalty can buy one. */
function withWishes(fewest: Problem, wishes: RepairProblem['wishes'], penalty: number): Problem {
  const scale = Math.floor(penalty) + 1
  const heavier = (bound?: Bound): Bound | undefined =>
    bound && bound.weight !== 'must' ? { ...bound, weight: bound.weight * scale } : bound
  const scaled = <Limit extends Bounds>(limits: readonly Limit[]): Limit[] =>
    limits.map((limit) => ({ ...limit, least: heavier(limit.least), most: heavier(limit.most) }))
  return {
    ...fewest,
    nurses: fewest.nurses.map((nurse, index) => ({
      ...nurse,
      limits: [...scaled(nurse.limits), ...wishes.rows[index]],
    })),
    cover: [...scaled(fewest.cover), ...wishes.cover],
  }
}
