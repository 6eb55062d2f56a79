// Carrying a run of days to another nurse: the same steps for mouse, touch and keyboard.
import { create } from 'zustand'
import { dropCosts, type Drop } from '../advice/drop-costs'
import { shiftAt } from '../ward/edits'
import { applySwap } from '../ward/swap'
import { useDocument } from './document'
import { editByHand } from './hand-edit'
import type { Area } from './navigation'
import { tell } from './notices'
import { cellsIn, select, selectedArea, useSelection } from './selection'
import { holdStill } from './solving'
import { useTools } from './tools'

export interface Drag {
  /** One nurse's days. */
  readonly from: Area
  /** The row that the days are over. */
  readonly over: number
  /** By nurse id. */
  readonly drops: ReadonlyMap<string, Drop>
}

export const useDrag = create<{ readonly drag?: Drag }>(() => ({}))

let release: (() => void) | undefined

/** One nurse's days of the period, with a shift among them and no leave. */
export function canCarry(area: Area): boolean {
  const { layout } = useSelection.getState()
  if (useTools.getState().mode !== 'shifts' || area.top !== area.bottom || area.left < layout.earlier) return false
  const [cells = []] = cellsIn(layout, area)
  const kinds = cells.map((cell) => shiftAt(useDocument.getState().ward, cell)?.kind)
  return kinds.includes('shift') && !kinds.includes('absence')
}

export function pickUp(): void {
  const from = selectedArea()
  if (!canCarry(from)) {
    tell('To move shifts, select one shift or a run of one nurse’s days, with no leave in it.')
    return
  }
  const { nurses, dates } = useSelection.getState().layout
  const drops = dropCosts(useDocument.getState().ward, nurses[from.top], dates.slice(from.left, from.right + 1))
  release = holdStill()
  useDrag.setState({ drag: { from, over: from.top, drops } })
}

export function carryTo(row: number): void {
  const { drag } = useDrag.getState()
  const over = Math.max(0, Math.min(row, useSelection.getState().layout.nurses.length - 1))
  if (drag && drag.over !== over) useDrag.setState({ drag: { ...drag, over } })
}

export function drop(): void {
  const { drag } = useDrag.getState()
  const target = drag?.drops.get(useSelection.getState().layout.nurses[drag.over])
  if (drag && target && 'obstacle' in target) {
    tell(
      target.obstacle === 'absent'
        ? 'Nothing was moved: leave and other absences stay with their nurse. Clear that cell first.'
        : 'Nothing was moved: that nurse is not on the staff then.',
    )
  } else if (drag && target) {
    editByHand('the move', (draft) => applySwap(draft, target.swap))
    select({ row: drag.over, column: drag.from.left }, { row: drag.over, column: drag.from.right })
  }
  putBack()
}

export function putBack(): void {
  if (!useDrag.getState().drag) return
  useDrag.setState({ drag: undefined })
  release?.()
}

// The costs hold only for the ward on which they were worked out.
useDocument.subscribe((now, before) => now.revision !== before.revision && putBack())
