// One direction of a step of undo. A nurse's row holds all her years, so a step keeps only the days that differ.
import { applyPatches, enablePatches, produce, type Patch } from 'immer'
import type { IsoDate } from '../ward/calendar'
import type { Cell, Ward } from '../ward/schema'

enablePatches()

interface RowPatch {
  readonly nurse: string
  readonly dates: readonly IsoDate[]
  /** For each of the dates. */
  readonly cells: readonly (Cell | undefined)[]
}

export interface Patches {
  readonly rows: readonly RowPatch[]
  readonly others: readonly Patch[]
}

/** `patches` lead `from` one ward `to` the other. Rows that they replace differ on no dates but `within`, if given. */
export function narrowed(patches: readonly Patch[], from: Ward, to: Ward, within?: readonly IsoDate[]): Patches {
  const isRow = ({ op, path }: Patch): boolean => op === 'replace' && path.length === 2 && path[0] === 'cells'
  const rows = patches.filter(isRow).map(({ path }) => {
    const nurse = String(path[1])
    const [was, now] = [from.cells[nurse], to.cells[nurse]]
    const dates = within ?? [
      ...Object.keys(now).filter((date) => was[date] !== now[date]),
      ...Object.keys(was).filter((date) => !(date in now)),
    ]
    return { nurse, dates, cells: dates.map((date) => now[date]) }
  })
  return { rows, others: patches.filter((patch) => !isRow(patch)) }
}

export function patched(ward: Ward, { rows, others }: Patches): Ward {
  return produce(applyPatches(ward, others), (draft) => {
    for (const { nurse, dates, cells } of rows) {
      const row = { ...ward.cells[nurse] }
      for (const [index, cell] of cells.entries()) {
        if (cell) row[dates[index]] = cell
        else delete row[dates[index]]
      }
      draft.cells[nurse] = Object.freeze(row)
    }
  })
}
