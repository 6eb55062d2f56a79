// The cheapest way to fill one day's places, by branch and bound.
import { sum } from '../../ward/arithmetic'

/** Places that any of several shifts can fill. */
export interface Places {
  readonly least: number
  readonly most: number
}

/** One shift, worked by one of several nurses who are alike. */
export interface Option {
  /** Its index among the teams. */
  readonly team: number
  readonly cost: number
  /** The indices of the places that it counts towards. */
  readonly fills: readonly number[]
}

/** What an empty place costs: more than any day's shifts. */
export const EMPTY = 1e7

/** Once it has an answer, the search looks at an option or a place no more than about this often. */
const MAX_WORK = 200_000

/** The least cost of shifts and empty places, or the first found that is no more than `enough`. `teams` are heads. */
export function cheapestCovering(
  places: readonly Places[],
  teams: readonly number[],
  options: readonly Option[],
  enough: number,
): number {
  const short = places.map(({ least }) => least)
  const room = places.map(({ most }) => most)
  const free = [...teams]
  const isTried = options.map(() => false)
  const fillers = places.map((): number[] => [])
  for (const [one, { fills }] of options.entries()) for (const place of fills) fillers[place].push(one)
  const isOpen = (one: number): boolean =>
    !isTried[one] && free[options[one].team] > 0 && options[one].fills.every((place) => room[place] > 0)
  const order = hardestFirst(fillers, teams, options)
  const goodEnough = Math.max(enough, lowerBound(order))
  let steps = MAX_WORK / (options.length + places.length + sum(fillers.map(({ length }) => length)))
  let best = Infinity
  const isOver = (): boolean => best <= goodEnough || steps < 0

  function take(one: number, heads: number): void {
    free[options[one].team] -= heads
    for (const place of options[one].fills) {
      short[place] -= heads
      room[place] -= heads
    }
  }

  /** Dual ascent: each place in turn is charged what is left of the cost of its cheapest option. */
  function lowerBound(unmet: readonly number[]): number {
    const left = options.map(({ cost }, one) => (isOpen(one) ? cost : Infinity))
    let bound = 0
    for (const place of unmet.toSorted((a, b) => short[b] - short[a])) {
      const price = fillers[place].reduce((least, one) => Math.min(least, left[one]), EMPTY)
      for (const one of fillers[place]) left[one] -= price
      bound += price * short[place]
    }
    return bound
  }

  function search(spent: number): void {
    const unmet = order.filter((place) => short[place] > 0)
    if (unmet.length === 0) best = Math.min(best, spent)
    if (unmet.length === 0) return
    if (best < Infinity) {
      steps--
      if (best <= spent + lowerBound(unmet)) return
    }
    const [place] = unmet
    const gain = (one: number): number => options[one].fills.filter((other) => short[other] > 0).length
    const open = fillers[place].filter(isOpen)
    open.sort((a, b) => options[a].cost * gain(b) - options[b].cost * gain(a) || gain(b) - gain(a))
    for (const one of open) {
      if (isOver()) break
      take(one, 1)
      search(spent + options[one].cost)
      take(one, -1)
      // Every covering with one more of this option has now been seen.
      isTried[one] = true
    }
    const empty = short[place]
    short[place] = 0
    if (!isOver()) search(spent + empty * EMPTY)
    short[place] = empty
    for (const one of open) isTried[one] = false
  }

  search(0)
  return best
}

/** Places that cost something, then those that few nurses can fill, so that the first covering found is a good one. */
function hardestFirst(fillers: readonly number[][], teams: readonly number[], options: readonly Option[]): number[] {
  const ease = fillers.map((some) => {
    const able = new Set(some.map((one) => options[one].team))
    const heads = sum([...able].map((team) => teams[team]))
    return some.some((one) => options[one].cost > 0) ? heads : heads + EMPTY
  })
  return [...fillers.keys()].sort((a, b) => ease[a] - ease[b])
}
