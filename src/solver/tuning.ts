// What the solver takes from the ward's own weights, so that one set of settings serves all wards.
import { isBan, type Bounds } from '../problem/limits'
import type { Problem } from '../problem/problem'
import { UNFILLED } from './cost'
import { levelsOf } from './levels'

export interface Tuning {
  /** A weight of which a good roster has several. */
  readonly light: number
  /** A weight from which on a preference is meant as a must. */
  readonly heavy: number
  readonly heaviest: number
  /** The size that the prover's prices may have to reach. */
  readonly steepest: number
  /** The temperatures between which a round cools. */
  readonly hot: number
  readonly cold: number
  /** Sequences that cost this much are left out of the automata for as long as good rosters can do without them. It may be Infinity. */
  readonly cutoff: number
}

/** A price may rise to this many times the true cost of its breach, which is what pushes the search off a plateau. */
export const PRICE_CEILING = 4

/** A sequence this many times heavier than the lightest weight is meant as a must. */
const HEAVY = 50
/** In its weights, what one shift costs a preference that goes by the square of the hours. */
const SQUARED_SHIFT = 64

/** The different weights, from the lightest up. */
export function weightsOf({ nurses, cover }: Problem): number[] {
  return weightsAmong([...nurses.flatMap(({ limits }) => limits), ...cover])
}

function weightsAmong(limits: readonly Bounds[]): number[] {
  const weights = new Set(limits.flatMap(({ least, most }) => [least?.weight, most?.weight]))
  return [...weights]
    .filter((weight) => typeof weight === 'number')
    .filter((weight) => weight > 0)
    .sort((a, b) => a - b)
}

function isSquared({ least, most }: Bounds): boolean {
  return least?.charge === 'squared' || most?.charge === 'squared'
}

/** Heavy limits are steered by their prices, so the temperature only has to suit the light ones. */
export function tuningFor(problem: Problem): Tuning {
  const rowLimits = problem.nurses.flatMap(({ limits }) => limits)
  const weights = weightsOf(problem)
  const lightest = weights[0] ?? 1
  // Where changes outweigh all else, a repair is a chain of them, and may well run through a heavy sequence.
  const { changeCost } = problem
  const light = changeCost ? changeCost / 2 : (weights[Math.floor((weights.length - 1) / 4)] ?? 1)
  const sequences = rowLimits.filter((limit) => isBan(limit) && limit.windows.some(({ sets }) => sets.length > 1))
  const heaviestSequence = weightsAmong(sequences).at(-1) ?? 0
  const heaviest = weights.at(-1) ?? 1
  // Higher prices slow the prover, so squares count only where they can add up to what an unfilled shift usually costs.
  const squared = levelsOf(problem).unfilled > UNFILLED ? rowLimits.filter(isSquared) : []
  return {
    light,
    heavy: HEAVY * lightest,
    heaviest,
    steepest: Math.max(heaviest, SQUARED_SHIFT * (weightsAmong(squared).at(-1) ?? 0)),
    hot: 0.3 * light,
    cold: 0.2 * Math.sqrt(lightest * light),
    cutoff: !changeCost && heaviestSequence >= HEAVY * lightest ? heaviestSequence : Infinity,
  }
}
