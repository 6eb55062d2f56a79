// How a roster is cut into landscape pages.
import { WEEK } from '../../ward/calendar'

export const NURSES_ON_A_PAGE = 30
/** Of nurses and cover together. */
const ROWS_ON_A_PAGE = 36
/** Up to six weeks stay legible on one page. */
const DAYS_ON_A_PAGE = 42

export interface Slice {
  readonly from: number
  /** Not included. */
  readonly to: number
}

export interface PageRows {
  readonly nurses: Slice
  readonly cover: Slice
}

const NONE: Slice = { from: 0, to: 0 }

/** Cover is the whole ward's, so it stands under the last nurse, or on pages of its own if it does not fit there. */
export function pageRows(nurses: number, cover: number): PageRows[] {
  const pages = evenSlices(nurses, NURSES_ON_A_PAGE).map((slice) => ({ nurses: slice, cover: NONE }))
  const last = pages[pages.length - 1].nurses
  return last.to - last.from + cover <= ROWS_ON_A_PAGE
    ? pages.with(-1, { nurses: last, cover: { from: 0, to: cover } })
    : [...pages, ...evenSlices(cover, ROWS_ON_A_PAGE).map((slice) => ({ nurses: NONE, cover: slice }))]
}

/** So that no page holds a lone row. */
function evenSlices(count: number, most: number): Slice[] {
  return slices(count, Math.ceil(count / Math.ceil(count / most)))
}

/** A longer period goes by whole weeks, five at most. */
export function daySlices(days: number): Slice[] {
  if (days <= DAYS_ON_A_PAGE) return slices(days, days)
  const weeks = Math.ceil(days / WEEK)
  return slices(days, WEEK * Math.ceil(weeks / Math.ceil(weeks / 5)))
}

function slices(count: number, size: number): Slice[] {
  if (count === 0) return [NONE]
  return Array.from({ length: Math.ceil(count / size) }, (_, at) => ({
    from: at * size,
    to: Math.min(count, (at + 1) * size),
  }))
}
