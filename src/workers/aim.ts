// What a solve lowers: the plain penalty, or for a published period the changes and the penalty that they add.
import { keptAsPublished } from '../problem/departures'
import type { Problem } from '../problem/problem'
import { scoreRoster } from '../problem/scorer'
import { UNKNOWN, type Roster } from '../problem/values'
import { planOf, problemOfPart, type Plan } from '../rules/plan'
import { withPublishedLeave } from '../rules/published-leave'
import { keepingOf, publishedOf, type Keeping, type Published } from '../ward/published'
import type { Ward } from '../ward/schema'
import type { Scope } from './protocol'

export interface Aim {
  readonly problem: Problem
  /** When it is set, the problem's costs and bounds say nothing of the penalty. */
  readonly keeping?: Keeping
  /** There is nothing to gain: all days are past, or the roster is valid and as published wherever there is a choice. */
  readonly isReached?: boolean
}

export function aimOf(ward: Ward, scope: Scope): Aim {
  const keeping = keepingOf(ward, scope)
  const plan = keeping?.isClose ? withPublishedLeave(planOf(ward)) : planOf(ward)
  const whole = scope.only ? problemOfPart(plan, scope.only) : plan.problem
  const problem = keeping?.from ? fromDate({ ...plan, problem: whole }, keeping.from) : whole
  const published = publishedOf(ward)
  if (keeping?.from && keeping.from > ward.period.end) return { problem, keeping, isReached: true }
  if (!published || !keeping?.isClose) return { problem, keeping }

  const wanted = publishedRoster({ ...plan, problem }, published)
  const closest = wanted.map((row, nurse) =>
    row.map((value, day) => (value === UNKNOWN ? plan.roster[nurse][day] : value)),
  )
  const score = scoreRoster(problem, closest)
  const settled = closest.map((row, index) =>
    row.map((value, day) =>
      published.codeAt(ward.nurses[index].id, plan.frame.dates[day]) === undefined ? UNKNOWN : value,
    ),
  )
  const isAsPublished = problem.nurses.every(({ choices }, index) =>
    choices.every(({ members }, day) => members.length === 1 || wanted[index][day] === plan.roster[index][day]),
  )
  return {
    problem: keptAsPublished(problem, wanted, { settled }),
    keeping,
    isReached: isAsPublished && score.broken + score.unfilled === 0,
  }
}

/** Earlier days are held. Their cover is left out, or a shift that went unfilled would be chased for ever. */
function fromDate(plan: Plan, start: string): Problem {
  const { ward } = plan.frame
  const part = { nurses: ward.nurses.map(({ id }) => id), dates: { start, end: ward.period.end } }
  const first = plan.frame.dayOf(start)
  return { ...problemOfPart(plan, part), cover: plan.problem.cover.filter(({ day }) => day >= first) }
}

/** `UNKNOWN` where nothing was published, or where what was can no longer stand. */
function publishedRoster({ frame, problem }: Plan, published: Published): Roster {
  return frame.members.map(({ nurse, index }) =>
    Uint8Array.from(frame.dates, (date, day) => {
      const code = published.codeAt(nurse.id, date)
      const value = typeof code === 'string' ? frame.valueOf(code) : UNKNOWN
      return problem.nurses[index].choices[day].has[value] ? value : UNKNOWN
    }),
  )
}
