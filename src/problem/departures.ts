// A problem in which it costs something to depart from a roster, for solving with few changes.
import { withPreferencesExcused } from './excuses'
import type { RowLimit, Window } from './limits'
import type { Problem } from './problem'
import { UNKNOWN, valueSet, type Roster, type ValueSet } from './values'

export interface DepartureCosts {
  /** For each cell that differs, and once for each nurse who has any. */
  readonly cell: number
  readonly nurse?: number
}

/**
 * In penalty, what it costs to change what the nurses have been told. A cell is worth more than a wish and much less than
 * a strong one, so light preferences seldom buy a change, and a heavy one is spared if a few more changes can do it.
 */
const PUBLISHED_COSTS = { cell: 40, nurse: 10 }

/** Above any usual sum of preferences, while the changes of hundreds of cells still cost less than an unfilled shift. */
const FEWEST_COSTS = { cell: 20_000, nurse: 5000 }

interface Closeness {
  /** The roster with the cells that have been fixed otherwise since. */
  readonly settled?: Roster
  /** Few changes go before heavy preferences too. */
  readonly isFewest?: boolean
}

/** For a roster that the nurses have been given. What it misses already is not charged, so nothing changes to mend that. */
export function keptAsPublished(problem: Problem, roster: Roster, { settled = roster, isFewest }: Closeness): Problem {
  const costs = isFewest ? FEWEST_COSTS : PUBLISHED_COSTS
  return { ...keptCloseTo(withPreferencesExcused(problem, settled), roster, costs), changeCost: costs.cell }
}

/** A cell that is `UNKNOWN` in the roster is free. The added limits are for the solver only: no report is made from them. */
export function keptCloseTo(problem: Problem, roster: Roster, costs: DepartureCosts): Problem {
  const values = [...Array(problem.values).keys()]
  const allBut: ValueSet[] = values.map((kept) => valueSet(values.filter((value) => value !== kept)))
  const explain: RowLimit['explain'] = () => ({ text: '' })
  const nurses = problem.nurses.map((nurse, index) => {
    const windows = Array.from(roster[index], (value, day): Window => {
      return { sets: [allBut[value]], first: day, last: day, step: 1, amount: 1 }
    }).filter(({ first }) => roster[index][first] !== UNKNOWN && nurse.choices[first].members.length > 1)
    const limits: RowLimit[] = [{ rule: '@departures', windows, most: { amount: 0, weight: costs.cell }, explain }]
    if (costs.nurse) limits.push({ ...limits[0], most: { amount: 0, weight: costs.nurse, charge: 'once' } })
    return { ...nurse, limits: [...nurse.limits, ...limits] }
  })
  return { ...problem, nurses }
}
