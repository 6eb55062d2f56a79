// The solver's roster as a change to the ward. Whole rows are replaced: a draft for each cell of a large
// ward would hold up the page for half a second.
import { original } from 'immer'
import { finished } from '../slicing/finished'
import { datesOf, type IsoDate } from '../ward/calendar'
import { isHeld, type CodeRoster } from '../ward/cells'
import type { Cell, Ward } from '../ward/schema'
import type { Recipe } from './history'

type Cells = Ward['cells'][string]

/** As `writeRoster`. The draft may be of an earlier ward than `shown`, as long as only the solver has changed it since. */
export function rosterRecipe(shown: Ward, roster: CodeRoster): Recipe {
  return finished(rosterRecipeInSteps(shown, roster))
}

/** A step for each nurse, since a row that holds ten years takes a millisecond to copy. */
export function* rosterRecipeInSteps(shown: Ward, roster: CodeRoster): Generator<void, Recipe> {
  const dates = datesOf(shown.period)
  const holds = (nurse: string, cells: Cells = {}): boolean =>
    dates.every((date, day) => isHeld(cells[date]) || cells[date]?.code === roster[nurse][day])
  // Cells that hold nothing but a code are shared, which keeps a step of undo small.
  const plain = new Map<string, Cell>()
  const rows = new Map<string, Cells>()
  for (const [nurse, codes] of Object.entries(roster)) {
    const cells = shown.cells[nurse]
    rows.set(nurse, holds(nurse, cells) ? cells : written(cells, dates, codes, plain))
    yield
  }
  const recipe = (draft: Ward): void => {
    const base = original(draft)?.cells ?? {}
    for (const [nurse, cells] of rows) if (!holds(nurse, base[nurse])) draft.cells[nurse] = cells
  }
  return Object.assign(recipe, { dates })
}

function written(
  before: Cells = {},
  dates: readonly IsoDate[],
  codes: readonly string[],
  plain: Map<string, Cell>,
): Cells {
  const cells = { ...before }
  for (const [day, date] of dates.entries()) {
    const [cell, code]: [Cell | undefined, string] = [cells[date], codes[day]]
    if (isHeld(cell) || cell?.code === code) continue
    const shared = plain.get(code) ?? Object.freeze({ code })
    plain.set(code, shared)
    const { note, requests } = cell ?? {}
    cells[date] =
      note || requests ? Object.freeze({ code, ...(note && { note }), ...(requests && { requests }) }) : shared
  }
  return Object.freeze(cells)
}
