// Carrying a run of days to another nurse: the same steps for mouse, touch and keyboard.
import { msg } from '@lingui/core/macro'
import { dropCosts, type Drop } from '../advice/drop-costs'
import type { PlanCache } from '../planning/plan-cache'
import { shiftAt } from '../ward/edits'
import { applySwap } from '../ward/swap'
import { editByHand, type EditingParts } from './hand-edit'
import type { Area } from './navigation'
import { cellsIn, selectedArea, type Selection } from './selection'
import type { SolveControl } from './solve-control'
import { Store } from './store'
import type { Tools } from './tools'

export interface Drag {
  /** One nurse's days. */
  readonly from: Area
  /** The row that the days are over. */
  readonly over: number
  /** By nurse id. */
  readonly drops: ReadonlyMap<string, Drop>
}

type Parts = EditingParts &
  Readonly<{ selection: Selection; solver: SolveControl; tools: Store<Tools>; plans: PlanCache }>

const OBSTACLES = {
  absent: msg`Nothing was moved: leave and other absences stay with their nurse. Clear that cell first.`,
  'off-staff': msg`Nothing was moved: that nurse is not on the staff then.`,
}

export class DragControl extends Store<{ readonly drag?: Drag }> {
  private release: (() => void) | undefined

  constructor(private readonly parts: Parts) {
    super({})
    // The costs hold only for the ward on which they were worked out.
    parts.document.subscribe((now, before) => now.revision !== before.revision && this.putBack())
  }

  /** One nurse's days of the period, with a shift among them and no leave. */
  canCarry(area: Area): boolean {
    const { document, selection, tools } = this.parts
    const { layout } = selection.state
    if (tools.state.mode !== 'shifts' || area.top !== area.bottom || area.left < layout.earlier) return false
    const [cells = []] = cellsIn(layout, area)
    const kinds = cells.map((cell) => shiftAt(document.ward, cell)?.kind)
    return kinds.includes('shift') && !kinds.includes('absence')
  }

  pickUp(): void {
    const { document, selection, notices, solver } = this.parts
    const from = selectedArea(selection.state)
    if (!this.canCarry(from)) {
      return notices.tell(msg`To move shifts, select one shift or a run of one nurse’s days, with no leave in it.`)
    }
    const { nurses, dates } = selection.state.layout
    const drops = dropCosts(
      this.parts.plans.planOf(document.ward),
      nurses[from.top],
      dates.slice(from.left, from.right + 1),
    )
    this.release = solver.holdStill()
    this.setState({ drag: { from, over: from.top, drops } })
  }

  carryTo(row: number): void {
    const { drag } = this.state
    const over = Math.max(0, Math.min(row, this.parts.selection.state.layout.nurses.length - 1))
    if (drag && drag.over !== over) this.setState({ drag: { ...drag, over } })
  }

  drop(): void {
    const [{ drag }, { selection, notices }] = [this.state, this.parts]
    const target = drag?.drops.get(selection.state.layout.nurses[drag.over])
    if (target && 'obstacle' in target) notices.tell(OBSTACLES[target.obstacle])
    else if (drag && target) {
      editByHand(this.parts, msg`the move`, (draft) => applySwap(draft, target.swap))
      selection.select({ row: drag.over, column: drag.from.left }, { row: drag.over, column: drag.from.right })
    }
    this.putBack()
  }

  putBack(): void {
    if (!this.state.drag) return
    this.setState({ drag: undefined })
    this.release?.()
  }
}
