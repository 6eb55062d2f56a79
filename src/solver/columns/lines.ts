// What the master needs to know of a count that it prices: the heads on a cover line, or a nurse's counter.
import { counterCost, type Counter } from '../compile/counters'
import { lineCost, type CompiledLine } from '../compile/cover-model'

export interface PricedLine {
  /** Counts in rising order, with what each costs. Between them and beyond, the cost is taken to run straight. */
  readonly points: readonly Point[]
  /** How much one day of one nurse usually adds. */
  readonly stride: number
  /** The part of the master's stiffness that one step of the count has. */
  readonly scale: number
  /** Exactly the least, over all counts that a roster can have, of the cost and `dual` times the count. */
  lowest(dual: number): number
}

export interface Point {
  readonly count: number
  readonly cost: number
}

/** All of a nurse's days share the counters, and stiff ones would let none of them move. */
const SOFTNESS = 0.5
/** Enough to follow a cost that grows with the square. */
const STRIDES_BEYOND = [1, 2, 3, 5, 8]

export function lineOfCover(line: CompiledLine): PricedLine {
  const costs = Float64Array.from({ length: line.highest - line.lowest + 1 }, (_, at) =>
    lineCost(line, line.lowest + at),
  )
  const first = line.lowest
  return {
    points: lowerHull(Array.from(costs, (cost, at) => ({ count: first + at, cost }))),
    stride: 1,
    scale: 1,
    lowest(dual) {
      let least = Infinity
      for (let at = 0; at < costs.length; at++) least = Math.min(least, costs[at] + dual * (first + at))
      return least
    },
  }
}

export function lineOfCounter(counter: Counter): PricedLine {
  const reach = (sign: number): number =>
    counter.windows
      .filter(({ amount }) => amount * sign > 0)
      .reduce((sum, { amount, first, last, step }) => sum + amount * (Math.floor((last - first) / step) + 1), 0)
  const [fewest, most] = [reach(-1), reach(1)]
  const within = (count: number): number => Math.max(fewest, Math.min(most, Math.round(count)))
  const [low, high] = [within(counter.low), within(counter.high)]
  const beyond = STRIDES_BEYOND.flatMap((days) => [low - days * counter.stride, high + days * counter.stride])
  const counts = [...new Set([low, high, ...beyond.map(within)])].sort((a, b) => a - b)
  return {
    points: lowerHull(counts.map((count) => ({ count, cost: counter.loose ? 0 : counterCost(counter, count) }))),
    stride: counter.stride,
    scale: SOFTNESS / counter.stride ** 2,
    lowest(dual) {
      if (counter.loose) return Math.min(dual * fewest, dual * most)
      // Among the counts that cost nothing, only the two at the ends can be the least.
      let least = Infinity
      for (let count = fewest; count <= most; count = count === low && low < high ? high : count + 1) {
        least = Math.min(least, counterCost(counter, count) + dual * count)
      }
      return least
    },
  }
}

function lowerHull(points: readonly Point[]): Point[] {
  const hull: Point[] = []
  for (const point of points) {
    while (
      hull.length > 1 &&
      slope(hull[hull.length - 2], hull[hull.length - 1]) >= slope(hull[hull.length - 1], point)
    )
      hull.pop()
    hull.push(point)
  }
  return hull
}

export function slope(from: Point, to: Point): number {
  return (to.cost - from.cost) / (to.count - from.count)
}
