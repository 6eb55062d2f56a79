// The cover lines as column generation sees them.
import type { Row } from '../../problem/values'
import { lineCost, type CoverModel, type Feeds } from '../compile/cover-model'

/** What a line costs for each number of heads that the rows can add to it, from `lowest` on. */
export interface LineCosts {
  readonly lowest: number
  readonly costs: readonly number[]
}

export function costsOfLines({ lines }: CoverModel): LineCosts[] {
  return lines.map((line) => ({
    lowest: line.lowest - line.base,
    costs: Array.from({ length: line.highest - line.lowest + 1 }, (_, more) => lineCost(line, line.lowest + more)),
  }))
}

/** The cover's part of a Lagrangian bound: each line takes the count that is cheapest when heads cost its dual. */
export function coverBound(lines: readonly LineCosts[], duals: Float64Array): number {
  let bound = 0
  for (const [line, { lowest, costs }] of lines.entries()) {
    let least = Infinity
    for (let more = 0; more < costs.length; more++) least = Math.min(least, costs[more] + duals[line] * (lowest + more))
    bound += least
  }
  return bound
}

/** The heads that a row adds to each line that it touches. */
export function headsOf({ starts, line, sign }: Feeds, row: Row, values: number): Map<number, number> {
  const heads = new Map<number, number>()
  for (const [day, value] of row.entries()) {
    const cell = day * values + value
    for (let feed = starts[cell]; feed < starts[cell + 1]; feed++)
      heads.set(line[feed], (heads.get(line[feed]) ?? 0) + sign[feed])
  }
  return heads
}
