// Finds a penalty below which no roster lies, and rosters that reach it or come close, by column generation.
import type { Problem } from '../../problem/problem'
import { scoreRoster } from '../../problem/scorer'
import type { Roster } from '../../problem/values'
import { Compilers } from '../compile/nurse-model'
import { costOf } from '../cost'
import { levelsOf } from '../levels'
import { Random } from '../random'
import { tuningFor } from '../tuning'
import { Bounding } from './bounding'
import { compileFor, type ProverContext } from './context'
import { Diving, type Columns } from './diving'
import { Goal } from './goal'
import { grainOf } from './grain'

/** Heavy breaches are let in after this many dives that found no roster cheaper than one of them. */
const DIVES_UNDER_CEILING = 12
const BOUNDING_SHARE = { urgent: 0.5, later: 0.25 }

export interface ProverOptions {
  readonly seed: number
  /** For a prover that works beside another. */
  readonly onlyDives?: boolean
  /** Only rosters that cost less are wanted. It ends when it has shown that there is none. */
  readonly below?: number
}

/** It works a step at a time, as the search does. */
export class Prover {
  isDone = true
  private goal: Goal | undefined
  private problem: Problem | undefined
  private diving: Diving | undefined
  private work: Generator<void> | undefined
  private onlyDives = false

  /** The clock may have any unit. It only shares out the time between the dives and the bound. */
  constructor(
    private readonly clock: () => number,
    private readonly compilers = new Compilers(),
  ) {}

  get best(): Roster | undefined {
    return this.goal?.best?.roster
  }

  get bestCost(): number {
    return this.goal?.best?.cost ?? Infinity
  }

  /** No roster that keeps every must and fills all required cover has a lower penalty. */
  get bound(): number {
    return this.goal?.bound ?? 0
  }

  /** How many rosters it has come to by itself, better or not. */
  get dives(): number {
    return this.diving?.dives ?? 0
  }

  /** Takes up a problem, or the same one after an edit, with those of its columns that are still rows. */
  start(problem: Problem, roster: Roster, { seed, onlyDives = false, below }: ProverOptions): void {
    const isAlike = problem.days === this.problem?.days && problem.values === this.problem.values
    const columns = (isAlike && this.diving?.columns) || []
    this.problem = problem
    this.onlyDives = onlyDives
    const levels = levelsOf(problem)
    const goal = (this.goal = new Goal(problem))
    this.diving = undefined
    this.isDone = problem.nurses.length === 0
    this.offer(roster, costOf(scoreRoster(problem, roster), levels))
    const { compilers } = this
    this.work = this.run(
      { problem, compilers, goal, tuning: tuningFor(problem), random: new Random(seed) },
      columns,
      below ?? levels.unfilled,
    )
  }

  step(): void {
    if (!this.isDone) this.isDone = this.work?.next().done !== false
  }

  /** A roster found elsewhere. */
  offer(roster: Roster, cost: number): void {
    this.goal?.offer({ roster, cost })
  }

  /** Heavy breaches are first left out, which makes every step quicker. */
  private *run(context: ProverContext, columns: Columns, below: number): Generator<void> {
    const { goal, tuning } = context
    for (const ceiling of new Set([Math.min(tuning.cutoff, below), below])) {
      goal.ceiling = ceiling
      this.diving = undefined
      const isHopeless = (): boolean => ceiling < below && this.bestCost >= ceiling && this.dives >= DIVES_UNDER_CEILING
      for (const work = this.attempt(context, columns); !goal.isReached && !isHopeless(); yield) work.next()
      if (this.bestCost < ceiling) return goal.raise(goal.bound)
    }
  }

  private *attempt(context: ProverContext, columns: Columns): Generator<void> {
    const { clock, onlyDives } = this
    const model = yield* compileFor(context, context.problem)
    context.goal.grain = grainOf(model)
    const diving = (this.diving = new Diving(model, context, columns))
    const master = yield* diving.begin()
    const bounding = new Bounding(model, context)
    let divingTime = 0
    const [dives, bounds] = [diving.run(() => divingTime), bounding.run(master)]
    for (let owed = 0, isBounding = !onlyDives; ; yield) {
      const began = clock()
      const share = bounding.isUrgent ? BOUNDING_SHARE.urgent : BOUNDING_SHARE.later
      if (isBounding && owed >= 0) {
        isBounding = !bounds.next().done
        owed -= (1 - share) * (clock() - began)
      } else {
        dives.next()
        const took = clock() - began
        divingTime += took
        owed += share * took
      }
    }
  }
}
