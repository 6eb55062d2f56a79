// The programme that both peers solve.
import { planOf } from '../../src/planning/plan'
import type { Bound, Bounds } from '../../src/problem/limits'
import { programmeOf, type RosterProgramme } from '../../src/solver/programme/programme'
import type { Ward } from '../../src/ward/schema'

/**
 * The public files write some hard rules as heavy weights, which a modeller would make hard again. So a rule that
 * weighs more than `heaviest` becomes a must.
 */
export function peerModelOf(ward: Ward, heaviest = Infinity): RosterProgramme {
  const { problem } = planOf(ward)
  const hardened = (bound?: Bound): Bound | undefined =>
    bound && bound.weight !== 'must' && bound.weight > heaviest ? { ...bound, weight: 'must' } : bound
  const harden = <Limit extends Bounds>(limit: Limit): Limit => ({
    ...limit,
    least: hardened(limit.least),
    most: hardened(limit.most),
  })
  const nurses = problem.nurses.map((nurse) => ({ ...nurse, limits: nurse.limits.map(harden) }))
  return programmeOf({ ...problem, nurses, cover: problem.cover.map(harden) })
}
