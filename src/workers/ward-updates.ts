// How a ward gets to a worker: only what bears on its period, and of that only what has changed since the last time.
import { balanceBefore, hasSamePast } from '../ward/balance'
import type { IsoDate } from '../ward/calendar'
import { BLANK, applyDiff, diffWards, type WardDiff } from '../ward/diff'
import { firstDateIn } from '../ward/on-date'
import { versionsOf } from '../ward/published'
import { datesInReach } from '../ward/reach'
import type { Ward } from '../ward/schema'

export interface WardUpdate {
  /** It builds on nothing that was sent before. */
  readonly isWhole: boolean
  readonly diff: WardDiff
}

const BALANCE_INPUTS = [
  'nurses',
  'shifts',
  'holidays',
  'hoursDue',
  'period',
  'plannedPeriods',
  'timeZone',
  'weekStart',
] as const

/** For frozen wards. Each update must be given, in order, to one `createWardReceiver`. */
export function createWardSender(): (ward: Ward) => WardUpdate {
  let sent = BLANK
  let dates: readonly IsoDate[] = []
  const withBalances = createBalancer()
  return (ward) => {
    const isWhole = sent.period?.start !== ward.period.start || sent.period.end !== ward.period.end
    if (isWhole) dates = datesInReach(ward.period)
    const relevant = { ...ward, nurses: withBalances(ward), published: ward.published && versionsOf(ward) }
    const diff = diffWards(isWhole ? BLANK : sent, relevant, () => dates)
    sent = relevant
    return { isWhole, diff }
  }
}

/**
 * A balance reaches back further than the cells that are sent. So where a rule evens balances out, each nurse goes with the
 * balance that the period begins with. It is worked out again only when what makes it has changed.
 */
function createBalancer(): (ward: Ward) => Ward['nurses'] {
  let last: { readonly ward: Ward; readonly nurses: Ward['nurses'] } | undefined
  return (ward) => {
    if (!ward.rules.some(({ fields }) => fields.carry)) return ward.nurses
    const before = last
    const isAlike = before && BALANCE_INPUTS.every((part) => before.ward[part] === ward[part])
    const on = ward.period.start
    const nurses = ward.nurses.map((nurse, index) => {
      if (isAlike && hasSamePast(before.ward, ward, nurse.id)) return before.nurses[index]
      const isSetLater = nurse.balance && nurse.balance.on >= on && nurse.balance.on <= firstDateIn(nurse, ward.period)
      return isSetLater ? nurse : { ...nurse, balance: { on, hours: balanceBefore(ward, nurse, on) / 60 } }
    })
    last = {
      ward,
      nurses: isAlike && nurses.every((nurse, index) => nurse === before.nurses[index]) ? before.nurses : nurses,
    }
    return last.nurses
  }
}

/** The wards are frozen and share what did not change, so that each plan builds on the one before. */
export function createWardReceiver(): (update: WardUpdate) => Ward {
  let held = BLANK
  return ({ isWhole, diff }) => (held = applyDiff(isWhole ? BLANK : held, diff))
}
