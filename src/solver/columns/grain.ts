import { gcd } from '../../problem/gcd'
import { counterCost } from '../compile/counters'
import { lineCost } from '../compile/cover-model'
import type { Model } from '../compile/model'

/** Costs are taken to this many parts of one. */
const PARTS = 1000
/** The part of a large cost by which it may be off. A bound is lowered by far more. */
const ROUNDING = 4 * Number.EPSILON
/** A counter's cost is at most a square of its count, so a few counts beyond a bound show all its factors. */
const COUNTS_TRIED = 200

/** A step of which every roster's penalty is a multiple, so that a bound can be rounded up to one; 0 if there is none. */
export function grainOf({ nurses, cover, levels }: Model): number {
  const costs = new Set<number>()
  for (const line of cover.lines)
    for (let heads = line.lowest; heads <= line.highest; heads++) costs.add(lineCost(line, heads))
  for (const automaton of new Set(nurses.map((nurse) => nurse.automaton)))
    for (const cost of automaton.cost) costs.add(cost)
  for (const { cellCost, constant, counters } of nurses) {
    for (const cost of cellCost) costs.add(cost)
    costs.add(constant)
    for (const counter of counters) {
      const { least, most } = counter.total
      // A weight for a part of a unit comes due at counts that may lie far apart.
      for (const bound of [least, most]) if (bound?.per && bound.weight !== 'must') costs.add(bound.weight)
      for (let beyond = 1; beyond <= COUNTS_TRIED; beyond++) {
        costs.add(counterCost(counter, counter.low - beyond)).add(counterCost(counter, counter.high + beyond))
      }
    }
  }
  let grain = 0
  for (const cost of costs) {
    if (cost >= levels.unfilled) continue
    const parts = Math.round(cost * PARTS)
    if (!Number.isSafeInteger(parts) || Math.abs(parts - cost * PARTS) > Math.max(1e-6, ROUNDING * parts)) return 0
    grain = gcd(grain, parts)
  }
  return grain / PARTS
}
