// What it would take to give a nurse something that the roster does not.
import { msg } from '@lingui/core/macro'
import { produce } from 'immer'
import { listText, type Text } from '../../messages/message'
import type { Report } from '../../planning/report'
import { keptAsPublished, keptCloseTo } from '../../problem/departures'
import { scoreChange } from '../../problem/score'
import type { Roster } from '../../problem/values'
import { solveOnce } from '../../solver/solve-once'
import { tuningFor } from '../../solver/tuning'
import type { IsoDate } from '../../ward/calendar'
import { cellAt, changeCell, isGrantedOn, readRoster, withFixedCodes, type CodeRoster } from '../../ward/cells'
import { DAY_OFF } from '../../ward/days'
import { versionsOf } from '../../ward/published'
import type { Request, Ward } from '../../ward/schema'
import { isPromised, type Clause } from '../conflicts/clauses'
import { ConflictFinder, type Conflict } from '../conflicts/conflict-finder'
import { remainingPlanOf } from '../conflicts/remaining-plan'
import type { Clash } from '../conflicts/shrink'
import type { AdviceContext } from '../context'
import { changesTo, grantedIn, type Granted } from './granted'
import { askedSentence, costSentences, obstacleSentences } from './reply-to-nurse'
import { withoutUnrelatedGains } from './unrelated-gains'
import { cellsOf, grantWish, type NurseWish } from './wish'

/** `text` is the whole answer, fit to be sent to the nurse. The conflict is for the planner. */
export type WhyNot = { readonly text: Text } & (
  Granted | { verdict: 'forbidden'; conflict: Conflict } | { verdict: 'unknown' }
)

const MS = { solving: 3500, proving: 10_000 }
/** In light weights, what a changed cell costs: enough that no day changes without a gain. */
const CHANGE_COST = 0.2

export function* whyNot(ward: Ward, wish: NurseWish, context: AdviceContext): Generator<void, WhyNot> {
  const { nurse, from } = wish
  const { plans, clock } = context
  const isPublished = versionsOf(ward).length > 0
  const cells = cellsOf(wish)
  const plan = remainingPlanOf(plans.planOf(withRequest(ward, wish, 'must')), from)
  const days = cells.map(({ date }) => plan.periodIndex.dayOf(date))
  const finder = new ConflictFinder(plan, context)
  const isGiven = (roster: CodeRoster, on = days): boolean => {
    const codeOn = (date: IsoDate): string =>
      roster[nurse][plan.periodIndex.dayOf(date)] ?? cellAt(ward, nurse, date).code ?? DAY_OFF
    return on.every((day) =>
      isGrantedOn(ward, { nurse, date: plan.periodIndex.dates[day] }, { ...wish, weight: 'must' }, codeOn),
    )
  }
  const reply = (...sentences: Text[]): Text => listText([askedSentence(ward, wish), ...sentences], 'space')
  const isWish = (clause: Clause): boolean =>
    clause.kind === 'promise' && clause.nurse === nurse && days.includes(clause.day)

  /** A clash in which the wish plays no part is no answer to it. */
  function* forbidden(clash?: Clash, inRowsOf?: string[]): Generator<void, WhyNot | undefined> {
    const wished = clash?.clauses.filter(isWish) ?? []
    if (!clash || wished.length === 0) return undefined
    // The wish is one clause with a promise that its day held before.
    const unsaid = wished.filter(
      (clause) => !('day' in clause && isPromised(ward, { nurse, date: plan.periodIndex.dateOf(clause.day) })),
    )
    const conflict = yield* finder.conflictOf(clash, inRowsOf, wished)
    const parts = [...conflict.parts, ...(unsaid.length < wished.length ? [msg`The day holds a promise already.`] : [])]
    const obstacles = clash.clauses.filter((clause) => !unsaid.includes(clause))
    return {
      verdict: 'forbidden',
      conflict: { ...conflict, parts: parts.length > 0 ? parts : [msg`Solve does not hand that out on this day.`] },
      text: reply(msg`I am sorry, that is not possible.`, ...obstacleSentences(plan, obstacles, nurse)),
    }
  }

  const past = days.filter((day) => day < plan.from)
  if (!isGiven(readRoster(ward), past)) {
    const none = yield* finder.conflictOf({ clauses: [], witnesses: new Map() })
    const why = cells.length > 1 ? msg`The first of those days is past.` : msg`That day is past.`
    return { verdict: 'forbidden', conflict: { ...none, cells, parts: [why] }, text: reply(why) }
  }
  const quick =
    (yield* forbidden(yield* finder.inRow(nurse), [nurse])) ?? (yield* forbidden(yield* finder.withoutRules()))
  if (quick) return quick

  const problem = isPublished
    ? keptAsPublished(plan.problem, plan.roster, { isFewest: !wish.isBest })
    : keptCloseTo(plan.problem, plan.roster, { cell: CHANGE_COST * tuningFor(plan.problem).light })
  const before = plans.reportOn(ward)
  // Leave may stand in a cell only where it is asked for or locked, as it will be once the wish is granted.
  const asked = withRequest(ward, wish, 0)
  function* solvedFrom(start: Roster, seed: number): Generator<void, { roster: CodeRoster; after: Report }> {
    const found = yield* solveOnce(problem, start, { seed, clock, ms: MS.solving })
    const codes = plan.periodIndex.toCodes(withoutUnrelatedGains(plan.problem, plan.roster, found.roster, days))
    const roster = withFixedCodes(ward, codes, from)
    return { roster, after: plans.reportOn(asked, { roster }) }
  }

  let found = yield* solvedFrom(plan.roster, 1)
  const { broken, unfilled } = scoreChange(before.score, found.after.score)
  if (broken > 0 || unfilled > 0 || !isGiven(found.roster)) {
    const outcome = yield* finder.inWard(MS.proving)
    const text = reply(msg`I have not found a way to give you that and still staff the ward within its rules.`)
    if ('clauses' in outcome) return (yield* forbidden(outcome)) ?? { verdict: 'unknown', text }
    if (!outcome.possible) return { verdict: 'unknown', text }
    found = yield* solvedFrom(outcome.roster, 2)
  }
  // Granting locks cells, and a rotation gives way to a lock.
  const changes = changesTo(ward, found.roster)
  const after = plans.reportOn(produce(ward, (draft) => grantWish(draft, wish, { changes })))
  const granted = grantedIn(ward, found.roster, before, after)
  return { ...granted, text: reply(...costSentences(granted, nurse)) }
}

function withRequest(ward: Ward, wish: NurseWish, weight: Request['weight']): Ward {
  const { wants, days } = wish
  return produce(ward, (draft) => {
    for (const cell of cellsOf(wish)) {
      const { requests = [] } = cellAt(ward, cell.nurse, cell.date)
      changeCell(draft, cell, { requests: [...requests, { wants, days, weight }] })
    }
  })
}
