import type { NurseProblem } from '../problem/problem'
import type { Row } from '../problem/values'

/** Every row that a nurse's choices allow, for checking the solver against exhaustive search. */
export function everyRow({ choices }: NurseProblem): Row[] {
  const rows = choices.reduce<number[][]>(
    (begun, { members }) => begun.flatMap((row) => members.map((value) => [...row, value])),
    [[]],
  )
  return rows.map((row) => Uint8Array.from(row))
}
