import type { Random } from '../../random'
import type { RosterState } from '../roster-state'
import { T } from '../tune'
import { runEnd } from './neighbourhood'

/** The two moves of Brucker and others: a shift goes to a nurse who is free, or two nurses swap theirs. */
export function swapShift(state: RosterState, random: Random): boolean {
  const day = random.below(state.days)
  return swapDays(state, random, day, day)
}

/** Two nurses swap a run of days, which keeps their blocks whole. */
export function swapRun(state: RosterState, random: Random): boolean {
  const from = random.below(state.days)
  const longest = random.below(8) === 0 ? 28 : T.len
  return swapDays(state, random, from, runEnd(state, random, from + 1, longest))
}

function swapDays(state: RosterState, random: Random, from: number, to: number): boolean {
  const { rows } = state
  const one = rows[random.below(rows.length)]
  const other = rows[random.below(rows.length)]
  if (one.row[from] === other.row[from] || one.row[to] === other.row[to]) return false
  for (let day = from; day <= to; day++) {
    one.trial[day] = other.row[day]
    other.trial[day] = one.row[day]
  }
  return state.trySwap(one, other, from, to)
}
