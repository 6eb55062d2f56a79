// What some changes would do, by the plain scorer on the ward as it would then be.
import { produce } from 'immer'
import type { Text } from '../../messages/message'
import type { Plan } from '../../planning/plan'
import { PlanCache } from '../../planning/plan-cache'
import type { Report } from '../../planning/report'
import { isSamePlace, violationKey } from '../../planning/violation-text'
import { ViolationWriter, worstFirst, type Violation } from '../../planning/violations'
import { isBan } from '../../problem/limits'
import { scoreChange, type Score } from '../../problem/score'
import { coverBreaches, scoreRow, type Breach } from '../../problem/scorer'
import type { Roster } from '../../problem/values'
import type { Ward } from '../../ward/schema'
import { changeSentences } from './change-sentences'
import { applyChanges, type ProposedChange } from './changes'

export interface ChangeProposal {
  readonly changes: readonly ProposedChange[]
  /** Who does what, and when. */
  readonly sentences: readonly Text[]
  /** The score after it, less the score before. */
  readonly effect: Score
  /** The unfilled shifts after it, less those before. */
  readonly opens: number
  /** The musts and the required cover that it takes further from being kept, even if it mends others. */
  readonly breaks: readonly Violation[]
  /** The preferences that it newly misses, or misses by more. The costliest is first. */
  readonly misses: readonly Violation[]
}

/** Scores proposals for one ward. */
export class ProposalScorer {
  readonly plan: Plan
  readonly report: Report
  private readonly standing: ReadonlySet<string>
  /** The reports of proposals share most of their violations, so each key is made once. */
  private readonly keys = new WeakMap<Violation, string>()

  constructor(
    readonly ward: Ward,
    private readonly plans: PlanCache,
  ) {
    this.plan = plans.planOf(ward)
    this.report = plans.reportOn(ward)
    this.standing = new Set(this.report.violations.map((violation) => this.keyOf(violation)))
  }

  score(changes: readonly ProposedChange[]): { proposal: ChangeProposal; after: Report } {
    const ward = produce(this.ward, (draft) => applyChanges(draft, changes))
    const after = this.plans.reportOn(ward)
    const { roster } = this.plans.planOf(ward)
    const proposal = {
      changes,
      sentences: changeSentences(this.ward, changes),
      effect: scoreChange(this.report.score, after.score),
      opens: after.open - this.report.open,
      breaks: this.breaks(changes, roster),
      misses: this.misses(after),
    }
    return { proposal, after }
  }

  /** Both rosters are held to the limits of the ward as it is, so that each breach can be set beside what it was. */
  breaks(changes: readonly ProposedChange[], after: Roster): Violation[] {
    const { periodIndex, problem, roster } = this.plan
    const writer = new ViolationWriter(this.plan, after)
    const members = periodIndex.members.filter(({ nurse }) => changes.some((change) => change.nurse === nurse.id))
    const days = new Set(changes.map(({ date }) => periodIndex.dayOf(date)))
    const ofRows = members.flatMap((member) => {
      const [was, now] = [roster, after].map((rows) => scoreRow(problem.nurses[member.index], rows[member.index]))
      return writer.ofRow(member, { ...now, breaches: grownMusts(was.breaches, now.breaches), strays: [] })
    })
    const ofCover = problem.cover
      .filter(({ terms }) => terms.some(({ day }) => days.has(day)))
      .flatMap((limit) => grownMusts(coverBreaches(roster, limit), coverBreaches(after, limit)))
    return worstFirst([...ofRows, ...ofCover.map((breach) => writer.ofCover(breach))])
  }

  private misses({ violations }: Report): Violation[] {
    const kept = new Set(violations.map((violation) => this.keyOf(violation)))
    const gone = this.report.violations.filter((violation) => !kept.has(this.keyOf(violation)))
    const isEased = (now: Violation): boolean => gone.some((was) => was.cost >= now.cost && isSamePlace(was, now))
    return violations.filter((now) => !now.hard && !this.standing.has(this.keyOf(now)) && !isEased(now))
  }

  private keyOf(violation: Violation): string {
    const key = this.keys.get(violation) ?? `${violation.cost} ${violationKey(violation)}`
    this.keys.set(violation, key)
    return key
  }
}

function grownMusts<Found extends Breach>(before: readonly Found[], after: readonly Found[]): Found[] {
  const size = ({ broken, unfilled }: Breach): number => broken + unfilled
  // Each fit of a ban is a breach of its own.
  const isSame = (a: Breach, b: Breach): boolean =>
    a.limit === b.limit &&
    a.side === b.side &&
    !('windows' in a.limit && isBan(a.limit) && a.days.join() !== b.days.join())
  return after.filter((now) => size(now) > 0 && !before.some((was) => isSame(was, now) && size(was) >= size(now)))
}
