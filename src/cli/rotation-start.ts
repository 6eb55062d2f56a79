// What `solve --start rotations` does before the search.
import { t } from '@lingui/core/macro'
import { produce } from 'immer'
import { designRotations, type Design } from '../advice/rotations/design'
import { monthAround } from '../advice/rotations/month'
import { listText } from '../messages/message'
import { planOf } from '../planning/plan'
import { runFor } from '../slicing/slices'
import { writeRoster } from '../ward/cells'
import { rotationsIn } from '../ward/rotations'
import type { Ward } from '../ward/schema'

/** The ward with its period built around its saved rotations, or else around new ones. It gives up at `deadline`. */
export function startedFromRotations(ward: Ward, seed: number, deadline = Infinity): Ward {
  const step = runFor(monthOfRotations(ward, seed), (deadline - process.uptime()) * 1000)
  if (!step.done) console.error(t`There was no time to design rotations, so the solve starts without them.`)
  const month = step.value
  return month ? produce(ward, (draft) => writeRoster(draft, month.roster)) : ward
}

function* monthOfRotations(ward: Ward, seed: number): Generator<void, Design['month']> {
  if (rotationsIn(ward).length > 0) return yield* monthAround(planOf(ward), [], seed)
  const { month, obstacles } = yield* designRotations(planOf(ward), { seed })
  if (!month) console.error(t`${{ obstacles: listText(obstacles, 'space') }} The solve starts without rotations.`)
  return month
}
