import type { ReactElement } from 'react'
import type { ShiftMark } from '../../formats/exports/exported-roster'
import { plainInkOn } from '../../ward/colours'

export function PrintedMark({ mark: { letter, colour } }: { readonly mark: ShiftMark }): ReactElement {
  return (
    <b
      className="printed-mark"
      data-length={Math.min(letter.length, 4)}
      style={{ background: colour, color: plainInkOn(colour) }}
    >
      {letter}
    </b>
  )
}
