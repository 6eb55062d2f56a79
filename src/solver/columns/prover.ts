// Finds a penalty below which no roster lies, and rosters that come close to it, by column generation.
import type { Problem } from '../../problem/problem'
import { scoreRoster } from '../../problem/scorer'
import type { Roster, Row } from '../../problem/values'
import { Compilers } from '../compile/nurse-model'
import { compileModel, type Model } from '../compile/model'
import { UNFILLED, costOf } from '../cost'
import { Random } from '../random'
import { rowCost } from '../rows/row-cost'
import { tuningFor } from '../search/tuning'
import { grainOf } from './grain'
import type { LinearProgramme } from './linear-programme'
import { costsOfLines } from './lines'
import { Master } from './master'
import { Pricer } from './pricer'
import { Relaxation } from './relaxation'
import { Tree, type Goal } from './tree'

/** In the search's starting temperatures, what a head may cost in the master at first. */
const FIRST_CAP = 10
/** Far more than the rounding in a bound's sum, and far less than any weight. */
const SAFETY = 1e-4

/** It knows no clock, and works a step at a time as the search does. */
export class Prover {
  best: Roster | undefined
  bestCost = Infinity
  /** No roster that keeps every must and fills all required cover has a lower penalty. */
  bound = 0
  isDone = true
  private random = new Random(0)
  private readonly compilers = new Compilers()
  private problem: Problem | undefined
  private work: Generator<void> | undefined
  private lp: LinearProgramme | undefined
  private relaxation: Relaxation | undefined

  constructor(private readonly newLp: () => LinearProgramme) {}

  /** Takes up a problem, or the same one after an edit, with those of its columns that are still rows. */
  start(problem: Problem, roster: Roster, seed: number): void {
    const isAlike = problem.days === this.problem?.days && problem.values === this.problem.values
    const kept = isAlike ? (this.relaxation?.rows() ?? []) : []
    this.dispose()
    this.problem = problem
    this.random = new Random(seed)
    this.best = undefined
    this.bestCost = Infinity
    this.bound = 0
    this.isDone = false
    this.offer(roster)
    this.work = this.run(problem, kept)
  }

  step(): void {
    if (!this.isDone) this.isDone = this.work?.next().done !== false
  }

  /** A roster found elsewhere. */
  offer(roster: Roster): void {
    const cost = this.problem ? costOf(scoreRoster(this.problem, roster)) : Infinity
    if (cost >= this.bestCost) return
    this.best = roster
    this.bestCost = cost
    for (const [nurse, row] of roster.entries()) this.relaxation?.remember(nurse, row)
  }

  private dispose(): void {
    this.lp?.dispose()
    this.lp = this.relaxation = undefined
  }

  /** Heavy breaches are first left out. What is then shown holds only up to the cost of one of them. */
  private *run(problem: Problem, kept: readonly Row[][]): Generator<void> {
    const { cutoff, hot } = tuningFor(problem)
    for (const ceiling of new Set([Math.min(cutoff, UNFILLED), UNFILLED])) {
      const model = yield* compileModel(problem, this.compilers, ceiling)
      const lines = costsOfLines(model.cover)
      this.lp?.dispose()
      this.lp = this.newLp()
      const master = new Master(this.lp, model, lines, FIRST_CAP * hot)
      const relaxation = (this.relaxation = new Relaxation(model, lines, master, new Pricer(model, ceiling)))
      for (const nurse of model.nurses.keys()) {
        for (const row of [...(kept[nurse] ?? []), ...(this.best ? [this.best[nurse]] : [])])
          relaxation.remember(nurse, row)
      }
      if (!(yield* this.closeGap(model, relaxation, ceiling, grainOf(model, lines)))) return
      if (this.bestCost < ceiling) return
    }
  }

  /** Ends, with true, when no roster can cost less than both the best and the ceiling. */
  private *closeGap(model: Model, relaxation: Relaxation, ceiling: number, grain: number): Generator<void, boolean> {
    const roundedUp = (bound: number): number =>
      grain > 0 ? Math.round(Math.ceil((bound - SAFETY) / grain) * grain * 1e6) / 1e6 : bound
    const target = (): number => Math.min(this.bestCost, ceiling)
    const raise = (bound: number): void => {
      const capped = Math.min(roundedUp(bound), target())
      // A bound that high means that the musts cannot all hold, which is no penalty to show.
      if (capped < UNFILLED) this.bound = Math.max(this.bound, capped)
    }
    const goal: Goal = {
      rulesOut: (bound) => Math.max(roundedUp(bound), this.bound) >= target() - (grain > 0 ? grain / 2 : SAFETY),
      isReached: (bound, cost) => Math.max(roundedUp(bound), this.bound) >= cost - SAFETY,
      offer: (roster, cost) => {
        if (cost < this.bestCost - SAFETY) this.offer(roster)
      },
    }

    const root = yield* relaxation.solve({
      proves: true,
      isEnough: (bound, cost) => (raise(bound), goal.rulesOut(bound) || goal.isReached(bound, cost)),
    })
    raise(root.bound)
    if (!goal.rulesOut(root.bound) && root.cost >= UNFILLED / 100) return false

    const tree = new Tree(model, relaxation, goal, this.random)
    for (let rounds = 30; !goal.rulesOut(root.bound); rounds *= 1.5) {
      if (yield* tree.explore(false, rounds / 4)) break
      for (const until = relaxation.rounds + 4 * rounds; relaxation.rounds < until && !goal.rulesOut(root.bound);) {
        yield* this.mendPart(model, relaxation, tree)
      }
      if (!goal.rulesOut(root.bound) && (yield* tree.explore(true, rounds))) break
    }
    if (target() < UNFILLED) this.bound = target()
    return true
  }

  /** Holds most of the best roster, and dives on a stretch of days or on a few nurses. */
  private *mendPart({ days, values, nurses }: Model, relaxation: Relaxation, tree: Tree): Generator<void> {
    const { random, best } = this
    relaxation.rounds++
    if (!best?.every((row, nurse) => rowCost(nurses[nurse], row) < UNFILLED)) return
    const length = 10 + random.below(10)
    const from = Math.max(0, Math.min(days - length, random.below(days) - (length >> 1)))
    const few =
      random.fraction() < 0.4
        ? new Set(random.shuffled(nurses.keys()).slice(0, Math.min(10, nurses.length >> 1)))
        : undefined
    const hold = (times: number): void => {
      for (const [nurse, row] of best.entries()) {
        for (const [day, value] of row.entries()) {
          if (few ? !few.has(nurse) : day < from || day >= from + length)
            relaxation.pricer.fix(nurse, day * values + value, times)
        }
      }
    }
    hold(1)
    for (const [nurse, row] of best.entries()) relaxation.remember(nurse, row)
    yield* tree.explore(false, 10)
    hold(-1)
  }
}
