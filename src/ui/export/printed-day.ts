// How a date looks on paper.
import type { WallDay } from '../../formats/exports/wall'

export function dayClass({ isWeekend, holiday, startsWeek }: WallDay): string {
  return [(isWeekend || holiday) && 'shaded', startsWeek && 'week-start'].filter(Boolean).join(' ')
}

/** A holiday has a star, which shows in black and white too. */
export function dayNumber({ date, holiday }: WallDay): string {
  return `${Number(date.slice(8))}${holiday ? '*' : ''}`
}
