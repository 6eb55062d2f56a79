// A design as the planner is shown it: with the musts that its patterns will break in the coming periods.
import type { Plan } from '../../planning/plan'
import { openingWeek } from '../../ward/rotation-edits'
import type { Rotation } from '../../ward/schema'
import { designRotations, type Design, type DesignOptions } from './design'
import { outlookOf, type Outlook } from './outlook'

export interface RotationProposal extends Design {
  /** Of the saved rotations and the designed ones together. */
  readonly outlook?: Outlook
}

export function* proposeRotations(plan: Plan, options: DesignOptions): Generator<void, RotationProposal> {
  const { ward } = plan.periodIndex
  const design = yield* designRotations(plan, options)
  if (design.rotations.length === 0) return design
  const added = design.rotations.map(({ weeks, places }, at): Rotation => ({
    id: `@designed ${at}`,
    name: '',
    weeks,
    places,
    start: openingWeek(ward),
    binds: 'prefer',
  }))
  return { ...design, outlook: yield* outlookOf({ ...ward, rotations: [...(ward.rotations ?? []), ...added] }) }
}
