// Rotations and the construction around them, alone or as the start of a solve.
import { designRotations } from '../../src/advice/rotations/design'
import { planOf } from '../../src/planning/plan'
import { finished } from '../../src/slicing/finished'
import { writeRoster } from '../../src/ward/cells'
import type { Ward } from '../../src/ward/schema'
import type { Run, Solved } from '../run'

type Solve = (ward: Ward, run: Run) => Promise<Solved>

/** `then` has the run's whole time, after the rotations have taken theirs. */
export function fromRotations(then?: Solve): Solve {
  return async (ward, run) => {
    const began = performance.now()
    const plan = planOf(ward)
    const { month } = finished(designRotations(plan, { seed: run.seed }))
    const seconds = (performance.now() - began) / 1000
    const found = month ? [{ seconds, roster: plan.periodIndex.toRoster(month.roster) }] : []
    if (!then) return { found, seconds }
    const started = { ...ward, cells: structuredClone(ward.cells) }
    if (month) writeRoster(started, month.roster)
    const solved = await then(started, run)
    const later = solved.found.map((one) => ({ ...one, seconds: seconds + one.seconds }))
    return { ...solved, found: [...found, ...later], seconds: seconds + solved.seconds }
  }
}
