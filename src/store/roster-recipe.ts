// The solver's roster as a change to the ward. Whole rows are replaced: a draft and a patch for each cell of a large
// ward would hold up the page for half a second.
import { original } from 'immer'
import { datesOf, type IsoDate } from '../ward/calendar'
import type { CodeRoster } from '../ward/cells'
import type { Cell, Ward } from '../ward/schema'
import type { Recipe } from './history'

type Cells = Ward['cells'][string]

/** Cells that hold nothing but a code are shared, by code. */
const plainCells = new Map<string, Cell>()

/** As `writeRoster`. The draft may be of an earlier ward than `shown`, as long as only the solver has changed it since. */
export function rosterRecipe(shown: Ward, roster: CodeRoster): Recipe {
  const dates = datesOf(shown.period)
  return (draft) => {
    const base = original(draft)?.cells ?? {}
    for (const [nurse, codes] of Object.entries(roster)) {
      const holds = (cells: Cells = {}): boolean =>
        dates.every((date, day) => cells[date]?.locked ?? cells[date]?.code === codes[day])
      if (holds(base[nurse])) continue
      const cells = shown.cells[nurse]
      draft.cells[nurse] = holds(cells) ? cells : written(cells, dates, codes)
    }
  }
}

function written(before: Cells | undefined, dates: readonly IsoDate[], codes: readonly string[]): Cells {
  const cells = { ...before }
  for (const [day, date] of dates.entries()) {
    const [cell, code]: [Cell | undefined, string] = [cells[date], codes[day]]
    if (cell?.locked || cell?.code === code) continue
    cells[date] = cell?.requests ? Object.freeze({ code, requests: cell.requests }) : plainCell(code)
  }
  return Object.freeze(cells)
}

function plainCell(code: string): Cell {
  const cell = plainCells.get(code) ?? Object.freeze({ code })
  plainCells.set(code, cell)
  return cell
}
