// Gives a repair's changes to whoever minds them least. It needs no compiling, so it is done however slow the computer.
import type { Problem } from '../../problem/problem'
import type { Roster } from '../../problem/values'
import { writesBetween, type Write } from '../fixes/changes'
import { IncrementalScorer } from '../fixes/incremental-scorer'

/** Passes changes from one nurse to another, or exchanges two, for as long as that lowers the problem's cost. */
export function* handOver(problem: Problem, original: Roster, repaired: Roster): Generator<void, Roster> {
  const scorer = new IncrementalScorer(problem, original)
  const gainOf = (writes: readonly Write[]): number => {
    const isAllowed = ({ nurse, day, value }: Write): boolean => problem.nurses[nurse].choices[day].has[value] === 1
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

function* variantsOf(writes: readonly Write[], nurses: number): Generator<Write[]> {
  const passed = (from: readonly Write[], some: readonly Write[], nurse: number): Write[] =>
    from.map((write) => (some.includes(write) ? { ...write, nurse } : write))
  for (const write of writes) {
    const hers = writes.filter(({ nurse }) => nurse === write.nurse)
    for (const some of hers.length > 1 && hers[0] === write ? [[write], hers] : [[write]]) {
      for (let nurse = 0; nurse < nurses; nurse++) {
        if (nurse === write.nurse) continue
        const variant = passed(writes, some, nurse)
        yield variant
        // She may have room for it only if a third nurse, or the first, takes a change of her own.
        for (const own of writes.filter((other) => other.nurse === nurse)) {
          for (let third = 0; third < nurses; third++) if (third !== nurse) yield passed(variant, [own], third)
        }
      }
    }
  }
}
