import { expect, test } from 'vitest'
import { SHIFT_COLOURS } from './colours'
import { FREE, LEAVE, NIGHT, WORK, withoutOverlap } from './days'
import type { Shift } from './schema'

const early: Shift = { code: 'E', name: '', kind: 'shift', minutes: 480, worked: true, colour: SHIFT_COLOURS.blue }
const shifts: Shift[] = [early, { ...early, code: 'N', night: true }]

test.each([
  [[WORK, 'E'], ['E']],
  [
    ['E', FREE, 'N', WORK],
    [FREE, WORK],
  ],
  [
    [NIGHT, 'E'],
    [NIGHT, 'E'],
  ],
  // The ward has no leave yet, and may get some.
  [
    [LEAVE, 'E'],
    [LEAVE, 'E'],
  ],
])('choosing the last of %j leaves %j', (days, left) => {
  expect(withoutOverlap(days, days[days.length - 1], shifts)).toEqual(left)
})
