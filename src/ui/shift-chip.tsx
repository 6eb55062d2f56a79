import type { ReactElement } from 'react'
import { luminanceOf } from '../ward/colours'
import { letterOf } from '../ward/days'
import type { Shift } from '../ward/schema'
import './shift-chip.css'

/** A shift's letter on its colour. */
export function ShiftChip({ shift }: { readonly shift: Shift }): ReactElement {
  const letter = letterOf(shift)
  return (
    <span
      className={`chip ${shift.kind}`}
      data-length={Math.min(letter.length, 3)}
      style={{ backgroundColor: shift.colour, color: inkOn(shift.colour) }}
    >
      {letter}
    </span>
  )
}

/** White on a dark colour, black on a middling one, and a deep tone of its own on a pale one. */
function inkOn(colour: string): string {
  const luminance = luminanceOf(colour)
  if (luminance < 0.18) return '#fff'
  return luminance < 0.5 ? '#000' : `oklch(from ${colour} 0.38 calc(c * 1.6) h)`
}
