import { expect, test } from 'vitest'
import { weekOf } from '../testing/editing'
import { addLikelyLine } from './cover-edits'
import { addRotation, freeWeek } from './rotation-edits'
import type { Ward } from './schema'
import { addGroup, addNurses } from './staff'

test.each<['nurses' | 'groups' | 'cover' | 'rotations', (ward: Ward) => void]>([
  ['nurses', (ward) => addNurses(ward, [{ name: 'Cy' }])],
  ['groups', (ward) => addGroup(ward, 'Red')],
  ['cover', addLikelyLine],
  ['rotations', (ward) => addRotation(ward, [freeWeek()], [], 'prefer')],
])('in %s, an id comes neither again after a deletion nor in a copy of the ward', (list, add) => {
  const [ward, copy] = [weekOf(), weekOf()]
  const ids = [ward, ward, copy].map((one) => {
    add(one)
    return one[list]?.pop()?.id
  })
  expect(new Set(ids).size).toBe(3)
})
