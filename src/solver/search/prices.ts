import type { RosterState } from './roster-state'
import { T } from './tune'

export function adaptPrices(state: RosterState, floor: number, duty: number): void {
  const down = T.up ** -duty
  const { cover } = state
  const { prices, at, cheapest, costs } = cover
  for (let line = 0; line < at.length; line++) {
    const broken = costs[at[line]] > costs[cheapest[line]]
    let changed = false
    for (let side = 0; side < 2; side++) {
      const price = prices[2 * line + side]
      const on = broken && (side === 0) === at[line] < cheapest[line]
      const cap = on
        ? Math.max(floor, T.over * Math.abs(costs[at[line]] - costs[at[line] + (side === 0 ? 1 : -1)]))
        : Infinity
      const next = price === Infinity ? floor : on ? Math.min(cap, price * T.up) : Math.max(floor, price * down)
      if (next !== price) changed = true
      prices[2 * line + side] = next
    }
    if (changed) cover.recharge(line)
  }
  for (const nurse of state.rows) {
    const { counters } = nurse.model
    for (let k = 0; k < counters.length; k++) {
      const price = nurse.prices[k]
      const on = nurse.counts[k] < counters[k].low || nurse.counts[k] > counters[k].high
      nurse.prices[k] = price === Infinity ? floor : on ? Math.min(price * T.up, 1e7) : Math.max(floor, price * down)
    }
    nurse.recharge()
  }
}
