import type { Random } from '../../random'
import type { RosterState } from '../roster-state'
import { runEnd } from './neighbourhood'

/** A run of one nurse's days all get one value. */
export function fillRun(state: RosterState, random: Random): boolean {
  const nurse = state.rows[random.below(state.rows.length)]
  const from = random.below(state.days)
  const to = runEnd(state, random, from, 5)
  const value = random.below(state.values)
  if (nurse.row[from] === value || nurse.row[to] === value) return false
  for (let day = from; day <= to; day++) nurse.trial[day] = value
  return state.tryChange(nurse, from, to)
}

/** A run of one nurse's days moves a day earlier or later, and the day that it covers fills the gap. */
export function slideRun(state: RosterState, random: Random): boolean {
  const nurse = state.rows[random.below(state.rows.length)]
  const { row, trial } = nurse
  const from = random.below(state.days)
  const to = runEnd(state, random, from + 1, 9)
  const by = random.below(2) === 0 ? 1 : to - from
  for (let day = from; day <= to; day++) trial[day] = row[day + by > to ? day + by - (to - from + 1) : day + by]
  if (trial[from] === row[from] || trial[to] === row[to]) return false
  return state.tryChange(nurse, from, to)
}

/** Two days of one nurse, or two short runs, change places, which keeps the totals. */
export function exchangeRuns(state: RosterState, random: Random): boolean {
  const nurse = state.rows[random.below(state.rows.length)]
  const { row, trial } = nurse
  const from = random.below(state.days)
  const length = runEnd(state, random, from, 4) - from + 1
  const other = from + length + random.below(21)
  const to = other + length - 1
  if (to >= state.days || row[from] === row[other]) return false
  for (let day = from; day <= to; day++) trial[day] = row[day]
  for (let offset = 0; offset < length; offset++) {
    trial[from + offset] = row[other + offset]
    trial[other + offset] = row[from + offset]
  }
  return state.tryChange(nurse, from, to)
}

/** One cell changes, and the days after it keep their values where the automaton allows, or else take another. */
export function wander(state: RosterState, random: Random): boolean {
  const nurse = state.rows[random.below(state.rows.length)]
  const { row, trial, path } = nurse
  const { values } = state
  const { cellCost, automaton } = nurse.model
  const from = random.below(state.days)
  let to = from
  for (let day = from, node = path[from]; day === from || node !== path[day]; day++) {
    if (day > from + 12) return false
    let value = row[day]
    if (day === from || automaton.next[node * values + value] < 0) {
      value = random.below(values)
      let tried = 0
      while (
        value === row[day] ||
        automaton.next[node * values + value] < 0 ||
        cellCost[day * values + value] === Infinity
      ) {
        if (++tried === values) return false
        value = value + 1 === values ? 0 : value + 1
      }
      to = day
    }
    trial[day] = value
    node = automaton.next[node * values + value]
  }
  return state.tryChange(nurse, from, to)
}
