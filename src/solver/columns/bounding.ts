// The prover's work on the bound: the root, then the heavier weights alone, then the tree.
import type { Problem } from '../../problem/problem'
import type { Roster } from '../../problem/values'
import type { Model } from '../compile/model'
import { isPath } from '../rows/row-cost'
import { coarsened } from './coarse'
import { compileFor, type ProverContext } from './context'
import { roundedUp } from './goal'
import { grainOf } from './grain'
import type { Master } from './master'
import { masterOfFlows, masterOfRows, suitsRows } from './masters'
import { relaxFully, relaxRoughly } from './root'
import { RowMix } from './row-mix'
import { Tree } from './tree'

/** A second master for a ward with more cells would take too much memory. */
const MOST_CELLS = 20_000
const FLOW_ROUNDS = 30

export class Bounding {
  /** It is at the root of a small ward, which soon gives a bound that a dive can reach. All else is slower to gain. */
  isUrgent = true

  constructor(
    private readonly model: Model,
    private readonly context: ProverContext,
  ) {}

  /** Starts from where the dives' master stands. Its first step must come before that master moves on. */
  *run(from: Master): Generator<void> {
    const { model, context } = this
    const { goal, problem, random } = context
    if (model.days * model.nurses.length > MOST_CELLS) return
    const rows = suitsRows(model) ? masterOfRows(model, context) : undefined
    const flows = from.mixes[0] instanceof RowMix ? undefined : masterOfFlows(model, context)
    const first = flows ?? rows
    first?.copy(from)
    this.isUrgent = !flows
    // Rows give the stronger bound, so flows that are slow to come to rest do not keep them waiting.
    if (flows) yield* this.relax(flows, goal.grain, rows && FLOW_ROUNDS)
    if (flows && rows) {
      yield* rows.load(flows.rounded().roster)
      rows.common.duals.takeCentres(flows.common.duals)
      yield* relaxRoughly(rows)
    }
    if (!rows) return
    yield* this.relax(rows, goal.grain)
    this.isUrgent = false

    while (goal.target >= model.levels.unfilled) yield
    const coarse = coarsened(problem, goal.bound)
    if (coarse) yield* this.relaxCoarsely(coarse, rows.rounded().roster)
    // A tree ends unfinished where it could not settle some branch. With a better roster to beat, it may.
    for (;;) {
      const { target } = goal
      if (yield* new Tree(rows, goal, random).explore()) return goal.raise(Infinity)
      while (goal.target === target) yield
    }
  }

  private *relaxCoarsely(problem: Problem, roster: Roster): Generator<void> {
    const model = yield* compileFor(this.context, problem)
    if (!isPath(model, roster)) return
    const master = masterOfRows(model, this.context)
    yield* master.load(roster)
    yield* relaxRoughly(master)
    yield* this.relax(master, grainOf(model))
  }

  private relax(master: Master, grain: number, rounds?: number): Generator<void> {
    return relaxFully(master, grain, (bound) => this.context.goal.raise(roundedUp(bound, grain)), rounds)
  }
}
