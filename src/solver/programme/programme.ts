// Any problem as a compact 0/1 programme, as Murthy does in "A Scheduling Model Incorporating Information on
// Daily Availability of Personnel". Musts are hard, so it has no solution when they cannot all hold.
import type { Problem } from '../../problem/problem'
import type { Roster } from '../../problem/values'
import { levelsOf } from '../levels'
import { reachOf, writeBounds } from './bounds'
import type { CellVariables } from './cell'
import { IntegerProgramme } from './integer-programme'
import { NurseRows } from './nurse-rows'

export interface RosterProgramme {
  /** Its least objective for a roster is that roster's penalty. */
  readonly programme: IntegerProgramme
  /** By nurse and day, for writing more rows. */
  readonly cells: readonly (readonly CellVariables[])[]
  /** The roster that a solution stands for. `solution` holds a number for each variable. */
  readonly rosterOf: (solution: ArrayLike<number>) => Roster
}

/** It is 1 when the nurse holds the value on the day. All three count from 0. A barred value has none. */
export function cellVariable(nurse: number, day: number, value: number): string {
  return `x_${nurse}_${day}_${value}`
}

export function programmeOf(problem: Problem): RosterProgramme {
  const { nurses, cover } = problem
  const { broken } = levelsOf(problem)
  const programme = new IntegerProgramme()
  const cells = nurses.map(
    (nurse, index) => new NurseRows(programme, nurse, broken, (day, value) => cellVariable(index, day, value)).cells,
  )
  for (const limit of cover) {
    const counted = limit.terms.flatMap((term) => term.nurses.map((nurse) => ({ ...term, nurse })))
    const heads = counted.map(({ nurse, day, values, sign }) =>
      cells[nurse][day].amount((value) => sign * values.has[value]),
    )
    writeBounds(programme, limit, { base: 0, unit: 1, ...reachOf(heads) }, heads)
  }
  const rosterOf = (solution: ArrayLike<number>): Roster =>
    cells.map((row) => Uint8Array.from(row, (cell) => cell.valueIn(solution)))
  return { programme, cells, rosterOf }
}
