// Solving only the selected nurses and days.
import type { Part } from '../planning/plan'
import { selectedArea, useSelection } from './selection'

/** One cell is only where the cursor stands, and earlier days are never solved. */
export function selectedPart(selection = useSelection.getState()): Part | undefined {
  const { layout } = selection
  const { top, bottom, left, right } = selectedArea(selection)
  const nurses = layout.nurses.slice(top, bottom + 1)
  const dates = layout.dates.slice(Math.max(left, layout.earlier), right + 1)
  if (nurses.length * dates.length < 2) return undefined
  return { nurses, dates: { start: dates[0], end: dates[dates.length - 1] } }
}
