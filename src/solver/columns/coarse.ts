// A bound from the heavier weights alone. Where these share a large factor, it can be rounded up by that much.
import { gcd } from '../../problem/gcd'
import type { Bound, Bounds } from '../../problem/limits'
import type { Problem } from '../../problem/problem'
import { weightsOf } from '../tuning'
import { roundedUp } from './goal'

/** The problem without its lightest weights, if leaving some out could lift this bound; the fewest that could. */
export function coarsened(problem: Problem, bound: number): Problem | undefined {
  const weights = weightsOf(problem)
  const lightest = weights.find((_, at) => {
    const kept = weights.slice(at)
    return at > 0 && kept.every(Number.isInteger) && roundedUp(bound, kept.reduce(gcd)) > bound
  })
  if (lightest === undefined) return undefined
  const isKept = (side?: Bound): boolean => side !== undefined && (side.weight === 'must' || side.weight >= lightest)
  // A limit that lost one side could turn into a ban, which is charged differently; so it stays or goes whole.
  const heavy = <Limit extends Bounds>(limits: readonly Limit[]): Limit[] =>
    limits.filter(({ least, most }) => isKept(least) || isKept(most))
  return {
    ...problem,
    nurses: problem.nurses.map((nurse) => ({ ...nurse, limits: heavy(nurse.limits) })),
    cover: problem.cover.flatMap(({ least, most, ...limit }) =>
      heavy([{ ...limit, least: isKept(least) ? least : undefined, most: isKept(most) ? most : undefined }]),
    ),
  }
}
