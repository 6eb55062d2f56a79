import type { Problem } from '../../problem/problem'

/** Past this many cells, one solve of the LP takes seconds and the first bound many minutes. */
const MOST_CELLS = 5000

export function isProvable({ days, nurses }: Problem): boolean {
  return nurses.length > 0 && days * nurses.length <= MOST_CELLS
}
