import type { ReactElement } from 'react'
import { WEEK, modulo } from '../../ward/calendar'
import type { Ward } from '../../ward/schema'
import { shortWeekday } from './wording'

/** The classes of a day's cell, counted from the ward's first day of the week. */
export function dayClasses({ weekStart, weekend }: Ward, day: number): string {
  return modulo(weekStart + day - weekend.first, WEEK) < weekend.length ? 'weekday at-weekend' : 'weekday'
}

export function WeekdayHeadings({ setup }: { readonly setup: Ward }): ReactElement[] {
  return Array.from({ length: WEEK }, (_, day) => (
    <th key={day} scope="col" className={dayClasses(setup, day)}>
      {shortWeekday(setup, day)}
    </th>
  ))
}
