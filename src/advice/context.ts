// What a question takes from the place where it is asked.
import { PlanCache } from '../planning/plan-cache'

export interface AdviceContext {
  /** The adviser keeps one from question to question, so that it follows the ward from edit to edit. */
  readonly plans: PlanCache
  /** In milliseconds. */
  readonly clock: () => number
}

export function createAdviceContext(clock = (): number => performance.now()): AdviceContext {
  return { plans: new PlanCache(), clock }
}
