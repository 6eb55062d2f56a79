import type { Random } from '../../random'
import type { RosterState } from '../roster-state'
import type { RowState } from '../row-state'
import { runEnd } from './neighbourhood'

const USUAL_RUN = 9
const LONG_RUN = 28
/** How often, and how many days from the first swap, a second one is looked for. */
const SECOND_TRIES = 50
const REACH = 28

/** The two moves of Brucker and others: a shift goes to a nurse who is free, or two nurses swap theirs. */
export function swapShift(state: RosterState, random: Random): boolean {
  const day = random.below(state.days)
  return swapDays(state, random, day, day)
}

/** Two nurses swap a run of days, which keeps their blocks whole. */
export function swapRun(state: RosterState, random: Random): boolean {
  const from = random.below(state.days)
  const longest = random.below(8) === 0 ? LONG_RUN : USUAL_RUN
  return swapDays(state, random, from, runEnd(state, random, from + 1, longest))
}

function swapDays(state: RosterState, random: Random, from: number, to: number): boolean {
  const { rows } = state
  const one = rows[random.below(rows.length)]
  const other = rows[random.below(rows.length)]
  if (!differAtEnds(one, other, from, to)) return false
  crossTrials(one, other, from, to)
  if (state.trySwap(one, other, from, to)) return true
  return state.onlyCountersObjected && swapAnotherRun(state, random, one, other, from, to)
}

/** A good swap that upsets the two nurses' totals may be set right by a second one between them. */
function swapAnotherRun(
  state: RosterState,
  random: Random,
  one: RowState,
  other: RowState,
  from: number,
  to: number,
): boolean {
  for (let tries = 0; tries < SECOND_TRIES; tries++) {
    const start = from - REACH + random.below(2 * REACH)
    if (start < 0 || start >= state.days) continue
    const end = runEnd(state, random, start, USUAL_RUN)
    if ((start <= to && end >= from) || !differAtEnds(one, other, start, end)) continue
    const first = Math.min(from, start)
    const last = Math.max(to, end)
    for (let day = Math.min(to, end) + 1; day < Math.max(from, start); day++) {
      one.trial[day] = one.row[day]
      other.trial[day] = other.row[day]
    }
    crossTrials(one, other, start, end)
    if (state.trySwap(one, other, first, last)) return true
  }
  return false
}

function differAtEnds(one: RowState, other: RowState, from: number, to: number): boolean {
  return one.row[from] !== other.row[from] && one.row[to] !== other.row[to]
}

function crossTrials(one: RowState, other: RowState, from: number, to: number): void {
  for (let day = from; day <= to; day++) {
    one.trial[day] = other.row[day]
    other.trial[day] = one.row[day]
  }
}
