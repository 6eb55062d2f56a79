// A roster that grants a wish: what changes, and who pays.
import type { Report } from '../../planning/report'
import { violationKey } from '../../planning/violation-text'
import type { Violation } from '../../planning/violations'
import { scoreChange, withoutDust } from '../../problem/score'
import { datesOf, type IsoDate } from '../../ward/calendar'
import { readRoster, type CodeRoster } from '../../ward/cells'
import type { Ward } from '../../ward/schema'

interface Payer {
  /** Null for the cover and the rules between nurses. */
  readonly nurse: string | null
  readonly change: number
  /** The violations that are new. */
  readonly violations: Violation[]
  readonly losesRequest: boolean
}

export interface Granted {
  readonly verdict: 'possible'
  readonly roster: CodeRoster
  readonly changes: { nurse: string; date: IsoDate; from: string; to: string }[]
  readonly penaltyChange: number
  readonly payers: Payer[]
}

export function grantedIn(ward: Ward, roster: CodeRoster, before: Report, after: Report): Granted {
  const changes = changesTo(ward, roster)
  const known = new Set(before.violations.map(violationKey))
  const payer = (nurse: string | null, change: number): Payer => {
    const fresh = after.violations.filter((one) => one.nurse === nurse && !known.has(violationKey(one)))
    return {
      nurse,
      change: withoutDust(change),
      violations: fresh,
      losesRequest: fresh.some(({ rule }) => rule === '@requests'),
    }
  }
  const payers = [
    ...after.nurses.map(({ id, penalty }, at) => payer(id, penalty - before.nurses[at].penalty)),
    payer(null, after.coverPenalty - before.coverPenalty),
  ]
  return {
    verdict: 'possible',
    roster,
    changes,
    penaltyChange: scoreChange(before.score, after.score).penalty,
    payers: payers.filter(({ change }) => change > 0).sort((a, b) => b.change - a.change),
  }
}

export function changesTo(ward: Ward, roster: CodeRoster): Granted['changes'] {
  const dates = datesOf(ward.period)
  return Object.entries(readRoster(ward)).flatMap(([nurse, codes]) =>
    codes.flatMap((from, day) =>
      from === roster[nurse][day] ? [] : { nurse, date: dates[day], from, to: roster[nurse][day] },
    ),
  )
}
