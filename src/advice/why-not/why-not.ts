// What it would take to give a nurse something that the roster does not.
import { produce } from 'immer'
import { keptCloseTo } from '../../problem/departures'
import { scoreChange } from '../../problem/score'
import type { Roster } from '../../problem/values'
import { askedWords } from '../../rules/nurse-limits'
import { reportOn, type Report } from '../../rules/report'
import { dateWords } from '../../rules/words'
import { solveInTurns } from '../../solver/in-turns'
import { tuningFor } from '../../solver/tuning'
import type { IsoDate } from '../../ward/calendar'
import { cellAt, changeCell, isGranted, readRoster, type CellRef, type CodeRoster } from '../../ward/cells'
import type { Request, Ward } from '../../ward/schema'
import { Inquiry, type Conflict } from '../conflicts/inquiry'
import { remainderOf } from '../conflicts/remainder'
import type { Clash } from '../conflicts/shrink'
import type { Context } from '../context'
import { costWords, grantedIn, type Granted } from './granted'
import { withoutSideGains } from './side-gains'

/** Days before `from` are past, and stay as they are. */
export type Wish = CellRef & Pick<Request, 'wants' | 'days'> & { readonly from?: IsoDate }

/** `text` is the whole answer, fit to be sent to the nurse. */
export type WhyNot = { readonly text: string } & (
  Granted | { verdict: 'forbidden'; conflict: Conflict } | { verdict: 'unknown' }
)

const MS = { solving: 3500, proving: 10_000 }
/** In light weights, what a changed cell costs: enough that nobody's days are stirred for nothing. */
const CHANGE = 0.2

export function* whyNot(ward: Ward, wish: Wish, context: Context): Generator<void, WhyNot> {
  const { nurse, date, from } = wish
  const plan = remainderOf(withRequest(ward, wish, 'must'), from)
  const day = plan.frame.dayOf(date)
  const subject = wishWords(ward, wish, context.locale)
  const inquiry = new Inquiry(plan, context)
  const isGiven = (roster: CodeRoster): boolean => isGranted(ward, { ...wish, weight: 'must' }, roster[nurse][day])

  const refused = (conflict: Conflict, reasons: string[]): WhyNot => {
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

  /** A clash in which the wish plays no part is no answer to it. */
  function* forbidden(clash?: Clash, inRowsOf?: string[]): Generator<void, WhyNot | undefined> {
    const own = clash?.clauses.find((one) => one.kind === 'promise' && one.nurse === nurse && one.day === day)
    if (!clash || !own) return undefined
    const wasPromised = cellAt(ward, nurse, date).requests?.some(({ weight }) => weight === 'must')
    const conflict = yield* inquiry.conflictOf(clash, inRowsOf, own)
    return refused(conflict, [...conflict.parts, ...(wasPromised ? ['The day holds a promise already.'] : [])])
  }

  if (day < plan.from && !isGiven(readRoster(ward))) {
    const none = yield* inquiry.conflictOf({ clauses: [], witnesses: new Map() })
    return refused({ ...none, cells: [{ nurse, date }] }, ['That day is past.'])
  }
  const quick =
    (yield* forbidden(yield* inquiry.inRow(nurse), [nurse])) ?? (yield* forbidden(yield* inquiry.withoutRules()))
  if (quick) return quick

  const problem = keptCloseTo(plan.problem, plan.roster, { cell: CHANGE * tuningFor(plan.problem).light })
  const before = reportOn(ward, context)
  // Leave may stand in a cell only where it is asked for, as it will be once she accepts.
  const asked = withRequest(ward, wish, 0)
  function* solvedFrom(start: Roster, seed: number): Generator<void, { roster: CodeRoster; after: Report }> {
    const found = yield* solveInTurns(problem, start, { seed, clock: context.clock, ms: MS.solving })
    const roster = plan.frame.toCodes(withoutSideGains(plan.problem, plan.roster, found.roster, day))
    return { roster, after: reportOn(asked, { roster, locale: context.locale }) }
  }

  let found = yield* solvedFrom(plan.roster, 1)
  const { broken, unfilled } = scoreChange(before.score, found.after.score)
  if (broken > 0 || unfilled > 0 || !isGiven(found.roster)) {
    const outcome = yield* inquiry.inWard(MS.proving)
    const text = `${subject}: no roster was found that gives it and keeps the musts, though none was ruled out either.`
    if ('clauses' in outcome) return (yield* forbidden(outcome)) ?? { verdict: 'unknown', text }
    if (!outcome.possible) return { verdict: 'unknown', text }
    found = yield* solvedFrom(outcome.roster, 2)
  }
  const granted = grantedIn(ward, found.roster, before, found.after)
  const verdict = granted.payers.length > 0 ? `${subject} has a cost.` : `${subject} is possible.`
  return { ...granted, text: `${verdict} ${costWords(ward, granted, nurse)}` }
}

function withRequest(ward: Ward, { nurse, date, wants, days }: Wish, weight: Request['weight']): Ward {
  const { requests = [] } = cellAt(ward, nurse, date)
  return produce(ward, (draft) =>
    changeCell(draft, { nurse, date }, { requests: [...requests, { wants, days, weight }] }),
  )
}

/** "Giving Bram de Wit the day off on 10 Feb". */
function wishWords(ward: Ward, { nurse, date, wants, days }: Wish, locale?: string): string {
  const name = ward.nurses.find(({ id }) => id === nurse)?.name ?? nurse
  const what = askedWords(ward, days)
  const when = dateWords(date, date, locale)
  return wants === 'this' ? `Giving ${name} ${what} on ${when}` : `Sparing ${name} ${what} on ${when}`
}
