// A roster that grants a wish: what changes, and who pays.
import { scoreChange, withoutDust } from '../../problem/score'
import { planOf } from '../../rules/plan'
import type { Report } from '../../rules/report'
import { numberWords, plural } from '../../rules/words'
import type { IsoDate } from '../../ward/calendar'
import { readRoster, type CodeRoster } from '../../ward/cells'
import type { Ward } from '../../ward/schema'

interface Payer {
  /** Null for the cover. */
  readonly nurse: string | null
  readonly change: number
  /** Her violations that are new. */
  readonly texts: string[]
}

export interface Granted {
  readonly verdict: 'possible'
  readonly roster: CodeRoster
  readonly changes: { nurse: string; date: IsoDate; from: string; to: string }[]
  readonly penaltyChange: number
  readonly payers: Payer[]
}

export function grantedIn(ward: Ward, roster: CodeRoster, before: Report, after: Report): Granted {
  const { dates } = planOf(ward).frame
  const changes = Object.entries(readRoster(ward)).flatMap(([nurse, codes]) =>
    codes.flatMap((from, day) =>
      from === roster[nurse][day] ? [] : { nurse, date: dates[day], from, to: roster[nurse][day] },
    ),
  )
  const known = new Set(before.violations.map(({ text }) => text))
  const payer = (nurse: string | null, change: number): Payer => ({
    nurse,
    change: withoutDust(change),
    texts: after.violations.filter((one) => one.nurse === nurse && !known.has(one.text)).map(({ text }) => text),
  })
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

export function costWords(ward: Ward, { changes, penaltyChange, payers }: Granted, asker: string): string {
  if (changes.length === 0) return 'The roster does so already.'
  const others = new Set(changes.map(({ nurse }) => nurse).filter((nurse) => nurse !== asker)).size
  const reach =
    others > 0
      ? `changes ${plural(changes.length, 'day')}, for ${plural(others, 'other nurse')} too`
      : `changes ${plural(changes.length, 'day')} of her own`
  const penalty =
    penaltyChange === 0
      ? 'leaves the penalty as it is'
      : `${penaltyChange > 0 ? 'raises' : 'lowers'} the penalty by ${numberWords(Math.abs(penaltyChange))}`
  const losses = payers.flatMap(({ nurse, texts }) =>
    texts.length > 0 ? texts : `${ward.nurses.find(({ id }) => id === nurse)?.name ?? 'The cover'} is worse off.`,
  )
  return [
    `The best roster found ${reach}, and ${penalty}.`,
    ...(losses.length > 0 ? ['This is what it would cost:', ...losses] : []),
  ].join(' ')
}
