// What a nurse's rules say about runs of shifts, in the ward's own codes.
import { longestSpan } from '../../planning/cycle-limits'
import { cycleFor } from '../../planning/cycle-report'
import type { Plan } from '../../planning/plan'
import type { Cycle } from '../../problem/cycle'
import { BROKEN } from '../../solver/cost'
import { blocksOf, hardestFirst, splitsOf, successionsOf, type Block } from '../../solver/cycles/blocks'
import { tuningFor } from '../../solver/tuning'
import { WEEK } from '../../ward/calendar'

/** Weekdays count from the ward's first day of the week. */
export interface RotationBlocks {
  readonly hardestFirst: string[]
  /** One that `isLimited` is allowed only so often. */
  readonly successions: { first: string; next: string; cost: number | 'must'; isLimited: boolean }[]
  /** Those with the hardest shift first, and of these the cheapest. */
  readonly blocks: { weekday: number; codes: string[]; cost: number }[]
  /** The ways to cut a week of the hardest shift into blocks of it alone. */
  readonly splits: { weekday: number; length: number }[][]
}

/** The cycle is as long as the longest sliding rule, within these, so that the rule does not count a block twice. */
const WEEKS = { least: 4, most: 13 }

export function blocksFor(plan: Plan, nurse: string): RotationBlocks {
  const { periodIndex } = plan
  const { cycle, blocks } = cycleAndBlocks(plan, nurse)
  const order = hardestFirst(cycle, blocks)
  const hardness = ({ values }: Block): number => Math.min(...values.map((value) => order.indexOf(value)))
  return {
    hardestFirst: order.map((value) => periodIndex.codeOf(value)),
    successions: successionsOf(cycle).map(({ first, next, cost, isLimited }) => ({
      first: periodIndex.codeOf(first),
      next: periodIndex.codeOf(next),
      cost: cost >= BROKEN ? 'must' : cost,
      isLimited: isLimited && cost < BROKEN,
    })),
    blocks: blocks
      .toSorted((a, b) => hardness(a) - hardness(b) || a.cost - b.cost)
      .map(({ weekday, values, cost }) => ({ weekday, codes: values.map((value) => periodIndex.codeOf(value)), cost })),
    splits: splitsOf(blocks, order[0]).map((split) =>
      split.map(({ weekday, values }) => ({ weekday, length: values.length })),
    ),
  }
}

export function cycleAndBlocks({ periodIndex, problem }: Plan, nurse: string): { cycle: Cycle; blocks: Block[] } {
  const weeks = Math.min(WEEKS.most, Math.max(WEEKS.least, Math.ceil(longestSpan(periodIndex.ward) / WEEK)))
  const cycle = cycleFor(periodIndex, nurse, weeks)
  return { cycle, blocks: blocksOf(cycle, tuningFor(problem).heavy) }
}
