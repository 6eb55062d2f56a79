// The search does not charge cover and counters their true cost, but a price of their own that rises while they are
// broken and sinks while they hold. A cheap price lets it cross from one valid roster to another through invalid
// ones; a dear one pushes it out of a dead end. Rosters are always ranked by their true cost.
import { counterCost } from '../compile/counters'
import { PRICE_CEILING } from '../tuning'
import type { CoverState } from './cover-state'
import type { RosterState } from './roster-state'
import type { RowState } from './row-state'

/** The part of a price's climb, on a logarithmic scale, that the next round starts with. */
const REMEMBERED = 0.75

interface Drift {
  readonly floor: number
  readonly rise: number
  readonly fall: number
}

/** A price comes to rest where its limit is broken for `share` of the time. None falls below `floor`. */
export function adaptPrices(state: RosterState, floor: number, share: number, rise: number): void {
  const drift = { floor, rise, fall: rise ** -share }
  adaptCover(state.cover, drift)
  for (const nurse of state.rows) adaptCounters(nurse, drift)
}

/** `cost` is the true cost of the breach, or 0 when there is none. */
function drifted(price: number, cost: number, { floor, rise, fall }: Drift): number {
  return Math.max(floor, cost > 0 ? Math.min(price * rise, PRICE_CEILING * cost) : price * fall)
}

function adaptCover(cover: CoverState, drift: Drift): void {
  const { prices, at, cheapest, costs } = cover
  for (let line = 0; line < at.length; line++) {
    const entry = at[line]
    const under = drifted(prices[2 * line], entry < cheapest[line] ? costs[entry] - costs[entry + 1] : 0, drift)
    const over = drifted(prices[2 * line + 1], entry > cheapest[line] ? costs[entry] - costs[entry - 1] : 0, drift)
    if (under === prices[2 * line] && over === prices[2 * line + 1]) continue
    prices[2 * line] = under
    prices[2 * line + 1] = over
    cover.recharge(line)
  }
}

function adaptCounters(nurse: RowState, drift: Drift): void {
  const { prices, counts, model } = nurse
  for (let index = 0; index < counts.length; index++) {
    prices[index] = drifted(prices[index], counterCost(model.counters[index], counts[index]), drift)
  }
  nurse.recharge()
}

/** Forgets some of what earlier rounds taught, or the prices would only ever climb. */
export function easePrices(state: RosterState, floor: number): void {
  for (const { prices } of [state.cover, ...state.rows]) {
    for (const [index, price] of prices.entries()) prices[index] = floor * Math.max(1, price / floor) ** REMEMBERED
  }
}
