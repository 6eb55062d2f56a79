import type { ReactElement, ReactNode } from 'react'
import { WEEK, modulo } from '../../ward/calendar'
import type { Ward } from '../../ward/schema'
import { shortWeekday } from './pattern-words'

/** The classes of a day's cell, counted from the ward's first day of the week. */
export function dayClasses({ weekStart, weekend }: Ward, day: number): string {
  return modulo(weekStart + day - weekend.first, WEEK) < weekend.length ? 'weekday at-weekend' : 'weekday'
}

interface Props {
  readonly setup: Ward
  /** What the rows are. */
  readonly corner: string
  /** Headings after the last day. */
  readonly children?: ReactNode
}

/** The head of a table with a column for each day of the week. */
export function WeekHead({ setup, corner, children }: Props): ReactElement {
  return (
    <thead>
      <tr>
        <th scope="col">{corner}</th>
        {Array.from({ length: WEEK }, (_, day) => (
          <th key={day} scope="col" className={dayClasses(setup, day)}>
            {shortWeekday(setup, day)}
          </th>
        ))}
        {children}
      </tr>
    </thead>
  )
}
