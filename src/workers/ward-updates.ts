// How a ward gets to a worker: only what bears on its period, and of that only what has changed since the last time.
import type { IsoDate } from '../ward/calendar'
import { BLANK, applyDiff, diffWards, type WardDiff } from '../ward/diff'
import { versionsOf } from '../ward/published'
import { datesInReach } from '../ward/reach'
import type { Ward } from '../ward/schema'

export interface WardUpdate {
  /** It builds on nothing that was sent before. */
  readonly isWhole: boolean
  readonly diff: WardDiff
}

/** For frozen wards. Each update must be given, in order, to one `createWardReceiver`. */
export function createWardSender(): (ward: Ward) => WardUpdate {
  let sent = BLANK
  let dates: readonly IsoDate[] = []
  return (ward) => {
    const isWhole = sent.period?.start !== ward.period.start || sent.period.end !== ward.period.end
    if (isWhole) dates = datesInReach(ward.period)
    const relevant = { ...ward, published: ward.published && versionsOf(ward) }
    const diff = diffWards(isWhole ? BLANK : sent, relevant, () => dates)
    sent = relevant
    return { isWhole, diff }
  }
}

/** The wards are frozen and share what did not change, so that each plan builds on the one before. */
export function createWardReceiver(): (update: WardUpdate) => Ward {
  let held = BLANK
  return ({ isWhole, diff }) => (held = applyDiff(isWhole ? BLANK : held, diff))
}
