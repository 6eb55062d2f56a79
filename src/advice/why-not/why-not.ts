// What it would take to give a nurse something that the roster does not.
import { produce } from 'immer'
import { keptCloseTo } from '../../problem/departures'
import { askedWords } from '../../rules/nurse-limits'
import { planOf } from '../../rules/plan'
import { reportOn, type Report } from '../../rules/report'
import { dateWords, numberWords, plural } from '../../rules/words'
import { solveInTurns } from '../../solver/in-turns'
import { tuningFor } from '../../solver/tuning'
import { datesOf, type IsoDate } from '../../ward/calendar'
import { cellAt, changeCell, isGranted, readRoster, type CellRef, type CodeRoster } from '../../ward/cells'
import type { Request, Ward } from '../../ward/schema'
import { Inquiry, type Conflict } from '../conflicts/explain'
import type { Clash } from '../conflicts/shrink'
import type { Context } from '../context'
import { withoutSideGains } from './side-gains'

/** Days before `from` are past, and stay as they are. */
export type Wish = CellRef & Pick<Request, 'wants' | 'days'> & { readonly from?: IsoDate }

interface Payer {
  /** Null for the cover. */
  readonly nurse: string | null
  readonly change: number
  /** Her violations that are new. */
  readonly texts: string[]
}

interface Granted {
  readonly verdict: 'possible'
  readonly roster: CodeRoster
  readonly changes: { nurse: string; date: IsoDate; from: string; to: string }[]
  readonly penaltyChange: number
  readonly payers: Payer[]
}

/** `text` is the whole answer, fit to be sent to the nurse. */
export type WhyNot = { readonly text: string } & (
  Granted | { verdict: 'forbidden'; conflict: Conflict } | { verdict: 'unknown' }
)

const MS = { solving: 3500, proving: 10_000 }
/** In light weights, what a changed cell costs: enough that nobody's days are stirred for nothing. */
const CHANGE = 0.2

export function* whyNot(ward: Ward, wish: Wish, context: Context): Generator<void, WhyNot> {
  const { nurse, date, wants, days, from = ward.period.start } = wish
  const past = datesOf(ward.period).filter((day) => day < from)
  const promise: Request = { wants, days, weight: 'must' }
  const promised = produce(ward, (draft) => {
    changeCell(draft, wish, { requests: [...(cellAt(ward, nurse, date).requests ?? []), promise] })
    for (const { id } of ward.nurses)
      for (const day of past) changeCell(draft, { nurse: id, date: day }, { locked: true })
  })
  const plan = planOf(promised)
  const subject = wishWords(ward, wish, context.locale)
  const inquiry = new Inquiry(plan, context)

  /** A clash in which the wish plays no part is no answer to it. */
  function* forbidden(clash?: Clash, inRowOf?: string): Generator<void, WhyNot | undefined> {
    const own = clash?.clauses.find(
      (one) => one.kind === 'promise' && one.nurse === nurse && plan.frame.dates[one.day] === date,
    )
    if (!clash || !own) return undefined
    const wasPromised = cellAt(ward, nurse, date).requests?.some(({ weight }) => weight === 'must')
    const conflict = yield* inquiry.conflictOf(clash, inRowOf, own)
    const reasons = [
      ...conflict.parts,
      ...(wasPromised ? ['The day holds a promise already.'] : []),
      ...(conflict.cells.some((cell) => past.includes(cell.date)) ? ['Days that are past count as locked.'] : []),
    ]
    const why =
      reasons.length > 0
        ? `This stands in the way: ${reasons.join(' ')}`
        : 'The solver does not hand that out on this day.'
    return {
      verdict: 'forbidden',
      conflict: { ...conflict, parts: reasons },
      text: `${subject} is not possible. ${why}`,
    }
  }

  const quick =
    (yield* forbidden(yield* inquiry.inRow(nurse), nurse)) ?? (yield* forbidden(yield* inquiry.withoutRules()))
  if (quick) return quick

  const problem = keptCloseTo(plan.problem, plan.roster, { cell: CHANGE * tuningFor(plan.problem).light })
  const found = yield* solveInTurns(problem, plan.roster, { seed: 1, clock: context.clock, ms: MS.solving })
  const roster = plan.frame.toCodes(withoutSideGains(plan.problem, plan.roster, found.roster, plan.frame.dayOf(date)))
  // Leave may stand in a cell only where it is asked for, as it will be once she accepts.
  const asked = produce(ward, (draft) => {
    changeCell(draft, wish, { requests: [...(cellAt(ward, nurse, date).requests ?? []), { ...promise, weight: 0 }] })
  })
  const [before, after] = [reportOn(ward, context), reportOn(asked, { roster, locale: context.locale })]
  const isNoWorse = after.score.broken <= before.score.broken && after.score.unfilled <= before.score.unfilled
  if (isNoWorse && isGranted(ward, promise, roster[nurse][plan.frame.dayOf(date)])) {
    const granted = grantedIn(ward, roster, before, after)
    return { ...granted, text: `${subject} is possible. ${costWords(ward, granted, nurse)}` }
  }
  const outcome = yield* inquiry.inWard(MS.proving)
  const text = `${subject}: no roster was found that gives it and keeps the musts, though none was ruled out either.`
  const answer = 'clauses' in outcome ? yield* forbidden(outcome) : undefined
  if (answer || !('roster' in outcome)) return answer ?? { verdict: 'unknown', text }

  const polished = yield* solveInTurns(problem, outcome.roster, { seed: 2, clock: context.clock, ms: MS.solving })
  const valid = plan.frame.toCodes(polished.roster)
  const granted = grantedIn(ward, valid, before, reportOn(asked, { roster: valid, locale: context.locale }))
  return { ...granted, text: `${subject} is possible. ${costWords(ward, granted, nurse)}` }
}

function grantedIn(ward: Ward, roster: CodeRoster, before: Report, after: Report): Granted {
  const { dates } = planOf(ward).frame
  const changes = Object.entries(readRoster(ward)).flatMap(([nurse, codes]) =>
    codes.flatMap((from, day) =>
      from === roster[nurse][day] ? [] : { nurse, date: dates[day], from, to: roster[nurse][day] },
    ),
  )
  const known = new Set(before.violations.map(({ text }) => text))
  const payer = (nurse: string | null, change: number): Payer => ({
    nurse,
    change: Math.round(change * 1e6) / 1e6,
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
    penaltyChange: Math.round((after.score.penalty - before.score.penalty) * 1e6) / 1e6,
    payers: payers.filter(({ change }) => change > 0).sort((a, b) => b.change - a.change),
  }
}

/** "Giving Bram de Wit the day off on 10 Feb". */
function wishWords(ward: Ward, { nurse, date, wants, days }: Wish, locale?: string): string {
  const name = ward.nurses.find(({ id }) => id === nurse)?.name ?? nurse
  const what = askedWords(ward, days)
  const when = dateWords(date, date, locale)
  return wants === 'this' ? `Giving ${name} ${what} on ${when}` : `Sparing ${name} ${what} on ${when}`
}

function costWords(ward: Ward, { changes, penaltyChange, payers }: Granted, asker: string): string {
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
