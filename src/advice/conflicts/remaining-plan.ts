// What is left of a period once its first days are past. They become history, like the days before it.
import { problemOfPart, type Plan } from '../../planning/plan'
import { withPublishedLeave } from '../../planning/published-leave'
import { valueOn, type NurseProblem } from '../../problem/problem'
import type { Row } from '../../problem/values'
import { extentOf } from '../../rules/windows'
import type { IsoDate } from '../../ward/calendar'

/** Its problem leaves out what is wrong on past days alone, since no roster could mend that. */
export interface RemainingPlan extends Plan {
  /** The first day that may change. */
  readonly from: number
}

export function remainingPlanOf(whole: Plan, start: IsoDate = whole.periodIndex.ward.period.start): RemainingPlan {
  const plan = withPublishedLeave(whole)
  const { ward } = plan.periodIndex
  const from = Math.min(plan.periodIndex.dayOf(start), plan.periodIndex.days)
  if (from <= 0) return { ...plan, from: 0 }
  const held = problemOfPart(plan, { nurses: ward.nurses.map(({ id }) => id), dates: { start, end: ward.period.end } })
  const nurses = held.nurses.map((nurse, index) => nurseFrom(nurse, plan.roster[index], from))
  return {
    ...plan,
    problem: { ...held, nurses, cover: held.cover.filter(({ terms }) => terms.some(({ day }) => day >= from)) },
    from,
  }
}

function nurseFrom(nurse: NurseProblem, row: Row, from: number): NurseProblem {
  return {
    ...nurse,
    limits: nurse.limits.filter((limit) => Math.min(extentOf(limit).last, nurse.last) >= from),
    first: Math.max(nurse.first, from),
    outside: (day) => valueOn(nurse, row, day),
  }
}
