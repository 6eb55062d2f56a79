import type { ReactElement } from 'react'
import { luminanceOf } from '../ward/colours'
import { letterOf } from '../ward/days'
import type { Shift } from '../ward/schema'
import './shift-chip.css'

const WHITE = '#fff'

/** A shift's letter on its colour. */
export function ShiftChip({ shift }: { readonly shift: Shift }): ReactElement {
  const letter = letterOf(shift)
  const ink = inkOn(shift.colour)
  return (
    <span
      className={ink === WHITE ? `chip ${shift.kind} deep` : `chip ${shift.kind}`}
      data-length={Math.min(letter.length, 3)}
      style={{ backgroundColor: shift.colour, color: ink }}
    >
      {letter}
    </span>
  )
}

/**
 * White on a dark colour, black on a middling one, and a deep tone of its own on a pale one. It is worked out here, since
 * a relative colour in CSS is slow on hundreds of chips.
 */
function inkOn(colour: string): string {
  const luminance = luminanceOf(colour)
  if (luminance < 0.18) return WHITE
  if (luminance < 0.65) return '#000'
  const channels = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16))
  const [lowest, highest] = [Math.min(...channels), Math.max(...channels)]
  return `rgb(${channels.map((channel) => Math.round(20 + (65 * (channel - lowest)) / Math.max(40, highest - lowest))).join(' ')})`
}
