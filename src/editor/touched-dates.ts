// Notes which days of a draft a recipe reaches, so that its diff need not compare all the years of each changed row.
import { isDraft, original } from 'immer'
import type { IsoDate } from '../ward/calendar'
import type { Ward } from '../ward/schema'

type Cells = Ward['cells'][string]

interface WatchedRow {
  readonly row: Cells
  readonly watched: Cells
  readonly dates: Set<IsoDate>
}

/** Runs the recipe on the draft. A nurse whose row it added, replaced or removed has no entry. */
export function touchedDates(draft: Ward, recipe: (draft: Ward) => void): Map<string, Set<IsoDate>> {
  const [cells, before] = [draft.cells, original(draft.cells) ?? {}]
  const rows = new Map<string, WatchedRow>()
  const watchedCells = new Proxy(cells, {
    get(_, nurse: string): Cells {
      const row = cells[nurse]
      if (!isDraft(row) || original(row) !== before[nurse]) return row
      const known = rows.get(nurse) ?? watchedRow(row)
      rows.set(nurse, known)
      return known.watched
    },
  })
  recipe(new Proxy(draft, { get: (_, key: keyof Ward) => (draft[key] === cells ? watchedCells : draft[key]) }))
  const touched = new Map<string, Set<IsoDate>>()
  for (const [nurse, { row, dates }] of rows) if (draft.cells[nurse] === row) touched.set(nurse, dates)
  return touched
}

/** A cell that is read counts too, since it can be changed in place. */
function watchedRow(row: Cells): WatchedRow {
  const dates = new Set<IsoDate>()
  const noted = (date: string | symbol): string | symbol => {
    if (typeof date === 'string') dates.add(date)
    return date
  }
  const watched = new Proxy(row, {
    get: (_, date): unknown => Reflect.get(row, noted(date)),
    set: (_, date, cell) => Reflect.set(row, noted(date), cell),
    deleteProperty: (_, date) => Reflect.deleteProperty(row, noted(date)),
  })
  return { row, watched, dates }
}
