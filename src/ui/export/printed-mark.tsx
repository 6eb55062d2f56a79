import type { ReactElement } from 'react'
import type { Mark } from '../../formats/exports/wall'
import { plainInkOn } from '../../ward/colours'

export function PrintedMark({ mark: { letter, colour } }: { readonly mark: Mark }): ReactElement {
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
