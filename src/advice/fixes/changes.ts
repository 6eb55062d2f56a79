// Cells that advice would change, as plain data that can cross from a worker.
import type { Plan } from '../../planning/plan'
import type { Roster, Value } from '../../problem/values'
import { changeCell, type CellRef } from '../../ward/cells'
import type { Ward } from '../../ward/schema'

export interface ProposedChange extends CellRef {
  /** What the cell holds now, and what it would hold. */
  readonly was: string
  readonly code: string
}

/** A change in the terms of `problem/`. */
export interface CellWrite {
  readonly nurse: number
  readonly day: number
  readonly value: Value
}

/** What the planner accepts locks like a typed edit, so that the solver cannot take it back. */
export function applyChanges(ward: Ward, changes: readonly ProposedChange[]): void {
  for (const change of changes) changeCell(ward, change, { code: change.code, locked: true })
}

/** By date, and then in the ward's order. */
export function changesOf({ periodIndex, roster }: Plan, writes: readonly CellWrite[]): ProposedChange[] {
  return writes
    .filter(({ nurse, day, value }) => roster[nurse][day] !== value)
    .sort((a, b) => a.day - b.day || a.nurse - b.nurse)
    .map(({ nurse, day, value }) => ({
      nurse: periodIndex.ward.nurses[nurse].id,
      date: periodIndex.dates[day],
      was: periodIndex.codeOf(roster[nurse][day]),
      code: periodIndex.codeOf(value),
    }))
}

export function writesBetween(from: Roster, to: Roster): CellWrite[] {
  return to.flatMap((row, nurse) =>
    Array.from(row, (value, day) => ({ nurse, day, value })).filter(({ day, value }) => value !== from[nurse][day]),
  )
}

/** Whether advice may change a cell. Leave stays even where the solver granted it and could take it back. */
export function isOpen({ periodIndex, problem, roster }: Plan, nurse: number, day: number): boolean {
  const isLeave = periodIndex.shiftOf(roster[nurse][day])?.kind === 'absence'
  return !isLeave && problem.nurses[nurse].choices[day].members.length > 1
}
