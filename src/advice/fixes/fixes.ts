// The few best small changes for one violation or unfilled shift.
import { produce } from 'immer'
import type { Plan } from '../../planning/plan'
import { violationKey } from '../../planning/violation-text'
import { ViolationWriter, brokenMusts, type Violation } from '../../planning/violations'
import { compareScores } from '../../problem/score'
import { coverBreaches, scoreRow } from '../../problem/scorer'
import { daysFrom, type IsoDate } from '../../ward/calendar'
import { cellAt } from '../../ward/cells'
import { setLocks } from '../../ward/edits'
import type { Ward } from '../../ward/schema'
import type { AdviceContext } from '../context'
import { chainsFor, type Chain } from './chains'
import { changesOf } from './changes'
import { IncrementalScorer, type LimitSum } from './incremental-scorer'
import { ownEntriesIn } from './own-entries'
import { ProposalScorer, type ChangeProposal } from './proposal-scorer'
import { Steps } from './steps'

const MAX_FIXES = 4

export interface FixQuestion {
  readonly violation: Violation
  /** No earlier day changes. */
  readonly from?: IsoDate
}

export interface Fix extends ChangeProposal {
  /** False when it only makes the violation smaller. */
  readonly isWhole: boolean
  /** How many locked cells it changes. */
  readonly ownEntries: number
}

export interface Fixes {
  /** The best is first, and those that leave the planner's entries alone come before the rest. */
  readonly fixes: readonly Fix[]
  /** How many of the violation's own cells are locked, so that the solver would leave them. */
  readonly locked: number
}

type Found = Pick<Fix, 'changes' | 'isWhole'>

export function* findFixes(ward: Ward, question: FixQuestion, { plans }: AdviceContext): Generator<void, Fixes> {
  const { violation } = question
  const scorer = new ProposalScorer(ward, plans)
  yield
  const countOwn = ({ changes }: Found): number =>
    changes.filter(({ nurse, date }) => cellAt(ward, nurse, date).locked).length
  const aside = yield* search(scorer.plan, question)
  const entries = ownEntriesIn(ward, violation)
  const unlocked = entries.length > 0 && produce(ward, (draft) => setLocks(draft, entries, false))
  const through = unlocked ? (yield* search(plans.planOf(unlocked), question)).filter((one) => countOwn(one) > 0) : []
  const found = withOwnEntries(aside, through)
  const fixes: Fix[] = []
  for (const one of found) {
    const { proposal, after } = scorer.score(one.changes)
    // It may only have traded one window of a rule for another that is the same fault.
    const isInVain = one.isWhole && after.violations.some((other) => isSameFault(other, violation))
    // Some musts hold only beside a lock, and so were not seen without it.
    if (!isInVain && brokenMusts(proposal.breaks).length === 0)
      fixes.push({ ...proposal, isWhole: one.isWhole, ownEntries: countOwn(one) })
    yield
  }
  const rank = ({ ownEntries }: Fix): number => Math.sign(ownEntries)
  return {
    fixes: fixes.sort(
      (a, b) => rank(a) - rank(b) || compareScores(a.effect, b.effect) || a.changes.length - b.changes.length,
    ),
    locked: violation.cells.filter(({ nurse, date }) => cellAt(ward, nurse, date).locked).length,
  }
}

function isSameFault(a: Violation, b: Violation): boolean {
  return a.rule === b.rule && a.nurse === b.nurse && violationKey(a) === violationKey(b)
}

function* search(plan: Plan, { violation, from }: FixQuestion): Generator<void, Found[]> {
  const scorer = new IncrementalScorer(plan.problem, plan.roster)
  const steps = new Steps(plan, scorer.roster, from ? Math.max(0, plan.periodIndex.dayOf(from)) : 0)
  const violated = sumsBehind(violation, plan, scorer)
  const chains = fewBest(violated.length > 0 ? yield* chainsFor(violated, scorer, steps) : [])
  return chains.map(({ writes, isWhole }) => ({ changes: changesOf(plan, writes), isWhole }))
}

/** The last place goes to a fix that changes the planner's entry, and so do the places that are left over. */
function withOwnEntries(aside: readonly Found[], through: readonly Found[]): Found[] {
  const hasWhole = [...aside, ...through].some(({ isWhole }) => isWhole)
  const [first, last] = [aside, through].map((found) => found.filter(({ isWhole }) => isWhole || !hasWhole))
  return [...first.slice(0, MAX_FIXES - Math.min(1, last.length)), ...last].slice(0, MAX_FIXES)
}

/** One violation can stand for several breaches that say the same. */
function sumsBehind(violation: Violation, plan: Plan, scorer: IncrementalScorer): LimitSum[] {
  const { periodIndex, problem, roster } = plan
  const writer = new ViolationWriter(plan, roster)
  const key = violationKey(violation)
  const isIt = (found: Violation): boolean =>
    violationKey(found) === key && found.dates.join() === violation.dates.join()
  const member = periodIndex.members.find(({ nurse }) => nurse.id === violation.nurse)
  if (!member) {
    const day = periodIndex.dayOf(violation.dates[0])
    return problem.cover
      .filter((limit) => limit.rule === violation.rule && limit.day === day)
      .flatMap((limit) => coverBreaches(roster, limit))
      .filter((breach) => isIt(writer.ofCover(breach)))
      .map(({ limit }) => scorer.sumOf(limit))
  }
  const scored = scoreRow(problem.nurses[member.index], roster[member.index])
  const breaches = scored.breaches.filter(
    (breach) =>
      breach.limit.rule === violation.rule &&
      writer.ofRow(member, { ...scored, breaches: [breach], strays: [] }).some(isIt),
  )
  const sums = new Set(daysFrom(member.first, member.last).flatMap((day) => scorer.sumsReading(member.index, day)))
  const holds = (sum: LimitSum, days: readonly number[]): boolean =>
    sum.nurse !== undefined && days.every((day) => day >= sum.first && day <= sum.last)
  return [...sums].filter(
    (sum) => sum.cost > 0 && breaches.some(({ limit, days }) => limit === sum.limit && holds(sum, days)),
  )
}

/** The best, then the best of each smaller size down to the smallest, then others that are more than a variant. */
function fewBest(chains: readonly Chain[]): Chain[] {
  const whole = chains.filter(({ isWhole }) => isWhole)
  const ranked = (whole.length > 0 ? whole : chains).toSorted(
    (a, b) => b.gain - a.gain || a.writes.length - b.writes.length,
  )
  const front: Chain[] = []
  for (const chain of ranked) if (chain.writes.length < (front.at(-1)?.writes.length ?? Infinity)) front.push(chain)
  const chosen = [...front.slice(0, -1).slice(0, MAX_FIXES - 2), ...front.slice(-1)]
  for (const chain of ranked) {
    if (chosen.length < MAX_FIXES && !chosen.some((other) => isVariant(chain, other))) chosen.push(chain)
  }
  return chosen
}

/** Whether it makes more than half of the other's changes. */
function isVariant(chain: Chain, other: Chain): boolean {
  const shared = other.writes.filter((a) =>
    chain.writes.some((b) => a.nurse === b.nurse && a.day === b.day && a.value === b.value),
  )
  return 2 * shared.length > other.writes.length
}
