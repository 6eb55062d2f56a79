// The dates across the top of the grid.
import { dateText } from '../../../messages/message'
import { say } from '../../../messages/translator'
import { WEEK, addDays, datesOf, modulo, weekdayOf, type IsoDate } from '../../../ward/calendar'
import { cellAt } from '../../../ward/cells'
import type { Ward } from '../../../ward/schema'

const EARLIER_DAYS = 3

export interface ShownDay {
  readonly date: IsoDate
  /** "Tue 23 Feb", with the name of a holiday. */
  readonly words: string
  readonly isEarlier: boolean
  /** A month begins here, within the period. */
  readonly turnsMonth: boolean
  /** The classes that every cell of its column has. */
  readonly classes: string
}

/** The period comes after the earlier days that are unfolded, or else the last few if anything is known of them. */
export function firstShown(ward: Ward, unfolded?: number): IsoDate {
  const { start } = ward.period
  const first = addDays(start, -(unfolded ?? EARLIER_DAYS))
  const hasHistory = datesOf({ start: first, end: addDays(start, -1) }).some((date) =>
    ward.nurses.some(({ id }) => cellAt(ward, id, date).code !== undefined),
  )
  return unfolded || hasHistory ? first : start
}

export function shownDays(ward: Ward, first: IsoDate): ShownDay[] {
  const { start, end } = ward.period
  return datesOf({ start: first, end }).map((date) => {
    const weekday = weekdayOf(date)
    const holiday = ward.holidays.find((candidate) => candidate.date === date)
    const isEarlier = date < start
    const classes = [
      'day',
      isEarlier && 'earlier',
      (holiday ?? modulo(weekday - ward.weekend.first, WEEK) < ward.weekend.length) && 'shaded',
      (weekday === ward.weekStart || date === start) && 'week-start',
    ]
    const turnsMonth = date > start && date.endsWith('-01')
    const words = [say(dateText(date)), holiday?.name].filter(Boolean).join(', ')
    return { date, words, isEarlier, turnsMonth, classes: classes.filter(Boolean).join(' ') }
  })
}
