// The large neighbourhoods: some rows are cleared on some days, and each nurse in turn takes her cheapest row at the
// cover's present prices.
import type { Row } from '../../../problem/values'
import type { Random } from '../../random'
import { cheapestRow } from '../../rows/cheapest-row'
import { addSteps } from '../../rows/row-cost'
import type { RosterState } from '../roster-state'
import type { RowState } from '../row-state'

const BEAM = 16

export interface Days {
  readonly from: number
  readonly to: number
}

/** Her cell costs and the cover's prices, with up to `noise` added so that equal rows are drawn at random. */
export function cellPrices(
  state: RosterState,
  nurse: RowState,
  { from, to }: Days,
  random: Random,
  noise: number,
): Float64Array {
  const { prices, values } = state
  for (let cell = from * values; cell < (to + 1) * values; cell++) {
    prices[cell] = nurse.model.cellCost[cell] + state.cover.priceOf(nurse.feeds, cell) + noise * random.fraction()
  }
  return prices
}

/** Her row with its cheapest content on those days, which must be off the cover. */
function refilled(nurse: RowState, { from, to }: Days, prices: Float64Array): Row {
  const { model, row, path } = nurse
  const counts = nurse.counts.slice()
  for (let day = from; day <= to; day++) {
    addSteps(model.steps, model.automaton.steps[path[day] * model.values + row[day]], -1, counts)
    addSteps(model.steps, model.steps.ofCell[day * model.values + row[day]], -1, counts)
  }
  const counterCost = (counter: number, count: number): number => nurse.chargeFor(counter, count)
  const question = { model, prices, from, to: to + 1, start: path[from], end: path[to + 1], counts, counterCost }
  const found = cheapestRow(question, { beam: BEAM, below: Infinity, followed: [] }).row
  const whole = row.slice()
  if (found) whole.set(found.subarray(from, to + 1), from)
  return whole
}

/** Keeps the new rows if they add at most `allowance` to the charge. */
export function rebuild(
  state: RosterState,
  nurses: readonly RowState[],
  days: Days,
  random: Random,
  allowance: number,
  noise: number,
): boolean {
  const { from, to } = days
  const before = state.charge(nurses)
  const old = nurses.map(({ row }) => row.slice())
  for (const nurse of nurses) state.lift(nurse, from, to)
  for (const nurse of nurses) {
    state.place(nurse, refilled(nurse, days, cellPrices(state, nurse, days, random, noise)), from, to)
  }
  if (state.charge(nurses) - before <= allowance) return true
  for (const [index, nurse] of nurses.entries()) {
    state.lift(nurse, from, to)
    state.place(nurse, old[index], from, to)
  }
  return false
}
