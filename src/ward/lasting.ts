// A pattern goes on for ever, so it is judged by one set of terms: those with which the open period ends.
import { holdsOn, nurseOn, shiftOn, type Dated } from './on-date'
import type { Ward } from './schema'

const UNDATED = { from: undefined, until: undefined }

/** The ward as if the rules, cover, shifts and contracts of the period's last day held on every day. */
export function lastingWard(ward: Ward): Ward {
  const { end } = ward.period
  const lasting = <Item extends Dated>(items: readonly Item[]): Item[] =>
    items.filter((item) => holdsOn(item, end)).map((item) => ({ ...item, ...UNDATED }))
  return {
    ...ward,
    rules: lasting(ward.rules),
    cover: lasting(ward.cover),
    // A balance is evened out once, and is no part of a pattern.
    nurses: ward.nurses.map((nurse) => ({ ...nurseOn(nurse, end), balance: undefined, adjustments: undefined })),
    shifts: ward.shifts.map((shift) => ({
      ...shiftOn(shift, end),
      ...(!holdsOn(shift, end) && { byHand: true }),
      ...UNDATED,
    })),
  }
}
