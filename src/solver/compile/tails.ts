// A tail is what is left of a window that a row has fitted so far. The tails that are open are all that the
// coming days need to know of the past, so a list of them is a state. Its moves are worked out once for a whole ward.
import type { ValueSet } from '../../problem/values'
import { Interner, ListInterner } from './interner'

interface Tail {
  readonly set: ValueSet
  /** The tail that is left after a day in `set`; -1 when the window is then complete. */
  readonly rest: number
  /** What completing it costs. Infinity rules the row out. */
  readonly cost: number
  /** What completing it signals to the totals; -1 for nothing. */
  readonly signal: number
}

export interface TailMove {
  /** The list of tails that are open afterwards. */
  readonly to: number
  readonly cost: number
  /** The list of signals given. */
  readonly signals: number
}

export class Tails {
  readonly signalLists = new ListInterner()
  private readonly tails = new Interner<Tail>()
  private readonly lists = new ListInterner()
  private readonly signals = new Interner<null>()
  /** By the list that opens on the day, then the list that is open, then the day's value. */
  private readonly moves: (TailMove[] | undefined)[][] = []

  constructor(private readonly values: number) {}

  /** Windows of the same sets give the same signal, whichever totals they belong to. */
  signalOf(sets: readonly ValueSet[]): number {
    return this.signals.idOf(sets.map(({ key }) => key).join(' '), null)
  }

  tailOf(sets: readonly ValueSet[], cost: number, signal = -1): number {
    const intern = (rest: number, set: ValueSet): number =>
      this.tails.idOf(`${set.key} ${rest} ${cost} ${signal}`, { set, rest, cost, signal })
    return sets.reduceRight(intern, -1)
  }

  /** Two of one tail count twice only when they have a price. */
  listOf(tails: number[]): number {
    const sorted = tails.sort((a, b) => a - b)
    const isPriced = ({ cost }: Tail): boolean => cost > 0 && cost < Infinity
    return this.lists.add(sorted.filter((id, at) => id !== sorted[at - 1] || isPriced(this.tails.items[id])))
  }

  movesFrom(open: number, opening: number): readonly TailMove[] {
    const known = (this.moves[opening] ??= [])
    return (known[open] ??= Array.from({ length: this.values }, (_, value) => this.move(open, opening, value)))
  }

  private move(open: number, opening: number, value: number): TailMove {
    const left: number[] = []
    const signals = new Set<number>()
    let cost = 0
    for (const list of [open, opening]) {
      for (const id of this.lists.items[list]) {
        const tail = this.tails.items[id]
        if (!tail.set.has[value]) continue
        if (tail.rest >= 0) left.push(tail.rest)
        else if (tail.signal >= 0) signals.add(tail.signal)
        else cost += tail.cost
      }
    }
    if (cost === Infinity) return { to: 0, cost, signals: 0 }
    return { to: this.listOf(left), cost, signals: this.signalLists.add([...signals].sort((a, b) => a - b)) }
  }
}
