// What it would take to give a nurse something that the roster does not.
import { produce } from 'immer'
import { reportOn, type Report } from '../../planning/report'
import { keptAsPublished, keptCloseTo } from '../../problem/departures'
import { scoreChange } from '../../problem/score'
import type { Roster } from '../../problem/values'
import { solveOnce } from '../../solver/solve-once'
import { tuningFor } from '../../solver/tuning'
import { cellAt, changeCell, isGranted, readRoster, withFixedCodes, type CodeRoster } from '../../ward/cells'
import { versionsOf } from '../../ward/published'
import type { Request, Ward } from '../../ward/schema'
import { isPromised, type Clause } from '../conflicts/clauses'
import { Inquiry, type Conflict } from '../conflicts/inquiry'
import { remainderOf } from '../conflicts/remainder'
import type { Clash } from '../conflicts/shrink'
import type { Context } from '../context'
import { changesTo, grantedIn, type Granted } from './granted'
import { askedSentence, costSentences, obstacleSentences } from './nurse-words'
import { withoutSideGains } from './side-gains'
import { cellsOf, grantWish, type Wish } from './wish'

/** `text` is the whole answer, fit to be sent to the nurse. The conflict is for the planner. */
export type WhyNot = { readonly text: string } & (
  Granted | { verdict: 'forbidden'; conflict: Conflict } | { verdict: 'unknown' }
)

const MS = { solving: 3500, proving: 10_000 }
/** In light weights, what a changed cell costs: enough that nobody's days are stirred for nothing. */
const CHANGE = 0.2

export function* whyNot(ward: Ward, wish: Wish, context: Context): Generator<void, WhyNot> {
  const { nurse, from } = wish
  const { locale, clock } = context
  const isPublished = versionsOf(ward).length > 0
  const cells = cellsOf(wish)
  const plan = remainderOf(withRequest(ward, wish, 'must'), from)
  const days = cells.map(({ date }) => plan.periodIndex.dayOf(date))
  const inquiry = new Inquiry(plan, context)
  const isGiven = (roster: CodeRoster, on = days): boolean =>
    on.every((day) => isGranted(ward, { ...wish, weight: 'must' }, roster[nurse][day]))
  const message = (...sentences: string[]): string => [askedSentence(ward, wish, locale), ...sentences].join(' ')
  const isWish = (clause: Clause): boolean =>
    clause.kind === 'promise' && clause.nurse === nurse && days.includes(clause.day)

  /** A clash in which the wish plays no part is no answer to it. */
  function* forbidden(clash?: Clash, inRowsOf?: string[]): Generator<void, WhyNot | undefined> {
    const wished = clash?.clauses.filter(isWish) ?? []
    if (!clash || wished.length === 0) return undefined
    // The wish is one clause with a promise that its day held before.
    const unsaid = wished.filter(
      (clause) => !('day' in clause && isPromised(ward, { nurse, date: plan.periodIndex.dates[clause.day] })),
    )
    const conflict = yield* inquiry.conflictOf(clash, inRowsOf, wished)
    const parts = [...conflict.parts, ...(unsaid.length < wished.length ? ['The day holds a promise already.'] : [])]
    const obstacles = clash.clauses.filter((clause) => !unsaid.includes(clause))
    return {
      verdict: 'forbidden',
      conflict: { ...conflict, parts: parts.length > 0 ? parts : ['Solve does not hand that out on this day.'] },
      text: message('I am sorry, that is not possible.', ...obstacleSentences(plan, obstacles, nurse, locale)),
    }
  }

  const past = days.filter((day) => day < plan.from)
  if (!isGiven(readRoster(ward), past)) {
    const none = yield* inquiry.conflictOf({ clauses: [], witnesses: new Map() })
    const why = cells.length > 1 ? 'The first of those days is past.' : 'That day is past.'
    return { verdict: 'forbidden', conflict: { ...none, cells, parts: [why] }, text: message(why) }
  }
  const quick =
    (yield* forbidden(yield* inquiry.inRow(nurse), [nurse])) ?? (yield* forbidden(yield* inquiry.withoutRules()))
  if (quick) return quick

  const problem = isPublished
    ? keptAsPublished(plan.problem, plan.roster, { isFewest: !wish.isBest })
    : keptCloseTo(plan.problem, plan.roster, { cell: CHANGE * tuningFor(plan.problem).light })
  const before = reportOn(ward, context)
  // Leave may stand in a cell only where it is asked for or locked, as it will be once the wish is granted.
  const asked = withRequest(ward, wish, 0)
  function* solvedFrom(start: Roster, seed: number): Generator<void, { roster: CodeRoster; after: Report }> {
    const found = yield* solveOnce(problem, start, { seed, clock, ms: MS.solving })
    const codes = plan.periodIndex.toCodes(withoutSideGains(plan.problem, plan.roster, found.roster, days))
    const roster = withFixedCodes(ward, codes, from)
    return { roster, after: reportOn(asked, { roster, locale }) }
  }

  let found = yield* solvedFrom(plan.roster, 1)
  const { broken, unfilled } = scoreChange(before.score, found.after.score)
  if (broken > 0 || unfilled > 0 || !isGiven(found.roster)) {
    const outcome = yield* inquiry.inWard(MS.proving)
    const text = message('I have not found a way to give you that and still staff the ward within its rules.')
    if ('clauses' in outcome) return (yield* forbidden(outcome)) ?? { verdict: 'unknown', text }
    if (!outcome.possible) return { verdict: 'unknown', text }
    found = yield* solvedFrom(outcome.roster, 2)
  }
  // Granting locks cells, and a rotation gives way to a lock.
  const changes = changesTo(ward, found.roster)
  const after = reportOn(
    produce(ward, (draft) => grantWish(draft, wish, { changes })),
    context,
  )
  const granted = grantedIn(ward, found.roster, before, after)
  return { ...granted, text: message(...costSentences(granted, nurse)) }
}

function withRequest(ward: Ward, wish: Wish, weight: Request['weight']): Ward {
  const { wants, days } = wish
  return produce(ward, (draft) => {
    for (const cell of cellsOf(wish)) {
      const { requests = [] } = cellAt(ward, cell.nurse, cell.date)
      changeCell(draft, cell, { requests: [...requests, { wants, days, weight }] })
    }
  })
}
