// Putting rotations into the roster. The days of a published period that have passed stay as they are.
import type { Design } from '../advice/rotations/design'
import { writeRoster } from '../ward/cells'
import { todayIn } from '../ward/clock'
import { publishedPolicyOf } from '../ward/published'
import { addRotation, changeRotation } from '../ward/rotation-edits'
import { layRotations } from '../ward/rotations'
import type { Rotation, Ward } from '../ward/schema'
import { edit } from './document'

export function applyRotation(rotation: Rotation): boolean {
  return edit(`applying ${rotation.name}`, (draft) => layRotation(draft, rotation))
}

/** In place. One that starts later is brought forward. */
export function layRotation(ward: Ward, { id, start, places }: Rotation): void {
  if (start > ward.period.start) changeRotation(ward, id, {})
  const nurses = places.map(({ nurse }) => nurse)
  layRotations(ward, nurses, firstOpenDay(ward))
}

/** In place. Without the roster that was built around them, only their own nurses' rows change. */
export function takeDesign(ward: Ward, { rotations, month }: Design, withRoster: boolean): void {
  for (const { weeks, places } of rotations) addRotation(ward, weeks, places, 'prefer')
  const nurses = rotations.flatMap(({ places }) => places.map(({ nurse }) => nurse))
  if (withRoster && month) writeRoster(ward, month.roster, firstOpenDay(ward))
  else layRotations(ward, nurses, firstOpenDay(ward))
}

function firstOpenDay(ward: Ward): string | undefined {
  return publishedPolicyOf(ward, { today: todayIn(ward.timeZone) })?.from
}
