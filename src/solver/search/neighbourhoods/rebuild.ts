// The large neighbourhoods: some rows are cleared on some days, and each nurse in turn takes the cheapest row at the
// cover's present prices.
import type { Row } from '../../../problem/values'
import type { Random } from '../../random'
import { cheapestRow } from '../../rows/cheapest-row'
import { addSteps } from '../../rows/row-cost'
import type { RosterState } from '../roster-state'
import type { RowState } from '../row-state'

const BEAM = 16
const USUAL_REFILL = 14

/** The work of finding a cheapest row grows with the square of its days, since counters grow with them. */
export const LONGEST_REFILL = 42

export interface DayRange {
  readonly from: number
  readonly to: number
}

/** The nurse's cell costs and the cover's prices, with up to `noise` added so that equal rows are drawn at random. */
export function cellPrices(
  state: RosterState,
  nurse: RowState,
  { from, to }: DayRange,
  random: Random,
  noise: number,
): Float64Array {
  const { prices, values } = state
  for (let cell = from * values; cell < (to + 1) * values; cell++) {
    prices[cell] = nurse.model.cellCost[cell] + state.cover.priceOf(nurse.feeds, cell) + noise * random.fraction()
  }
  return prices
}

/** The nurse's row with its cheapest content on those days, which must be off the cover. */
function refilled(nurse: RowState, { from, to }: DayRange, prices: Float64Array): Row {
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

/** Keeps the new rows if they are within the state's allowance. */
export function rebuild(
  state: RosterState,
  nurses: readonly RowState[],
  days: DayRange,
  random: Random,
  noise: number,
): boolean {
  const { from, to } = days
  const before = state.charge(nurses)
  const old = nurses.map(({ row }) => row.slice())
  for (const nurse of nurses) state.lift(nurse, from, to)
  for (const nurse of nurses) {
    state.place(nurse, refilled(nurse, days, cellPrices(state, nurse, days, random, noise)), from, to)
  }
  if (state.charge(nurses) - before <= state.allowance) return true
  for (const [index, nurse] of nurses.entries()) {
    state.lift(nurse, from, to)
    state.place(nurse, old[index], from, to)
  }
  return false
}

/** At most `length` days, drawn so that those at the ends of the period are taken as often as any. */
export function daysAround(state: RosterState, random: Random, length: number): DayRange {
  if (length >= state.days) return { from: 0, to: state.days - 1 }
  const from = Math.min(state.days - length, Math.max(0, random.below(state.days) - (length >> 1)))
  return { from, to: from + length - 1 }
}

/** One nurse takes the cheapest two weeks. */
export function refillRow(state: RosterState, random: Random, temperature: number): void {
  state.allowance = temperature
  rebuild(
    state,
    [state.rows[random.below(state.rows.length)]],
    daysAround(state, random, USUAL_REFILL),
    random,
    temperature,
  )
}
