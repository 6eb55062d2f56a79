import { freeze, produce } from 'immer'
import { writeRoster } from '../ward/cells'
import type { Ward } from '../ward/schema'
import { solved } from './solved'

/** The ward with the search's roster in its cells, frozen as the editor holds it. */
export function filled(ward: Ward, steps: number): Ward {
  const { codes } = solved(ward, steps)
  return freeze(
    produce(ward, (draft) => writeRoster(draft, codes)),
    true,
  )
}
