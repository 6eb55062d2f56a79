import { current, isDraft } from 'immer'
import type { Ward } from './schema'

/**
 * For a change that reads all the ward's years, which through a draft would take many seconds. `change` gets a plain
 * ward in which to put other cells; it must not change a cell itself, since equal cells are one object.
 */
export function changeAllCells(ward: Ward, change: (plain: Ward) => void): void {
  const before = plainOf(ward)
  const cells = Object.fromEntries(Object.entries(before.cells).map(([nurse, row]) => [nurse, { ...row }]))
  change({ ...before, cells })
  for (const [nurse, row] of Object.entries(cells)) {
    const was = before.cells[nurse] ?? {}
    const dates = Object.keys(row)
    const isSame = dates.length === Object.keys(was).length && dates.every((date) => row[date] === was[date])
    if (!isSame) ward.cells[nurse] = row
  }
}

/** For reading many cells of a ward that may be a draft. */
export function plainOf(ward: Ward): Ward {
  return isDraft(ward) ? current(ward) : ward
}
