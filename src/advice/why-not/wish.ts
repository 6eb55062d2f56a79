// What a nurse would like, and how it is written into the ward once it is granted.
import { datesOf, type IsoDate } from '../../ward/calendar'
import { changeCell, type CellRef } from '../../ward/cells'
import { versionsOf } from '../../ward/published'
import type { Request, Ward } from '../../ward/schema'
import type { Granted } from './granted'

export interface NurseWish extends CellRef, Pick<Request, 'wants' | 'days'> {
  /** The last day of a wish for a stretch of days. */
  readonly until?: IsoDate
  /** Days before it are past, and stay as they are. */
  readonly from?: IsoDate
  /** In a published period: the best roster with a few more changes, in place of the one with the fewest. */
  readonly isBest?: boolean
}

export function cellsOf({ nurse, date, until = date }: NurseWish): CellRef[] {
  return datesOf({ start: date, end: until }).map((day) => ({ nurse, date: day }))
}

/**
 * In place. The wished days lock, as typed ones do. In a published period so do the changes that make room for them, or
 * the next solve would undo those.
 */
export function grantWish(ward: Ward, wish: NurseWish, { changes }: Pick<Granted, 'changes'>): void {
  const isPublished = versionsOf(ward).length > 0
  for (const change of changes) changeCell(ward, change, { code: change.to, ...(isPublished && { locked: true }) })
  for (const cell of cellsOf(wish)) if (cell.date >= (wish.from ?? cell.date)) changeCell(ward, cell, { locked: true })
}
