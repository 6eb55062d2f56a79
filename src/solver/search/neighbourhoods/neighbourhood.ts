import type { Random } from '../../random'
import type { RosterState } from '../roster-state'

/** Draws one small change, and makes it if it is within the state's allowance. Says whether it did. */
export type Neighbourhood = (state: RosterState, random: Random) => boolean

/** The last day of a run that begins on `from` and has at most `longest` days. Short runs are the likelier. */
export function runEnd(state: RosterState, random: Random, from: number, longest: number): number {
  return Math.min(state.days - 1, from + random.below(1 + random.below(longest)))
}
