// How a date looks on paper.
import type { ExportedDay } from '../../formats/exports/exported-roster'

export function dayClass({ isWeekend, holiday, startsWeek }: ExportedDay): string {
  return [(isWeekend || holiday) && 'shaded', startsWeek && 'week-start'].filter(Boolean).join(' ')
}

/** A holiday has a star, which shows in black and white too. */
export function dayNumber({ date, holiday }: ExportedDay): string {
  return `${Number(date.slice(8))}${holiday ? '*' : ''}`
}
