// What a question takes from the place where it is asked.
import type { PlanCache } from '../planning/plan-cache'

export interface Wording {
  /** For dates; the system's when absent. */
  readonly locale?: string
  /** That of the adviser, which follows the ward from edit to edit. */
  readonly plans?: PlanCache
}

export interface Context extends Wording {
  /** In milliseconds. */
  readonly clock: () => number
}
