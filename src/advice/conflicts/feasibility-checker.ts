// Says whether some clauses can hold together. "Yes" rests on a roster and "no" on a bound, so neither is a guess.
import type { Problem } from '../../problem/problem'
import { scoreRoster } from '../../problem/scorer'
import type { Roster } from '../../problem/values'
import { Compilers } from '../../solver/compile/nurse-model'
import { costOf } from '../../solver/cost'
import { solveOnce } from '../../solver/solve-once'
import { clauseProblem } from './clause-problem'
import type { Clause } from './clauses'
import type { RemainingPlan } from './remaining-plan'

export type Feasibility = { readonly possible: true; readonly roster: Roster } | { readonly possible: false | null }

export class FeasibilityChecker {
  private readonly compilers = new Compilers()
  /** The last roster tried, which the next question seldom needs to change much. */
  private roster: Roster = []
  private seed = 0

  constructor(private readonly clock: () => number) {}

  /** Null when `ms` were too few to tell. `start` may be a roster that is likely to do. */
  *ask(plan: RemainingPlan, clauses: readonly Clause[], ms: number, start = this.roster): Generator<void, Feasibility> {
    const whole = clauseProblem(plan, clauses)
    const roster = whole.nurses.map(({ choices }, nurse) =>
      (start[nurse] ?? plan.roster[nurse]).map((value, day) =>
        choices[day].has[value] ? value : choices[day].members[0],
      ),
    )
    // Without cover, the rows that are in order already play no part.
    const { rows } = scoreRoster(whole, roster)
    const open = [...roster.keys()].filter((nurse) => whole.cover.length > 0 || costOf(rows[nurse]) > 0)
    const problem: Problem = { ...whole, nurses: open.map((nurse) => whole.nurses[nurse]) }
    const turns = { seed: ++this.seed, clock: this.clock, ms, below: 1, compilers: this.compilers }
    const answer = yield* solveOnce(
      problem,
      open.map((nurse) => roster[nurse]),
      turns,
    )
    for (const [at, nurse] of open.entries()) roster[nurse] = answer.roster[at].slice()
    this.roster = roster
    if (costOf(scoreRoster(whole, roster)) === 0) return { possible: true, roster }
    return { possible: answer.bound > 0 ? false : null }
  }
}
