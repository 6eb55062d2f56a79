// The local search: small neighbourhoods drawn at random, and accepted as in simulated annealing.
import type { Roster } from '../../problem/values'
import type { Random } from '../random'
import type { Tuning } from '../tuning'
import type { Neighbourhood } from './neighbourhoods/neighbourhood'
import { refillRow } from './neighbourhoods/rebuild'
import { exchangeRuns, fillRun, slideRun, wander } from './neighbourhoods/rewrite'
import { swapRun, swapShift } from './neighbourhoods/swap'
import { adaptPrices, easePrices } from './prices'
import type { RosterState } from './roster-state'

/** The best roster so far, and the work done. */
export interface SearchProgress {
  best?: Roster
  bestCost: number
  moves: number
}

/** Each stands here as often as it is to be drawn. */
export const NEIGHBOURHOODS: readonly Neighbourhood[] = (
  [
    [swapRun, 10],
    [swapShift, 2],
    [fillRun, 2],
    [wander, 2],
    [exchangeRuns, 1],
    [slideRun, 1],
  ] as const
).flatMap(([neighbourhood, times]) => Array.from({ length: times }, () => neighbourhood))

/** Quantiles of the exponential distribution: times the temperature, what a change may add and still be made. */
const TOLERANCES = Float64Array.from({ length: 1024 }, (_, index) => -Math.log((index + 0.5) / 1024))

/** The moves of a sweep. Prices change between sweeps. */
const MOVES_PER_CELL = 10
/** In temperatures, the lowest price. */
const FLOOR = 6
/** For how much of the time a priced limit is let stay broken. */
const BROKEN_SHARE = { hot: 0.03, cold: 0.003 }
/** The price of a broken limit rises by this factor a sweep, and by more in a round too short to climb the range. */
const LEAST_RISE = 1.1
const PRICE_RANGE = 1e12
/** After each batch of moves. A refill takes as long as a few thousand of them. */
const REFILL_CHANCE = 0.2

/** The most moves between two chances to stop. */
const MOVES_AT_ONCE = 4096

export class Annealer {
  /** The least true cost met since this was last set. */
  roundCost = Infinity
  roundBest: Roster | undefined

  constructor(
    readonly state: RosterState,
    private readonly tuning: Tuning,
    private readonly random: Random,
    private readonly progress: SearchProgress,
  ) {}

  /** Cools over so many sweeps, while prices adapt. */
  *roam(sweeps: number): Generator<void> {
    const { cold } = this.tuning
    // Where heavy preferences stay broken, their prices set the scale, and the light weights' heat would be frost.
    const penaltyPerCell =
      (this.progress.bestCost % this.state.model.levels.unfilled) / (this.state.days * this.state.rows.length)
    const hot = Math.max(this.tuning.hot, 2 * penaltyPerCell)
    const rise = Math.max(LEAST_RISE, PRICE_RANGE ** (1 / sweeps))
    easePrices(this.state, FLOOR * hot)
    this.state.setPriced(true)
    for (let sweep = 0; sweep < sweeps; sweep++) {
      const done = sweep / sweeps
      const temperature = between(hot, cold, done)
      adaptPrices(this.state, FLOOR * temperature, between(BROKEN_SHARE.hot, BROKEN_SHARE.cold, done), rise)
      yield* this.sweep(temperature)
    }
  }

  /** Cools over so many sweeps, at true costs. */
  *settle(sweeps: number): Generator<void> {
    const { hot, cold } = this.tuning
    this.state.setPriced(false)
    for (let sweep = 0; sweep < sweeps; sweep++) yield* this.sweep(between(hot, cold, sweep / sweeps))
  }

  /** Only swaps between nurses, which put totals right without giving up cover. */
  *trade(sweeps: number): Generator<void> {
    const { state, random } = this
    state.setPriced(false)
    for (let left = sweeps * MOVES_PER_CELL * state.days * state.rows.length; left > 0; left--) {
      state.allowance = this.tuning.cold * TOLERANCES[random.below(TOLERANCES.length)]
      if (left % 3 === 0) swapShift(state, random)
      else swapRun(state, random)
      if (left % MOVES_AT_ONCE === 0) yield
    }
    state.resum()
    this.note()
  }

  /** Remembers the roster if it is the best yet. */
  note(): void {
    const { state, progress } = this
    if (state.cost >= this.roundCost - 1e-6) return
    if (state.mayBeRounded) state.resum()
    if (state.cost >= this.roundCost - 1e-6) return
    this.roundCost = state.cost
    this.roundBest = state.copy()
    if (state.cost >= progress.bestCost - 1e-6) return
    progress.bestCost = state.cost
    progress.best = this.roundBest
  }

  private *sweep(temperature: number): Generator<void> {
    const { state, random } = this
    for (let left = MOVES_PER_CELL * state.days * state.rows.length; left > 0; left -= MOVES_AT_ONCE) {
      this.tryMoves(Math.min(left, MOVES_AT_ONCE), temperature)
      if (random.fraction() < REFILL_CHANCE) {
        refillRow(state, random, temperature)
        this.note()
      }
      yield
    }
    state.resum()
  }

  private tryMoves(moves: number, temperature: number): void {
    const { state, random } = this
    for (let move = 0; move < moves; move++) {
      const bits = random.bits()
      state.allowance = temperature * TOLERANCES[bits & 1023]
      const neighbourhood = NEIGHBOURHOODS[(bits >> 10) % NEIGHBOURHOODS.length]
      if (neighbourhood(state, random) && state.cost < this.roundCost) this.note()
    }
    this.progress.moves += moves
  }
}

/** On a logarithmic scale. */
function between(from: number, to: number, done: number): number {
  return from * (to / from) ** done
}
