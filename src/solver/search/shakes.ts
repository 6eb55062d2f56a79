// Ways to leave a roster on which the local search has stopped gaining, from the gentlest to the roughest.
import type { Random } from '../random'
import { LONGEST_REFILL, daysAround, rebuild } from './neighbourhoods/rebuild'
import type { RosterState } from './roster-state'

type Shake = (state: RosterState, random: Random, noise: number) => Generator<void>

/** A shake takes a row's time for each nurse, so in a large ward it takes only some of them. */
const MOST_NURSES = 30

/** As in Brucker and others, the rows with the highest penalties are cleared and built again. */
function* rebuildWorstRows(state: RosterState, random: Random, noise: number): Generator<void> {
  const worstFirst = random.shuffled(state.rows).sort((a, b) => b.cost - a.cost)
  const nurses = random.shuffled(worstFirst.slice(0, 2 + random.below(3)))
  state.allowance = Infinity
  rebuild(state, nurses, daysAround(state, random, LONGEST_REFILL), random, noise)
  yield
}

function rebuildDays(length: number): Shake {
  return function* (state, random, noise) {
    state.allowance = Infinity
    rebuild(state, random.shuffled(state.rows).slice(0, MOST_NURSES), daysAround(state, random, length), random, noise)
    yield
  }
}

export const SHAKES: readonly Shake[] = [rebuildWorstRows, rebuildDays(7), rebuildDays(14), rebuildDays(28)]
