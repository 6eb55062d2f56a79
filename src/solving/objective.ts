// What a solve lowers: the plain penalty, or for a published period the changes and the penalty that they add.
import { problemOfPart, type Plan } from '../planning/plan'
import { PlanCache } from '../planning/plan-cache'
import { withPublishedLeave } from '../planning/published-leave'
import { keptAsPublished } from '../problem/departures'
import type { Problem } from '../problem/problem'
import { isValid } from '../problem/score'
import { scoreRoster } from '../problem/scorer'
import { UNKNOWN, type Roster } from '../problem/values'
import { publishedOf, publishedPolicyOf, type Published, type PublishedPolicy } from '../ward/published'
import type { Ward } from '../ward/schema'
import type { SolveScope } from './protocol'

export interface Objective {
  readonly problem: Problem
  /** When it is set, the problem's costs and bounds say nothing of the penalty. */
  readonly policy?: PublishedPolicy
  /** There is nothing to gain: all days are past, or the roster is valid and as published wherever there is a choice. */
  readonly isReached?: boolean
}

export function objectiveOf(ward: Ward, scope: SolveScope, plans = new PlanCache()): Objective {
  const policy = publishedPolicyOf(ward, scope)
  const plan = policy?.isClose ? withPublishedLeave(plans.planOf(ward)) : plans.planOf(ward)
  const whole = scope.only ? problemOfPart(plan, scope.only) : plan.problem
  const problem = policy?.from ? fromDate({ ...plan, problem: whole }, policy.from) : whole
  const published = publishedOf(ward)
  if (policy?.from && policy.from > ward.period.end) return { problem, policy, isReached: true }
  if (!published || !policy?.isClose) return { problem, policy }

  const wanted = publishedRoster({ ...plan, problem }, published)
  const closest = wanted.map((row, nurse) =>
    row.map((value, day) => (value === UNKNOWN ? plan.roster[nurse][day] : value)),
  )
  const score = scoreRoster(problem, closest)
  const settled = closest.map((row, index) =>
    row.map((value, day) =>
      published.codeAt(ward.nurses[index].id, plan.periodIndex.dates[day]) === undefined ? UNKNOWN : value,
    ),
  )
  const isAsPublished = problem.nurses.every(({ choices }, index) =>
    choices.every(
      ({ members }, day) => plan.roster[index][day] === (members.length === 1 ? members[0] : wanted[index][day]),
    ),
  )
  return {
    problem: keptAsPublished(problem, wanted, { settled }),
    policy,
    isReached: isAsPublished && isValid(score),
  }
}

/** Earlier days are held. Their cover is left out, or a shift that went unfilled would be chased for ever. */
function fromDate(plan: Plan, start: string): Problem {
  const { ward } = plan.periodIndex
  const part = { nurses: ward.nurses.map(({ id }) => id), dates: { start, end: ward.period.end } }
  const first = plan.periodIndex.dayOf(start)
  return {
    ...problemOfPart(plan, part),
    cover: plan.problem.cover.filter(({ terms }) => terms.some(({ day }) => day >= first)),
  }
}

/** `UNKNOWN` where nothing was published, or where what was can no longer stand. */
function publishedRoster({ periodIndex, problem }: Plan, published: Published): Roster {
  return periodIndex.members.map(({ nurse, index }) =>
    Uint8Array.from(periodIndex.dates, (date, day) => {
      const code = published.codeAt(nurse.id, date)
      const value = typeof code === 'string' ? periodIndex.valueOf(code) : UNKNOWN
      return problem.nurses[index].choices[day].has[value] ? value : UNKNOWN
    }),
  )
}
