// The roster from which the search starts.
import type { Roster, Row } from '../../problem/values'
import type { Random } from '../random'
import { cheapestRow } from '../rows/cheapest-row'
import { rowCost } from '../rows/row-cost'
import { LONGEST_REFILL, cellPrices, daysAround, rebuild } from './neighbourhoods/rebuild'
import type { RosterState } from './roster-state'
import type { RowState } from './row-state'

/** Places the roster as it stands. A row that is no path of its automaton gives way to a path that is close to it. */
export function* adopt(state: RosterState, roster: Roster, random: Random, costOfChange: number): Generator<void> {
  const strays = state.rows.filter((nurse, index) => rowCost(nurse.model, roster[index]) === Infinity)
  for (const [index, nurse] of state.rows.entries()) if (!strays.includes(nurse)) state.place(nurse, roster[index])
  for (const nurse of strays) {
    state.place(nurse, closestPath(state, nurse, roster[state.rows.indexOf(nurse)], random, costOfChange))
    yield
  }
}

/** Each nurse in turn takes the cheapest row at the cover's present prices, if that is a gain. */
export function* construct(state: RosterState, random: Random, noise: number): Generator<void> {
  const parts = Math.ceil(state.days / LONGEST_REFILL)
  for (const nurse of random.shuffled(state.rows)) {
    for (const part of random.shuffled(Array(parts).keys())) {
      const [from, end] = [part, part + 1].map((edge) => Math.floor((edge * state.days) / parts))
      state.allowance = 0
      rebuild(state, [nurse], { from, to: end - 1 }, random, noise)
      yield
    }
  }
}

/** Each nurse whose row breaks a must takes the cheapest content of one stretch after another, until it holds. */
export function* mend(state: RosterState, random: Random, noise: number): Generator<void> {
  const { broken } = state.model.levels
  for (const nurse of random.shuffled(state.rows)) {
    for (let tries = Math.ceil(state.days / LONGEST_REFILL); tries > 0 && nurse.cost >= broken; tries--) {
      state.allowance = 0
      rebuild(state, [nurse], daysAround(state, random, LONGEST_REFILL), random, noise)
      yield
    }
  }
}

function closestPath(state: RosterState, nurse: RowState, row: Row, random: Random, costOfChange: number): Row {
  const { model } = nurse
  const { days, values } = state
  const prices = cellPrices(state, nurse, { from: 0, to: days - 1 }, random, costOfChange)
  for (const [day, value] of row.entries()) prices[day * values + value] -= costOfChange
  const whole = { from: 0, to: days, start: 0, end: model.automaton.layers[days] }
  const question = { model, prices, ...whole, counts: new Int32Array(model.counters.length), counterCost: () => 0 }
  const found = cheapestRow(question, { beam: 1, below: Infinity, followed: [] }).row
  if (!found) throw new RangeError('A compiled nurse always has a path.')
  return found
}
