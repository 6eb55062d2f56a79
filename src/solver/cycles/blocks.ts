// The blocks of Brucker, Qu, Burke and Post: runs of shifts between days off that break no must and no heavy preference.
import type { Cycle } from '../../problem/cycle'
import { OFF, UNKNOWN, type Value } from '../../problem/values'
import { BROKEN } from '../cost'
import { CycleState } from './cycle-state'

export const WEEK = 7

export interface Block {
  /** Counted from the cycle's first day. */
  readonly weekday: number
  readonly values: readonly Value[]
  readonly cost: number
}

export interface Succession {
  readonly first: Value
  readonly next: Value
  /** On the weekday where it is least; `BROKEN` or more when it is never allowed. */
  readonly cost: number
  readonly isLimited: boolean
}

/** The most blocks for one weekday and length. Those with the fewest changes of shift and the least cost are kept. */
const MOST_KEPT = 400

/** The cycle should have some weeks, so that a block does not meet itself. All its other days count as unknown. */
export function blocksOf(cycle: Cycle, heavy: number): Block[] {
  const costOf = trialOn(cycle)
  const shifts = shiftsOf(cycle)
  /** With the best day on either side, since a block is no good if nothing can follow it. Days off usually do. */
  const leastAround = (weekday: number, values: readonly Value[]): number => {
    const alone = costOf(weekday, values).costSoFar()
    if (costOf(weekday - 1, [OFF, ...values, OFF]).costSoFar() <= alone) return alone
    const { members } = cycle.choices
    const before = members.map((value) => costOf(weekday - 1, [value, ...values]).costSoFar())
    const after = members.map((value) => costOf(weekday, [...values, value]).costSoFar())
    return Math.max(Math.min(...before), Math.min(...after))
  }
  const blocks: Block[] = []
  for (let weekday = 0; weekday < WEEK; weekday++) {
    for (let open: Value[][] = [[]], length = 1; length <= WEEK; length++) {
      open = open
        .flatMap((values) => shifts.map((shift) => [...values, shift]))
        .map((values) => ({ values, cost: costOf(weekday - 1, [OFF, ...values]).costSoFar() }))
        .filter(({ cost }) => cost < heavy)
        .sort((a, b) => a.cost - b.cost || changesIn(a.values) - changesIn(b.values))
        .slice(0, MOST_KEPT)
        .map(({ values }) => values)
      for (const values of open) {
        const cost = leastAround(weekday - 1, [OFF, ...values, OFF])
        if (cost < heavy) blocks.push({ weekday, values, cost })
      }
    }
  }
  return blocks
}

export function successionsOf(cycle: Cycle): Succession[] {
  const costOf = trialOn(cycle)
  const shifts = shiftsOf(cycle)
  const weekdays = [...Array(WEEK).keys()]
  return shifts.flatMap((first) =>
    shifts.map((next) => ({
      first,
      next,
      cost: Math.min(BROKEN, ...weekdays.map((day) => costOf(day, [first, next]).costSoFar())),
      isLimited: costOf(0, [first, next]).drawsOnAllowance(),
    })),
  )
}

/** A shift is the harder to place, the fewer days of all the blocks hold it. */
export function hardestFirst(cycle: Cycle, blocks: readonly Block[]): Value[] {
  const room = new Float64Array(cycle.values)
  for (const { values } of blocks) for (const value of values) room[value]++
  return shiftsOf(cycle)
    .filter((shift) => room[shift] > 0)
    .sort((a, b) => room[a] - room[b])
}

/** The ways to cut one week of a shift into blocks of it alone. */
export function splitsOf(blocks: readonly Block[], shift: Value): Block[][] {
  const pure = blocks.filter(({ values }) => values.every((value) => value === shift))
  const from = (day: number): Block[][] =>
    day === WEEK
      ? [[]]
      : pure
          .filter(({ weekday }) => weekday === day)
          .flatMap((block) => from(day + block.values.length).map((rest) => [block, ...rest]))
  return from(0)
}

function shiftsOf({ choices }: Cycle): Value[] {
  return choices.members.filter((value) => value !== OFF)
}

function changesIn(values: readonly Value[]): number {
  return values.filter((value, day) => day > 0 && value !== values[day - 1]).length
}

/** Gives the state of a row that holds just these values from a weekday on. */
function trialOn(cycle: Cycle): (weekday: number, values: readonly Value[]) => CycleState {
  const state = new CycleState(cycle, Infinity)
  return (weekday, values) => {
    for (let day = 0; day < cycle.days; day++) state.set(day, values[day - WEEK - weekday] ?? UNKNOWN)
    return state
  }
}
