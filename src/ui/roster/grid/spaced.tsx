import type { ReactElement } from 'react'
import type { Slot } from './use-drawn'

/** The rows or the cells that are drawn, with a blank in place of each stretch that is not. */
export function spaced(slots: readonly Slot[], draw: (index: number) => ReactElement): ReactElement[] {
  return slots.flatMap(({ index, gap }, rank) =>
    gap === 0 ? draw(index) : [<div key={`gap ${rank}`} className="gap" style={{ flexBasis: gap }} />, draw(index)],
  )
}
