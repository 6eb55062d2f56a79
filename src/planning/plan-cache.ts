import { finished } from '../slicing/finished'
import type { Ward } from '../ward/schema'
import { assemble, type AssembledPlan, type Plan } from './plan'
import { hasSameRuleInputs } from './plan-reuse'
import { reportInSteps, type Report, type ReportMemory, type ReportOptions } from './report'

/**
 * The plans and reports of one owner: an editor, a solver or an adviser. A ward's plan is kept for as long as the ward
 * lives, so a ward must not be changed in place afterwards. The plan of a frozen ward shares with the one before it
 * every nurse, row and list of limits that the edit has left alone, and a report judges only what is not shared.
 */
export class PlanCache {
  private readonly plans = new WeakMap<Ward, Plan>()
  private readonly memory: ReportMemory = { nurses: new WeakMap(), cover: new WeakMap() }
  /** Only in a frozen ward does the same object prove the same content. */
  private lastFrozen: AssembledPlan | undefined

  planOf(ward: Ward): Plan {
    const known = this.plans.get(ward)
    if (known) return known
    const last = Object.isFrozen(ward) ? this.lastFrozen : undefined
    const isAlike = last && hasSameRuleInputs(last.periodIndex.ward, ward, last.ruleInputs.datesInReach())
    const plan = assemble(ward, isAlike ? last : undefined)
    if (Object.isFrozen(ward)) this.lastFrozen = plan
    this.plans.set(ward, plan)
    return plan
  }

  reportOn(ward: Ward, options?: ReportOptions): Report {
    return finished(this.reportInSteps(ward, options))
  }

  *reportInSteps(ward: Ward, options?: ReportOptions): Generator<void, Report> {
    return yield* reportInSteps(this.planOf(ward), options, this.memory)
  }
}
