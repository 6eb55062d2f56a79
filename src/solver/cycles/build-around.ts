// Construction around patterns. The nurses take their cheapest rows, at a cost for leaving their patterns, while the
// prices of the unfilled shifts rise. The hardest shifts thus become the dearest, and are the first to be taken.
import { keptCloseTo } from '../../problem/departures'
import type { Problem } from '../../problem/problem'
import type { Roster, Row } from '../../problem/values'
import { diveWhole } from '../columns/dive'
import { Goal } from '../columns/goal'
import { masterOfFlows, masterOfRows, suitsRows } from '../columns/masters'
import { relaxRoughly } from '../columns/root'
import { compileModel } from '../compile/model'
import { Compilers } from '../compile/nurse-model'
import type { Random } from '../random'
import { adopt } from '../search/construct'
import { RosterState } from '../search/roster-state'
import { tuningFor } from '../tuning'

/** In light weights, what a day costs on which a nurse leaves the pattern. */
const LEAVING = 2
/** It tries again while a must is broken or a shift unfilled. */
const TRIES = 3

/** `patterns` has the row of each nurse who has one. `roster` holds them already, as far as locks allow. */
export function* buildAround(
  problem: Problem,
  roster: Roster,
  patterns: readonly (Row | undefined)[],
  random: Random,
): Generator<void, Roster> {
  const tuning = tuningFor(problem)
  const close = keptCloseTo(problem, roster, { cell: LEAVING * tuning.light })
  const nurses = close.nurses.map((nurse, at) => (patterns[at] ? nurse : problem.nurses[at]))
  const around = { ...problem, nurses }
  const context = { problem: around, tuning, random, compilers: new Compilers(), goal: new Goal(around) }
  const model = yield* compileModel(context.problem, context.compilers, tuning.cutoff)
  const laid = new RosterState(model)
  yield* adopt(laid, roster, random, tuning.light)

  const master = suitsRows(model) ? masterOfRows(model, context) : masterOfFlows(model, context)
  yield* master.load(laid.copy())
  yield* relaxRoughly(master)
  let best = master.rounded()
  for (let tries = 0; tries === 0 || (tries < TRIES && best.cost >= model.levels.unfilled); tries++) {
    const found = yield* diveWhole(master, 0.1)
    if (found.cost < best.cost) best = found
  }
  return best.roster
}
