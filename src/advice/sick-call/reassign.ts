// Gives a repair's changes to the nurses for whom they cost least. It needs no compiling, so it ends on a slow computer too.
import type { Problem } from '../../problem/problem'
import type { Roster } from '../../problem/values'
import { writesBetween, type CellWrite } from '../fixes/changes'
import { IncrementalScorer } from '../fixes/incremental-scorer'

/** Passes changes from one nurse to another, or exchanges two, for as long as that lowers the problem's cost. */
export function* reassignChanges(problem: Problem, original: Roster, repaired: Roster): Generator<void, Roster> {
  const scorer = new IncrementalScorer(problem, original)
  const gainOf = (writes: readonly CellWrite[]): number => {
    const isAllowed = ({ nurse, day, value }: CellWrite): boolean => problem.nurses[nurse].choices[day].has[value] === 1
    if (!writes.every(isAllowed)) return -Infinity
    const mark = scorer.make(writes)
    const { gain } = scorer
    scorer.takeBack(mark)
    return gain
  }

  let best = writesBetween(original, repaired)
  for (let most = gainOf(best), before = -Infinity; most > before;) {
    before = most
    for (const writes of variantsOf(best, original.length)) {
      const gain = gainOf(writes)
      if (gain > most + 1e-3) [best, most] = [writes, gain]
      yield
    }
  }
  scorer.make(best)
  return scorer.roster
}

function* variantsOf(writes: readonly CellWrite[], nurses: number): Generator<CellWrite[]> {
  const passed = (from: readonly CellWrite[], some: readonly CellWrite[], nurse: number): CellWrite[] =>
    from.map((write) => (some.includes(write) ? { ...write, nurse } : write))
  for (const write of writes) {
    const all = writes.filter(({ nurse }) => nurse === write.nurse)
    for (const some of all.length > 1 && all[0] === write ? [[write], all] : [[write]]) {
      for (let nurse = 0; nurse < nurses; nurse++) {
        if (nurse === write.nurse) continue
        const variant = passed(writes, some, nurse)
        yield variant
        // This nurse may have room for it only by passing another change to a third nurse, or to the first.
        for (const own of writes.filter((other) => other.nurse === nurse)) {
          for (let third = 0; third < nurses; third++) if (third !== nurse) yield passed(variant, [own], third)
        }
      }
    }
  }
}
