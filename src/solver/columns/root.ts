// Solves the master with no branch taken.
import { roundedUp } from './goal'
import type { Master } from './master'

/** In heads for each cell of the ward, the residuals at which the mix is good for a dive, and has come to rest. */
const RESIDUAL = { rough: 2e-3, fine: 5e-5 }
const ROUNDS = { least: 12, hasty: 20, rough: 70, most: 400 }
/** Between two bounds. */
const ROUNDS_APART = 6

function isWithin(master: Master, residual: number): boolean {
  const { duals } = master.common
  const { days, nurses } = master.model
  return duals.residual < residual * days * nurses.length && duals.stiffness < 2 * master.usualStiffness
}

export function* relaxRoughly(master: Master, isHasty = false): Generator<void> {
  for (let round = 0; round < (isHasty ? ROUNDS.hasty : ROUNDS.rough); round++) {
    if (round >= ROUNDS.least && isWithin(master, RESIDUAL.rough)) return
    yield* master.relax()
    // Where any bound above 0 settles the question, the first rounds may well give one.
    const { goal } = master.context
    if (goal.ceiling <= goal.grain && round % 2 === 1) goal.raise(yield* master.bound())
  }
}

/** Tells of each bound, and goes on until none can be higher by a grain. */
export function* relaxFully(
  master: Master,
  grain: number,
  onBound: (bound: number) => void,
  rounds = ROUNDS.most,
): Generator<void> {
  for (let round = 0; round < rounds; round += ROUNDS_APART) {
    const bound = yield* master.bound()
    onBound(bound)
    const { estimate } = master
    const isClose =
      grain > 0 ? roundedUp(estimate - 0.01 * grain, grain) <= roundedUp(bound, grain) : estimate - bound < 1e-5
    if (isClose && isWithin(master, RESIDUAL.fine)) return
    for (let more = 0; more < ROUNDS_APART; more++) yield* master.relax()
  }
}
