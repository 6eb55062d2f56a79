// How a roster is cut into landscape pages.
import { WEEK } from '../../ward/calendar'

export const NURSES_ON_A_PAGE = 30
/** Up to six weeks stay legible on one page. */
const DAYS_ON_A_PAGE = 42

export interface Slice {
  readonly from: number
  /** Not included. */
  readonly to: number
}

/** Evenly, so that no page holds a lone nurse. */
export function nurseSlices(nurses: number): Slice[] {
  return slices(nurses, Math.ceil(nurses / Math.ceil(nurses / NURSES_ON_A_PAGE)))
}

/** A longer period goes by whole weeks, five at most. */
export function daySlices(days: number): Slice[] {
  if (days <= DAYS_ON_A_PAGE) return slices(days, days)
  const weeks = Math.ceil(days / WEEK)
  return slices(days, WEEK * Math.ceil(weeks / Math.ceil(weeks / 5)))
}

function slices(count: number, size: number): Slice[] {
  if (count === 0) return [{ from: 0, to: 0 }]
  return Array.from({ length: Math.ceil(count / size) }, (_, at) => ({
    from: at * size,
    to: Math.min(count, (at + 1) * size),
  }))
}
