import type { ReactElement } from 'react'
import type { Mark, WallDay } from '../../formats/exports/wall'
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

export function dayClass({ isWeekend, holiday, startsWeek }: WallDay): string {
  return [(isWeekend || holiday) && 'shaded', startsWeek && 'week-start'].filter(Boolean).join(' ')
}

/** A holiday has a star, which shows in black and white too. */
export function dayNumber({ date, holiday }: WallDay): string {
  return `${Number(date.slice(8))}${holiday ? '*' : ''}`
}
