// Lays out an automaton day by day. A state is the tails that are open and the sums of the short totals under way.
import { startsOn, type Window } from '../../problem/limits'
import type { ValueSet } from '../../problem/values'
import { boundsCost, sideCost } from '../cost'
import { impliedFrom } from './any-of'
import { minimise, type Automaton, type Layer } from './automaton'
import { Interner, ListInterner } from './interner'
import type { Tails } from './tails'
import type { Total } from './trim'

export interface Blueprint {
  readonly days: number
  readonly values: number
  /** The amount of each is the cost of a fit. */
  readonly bans: readonly Window[]
  /** Totals that the states carry. */
  readonly folded: readonly Total[]
  /** For each counter, its windows of more than a day, with amounts in the counter's units. */
  readonly counted: readonly (readonly Window[])[]
  /** A breach that costs this much has no arc. */
  readonly cutoff: number
  /**
   * Given when locks or history force a breach. Only these values get arcs, and a breach does get one when it
   * takes in a day that is marked.
   */
  readonly forced?: { readonly choices: readonly ValueSet[]; readonly days: readonly boolean[] }
}

/** Something that a window adds to when it ends: a folded total, or else a counter. */
interface Addition {
  readonly window: Window
  readonly signal: number
  readonly folded: boolean
  readonly index: number
}

interface SumMove {
  readonly to: number
  readonly cost: number
  readonly steps: number
}

/** Undefined when no row is left. Gives up when a day has more than `widest` states. */
export function buildAutomaton(blueprint: Blueprint, tails: Tails, widest: number): Automaton | 'too wide' | undefined {
  const { days, values, forced } = blueprint
  const openings = openingsOf(blueprint, tails)
  const sums = new Sums(blueprint, tails)
  const layers: Layer[] = []
  let states = [{ open: 0, sums: 0 }]
  for (let day = 0; day < days; day++) {
    const layer: Layer = { next: [], cost: [], steps: [] }
    const reached = new Interner<(typeof states)[number]>()
    sums.begin(day)
    for (const state of states) {
      const moves = tails.movesFrom(state.open, openings[day])
      for (let value = 0; value < values; value++) {
        const move = moves[value]
        const barred = move.cost === Infinity || forced?.choices[day].has[value] === 0
        const added = barred ? undefined : sums.move(state.sums, move.signals, value)
        const leads = added !== undefined && added.cost < Infinity
        layer.next.push(leads ? reached.idOf(added.to * 2 ** 22 + move.to, { open: move.to, sums: added.to }) : -1)
        layer.cost.push(leads ? move.cost + added.cost : 0)
        layer.steps.push(leads ? added.steps : 0)
      }
    }
    states = reached.items
    if (states.length > widest) return 'too wide'
    layers.push(layer)
  }
  return minimise(layers, values, sums.stepLists.items)
}

/** The cost of a breach over some days, or Infinity if it gets no arc. */
function kept({ cutoff, forced }: Blueprint, cost: number, first: number, last: number): number {
  return cost < cutoff || forced?.days.slice(first, last + 1).includes(true) ? cost : Infinity
}

/** For each day, the list of tails that open on it. */
function openingsOf(blueprint: Blueprint, tails: Tails): number[] {
  const opening = Array.from({ length: blueprint.days }, (): number[] => [])
  for (const { sets, first, last, step, amount } of blueprint.bans) {
    const [priced, barred] = [tails.tailOf(sets, amount), tails.tailOf(sets, Infinity)]
    for (let day = first; day <= last; day += step) {
      opening[day].push(kept(blueprint, amount, day, day + sets.length - 1) < Infinity ? priced : barred)
    }
  }
  const summed = [...blueprint.folded.flatMap(({ windows }) => windows), ...blueprint.counted.flat()]
  for (const { sets, first, last, step } of summed.filter((window) => window.sets.length > 1)) {
    const tail = tails.tailOf(sets, 0, tails.signalOf(sets))
    for (let day = first; day <= last; day += step) opening[day].push(tail)
  }
  return opening.map((ids) => tails.listOf(ids))
}

/** Works out, one day at a time, what a value and the signals that it gives do to the sums and the counters. */
class Sums {
  readonly stepLists = new ListInterner()
  private readonly all: Addition[]
  private today: Addition[] = []
  private day = 0
  private moves = new Map<number, SumMove>()
  /** The folded totals under way before and after today. A state's sums are listed in their order. */
  private before: number[] = []
  private after: number[] = []
  private active: number[] = []
  private earlier = new ListInterner()
  private later = new ListInterner()
  private readonly implied: number[][] = []

  constructor(
    private readonly blueprint: Blueprint,
    private readonly tails: Tails,
  ) {
    const additions = (lists: readonly (readonly Window[])[], folded: boolean): Addition[] =>
      lists.flatMap((windows, index) =>
        windows.map((window) => ({ window, signal: tails.signalOf(window.sets), folded, index })),
      )
    const folded = blueprint.folded.map(({ windows }) => windows)
    this.all = [...additions(folded, true), ...additions(blueprint.counted, false)]
  }

  begin(day: number): void {
    const { folded } = this.blueprint
    this.day = day
    this.today = this.all.filter(({ window }) => startsOn(window, day - window.sets.length + 1))
    this.active = [...folded.keys()].filter((index) => folded[index].firstDay <= day && day <= folded[index].lastDay)
    this.before = this.after
    this.after = this.active.filter((index) => folded[index].lastDay > day)
    this.earlier = this.later
    this.later = new ListInterner()
    this.moves = new Map()
  }

  move(sums: number, signals: number, value: number): SumMove {
    const key = (signals * 2 ** 16 + sums) * this.blueprint.values + value
    let move = this.moves.get(key)
    if (!move) {
      move = this.work(this.earlier.items[sums], this.tails.signalLists.items[signals], value)
      this.moves.set(key, move)
    }
    return move
  }

  private work(from: readonly number[], signals: readonly number[], value: number): SumMove {
    const sums = new Map(this.before.map((index, at) => [index, from[at]]))
    const steps = new Map<number, number>()
    for (const { window, signal, folded, index } of this.today) {
      const fits = window.sets.length > 1 ? signals.includes(signal) : window.sets[0].has[value]
      const target = folded ? sums : steps
      if (fits) target.set(index, (target.get(index) ?? 0) + window.amount)
    }
    let cost = 0
    for (const index of this.active) {
      const total = this.blueprint.folded[index]
      const sum = total.base + (sums.get(index) ?? 0)
      const keep = (charge: number): number => kept(this.blueprint, charge, total.firstDay, total.lastDay)
      if (total.lastDay === this.day) cost += keep(boundsCost(total, sum, total.must))
      // A folded sum only grows, so one that is already too high leads nowhere.
      else if (keep(sideCost(total.most, 'most', sum, total.must)) === Infinity) cost = Infinity
    }
    // A move that gets no arc must not add to the lists, which have to stay few.
    const to = cost < Infinity ? this.later.add(this.remembered(sums)) : 0
    return { to, cost, steps: this.stepLists.add([...steps].flat()) }
  }

  /** The sums that the next day needs. One with only a least stops there, and so does one that is sure to get there. */
  private remembered(sums: ReadonlyMap<number, number>): number[] {
    const { folded } = this.blueprint
    const unmetMusts: number[] = []
    return this.after.map((index) => {
      const total = folded[index]
      const sum = sums.get(index) ?? 0
      if (total.most || !total.least) return sum
      const enough = total.least.amount - total.base
      const isImpliedBy = (other: number): boolean =>
        ((this.implied[other] ??= [])[index] ??= impliedFrom(folded[other], total)) <= this.day
      if (sum >= enough || unmetMusts.some(isImpliedBy)) return enough
      if (kept(this.blueprint, boundsCost(total, total.base), total.firstDay, total.lastDay) === Infinity)
        unmetMusts.push(index)
      return sum
    })
  }
}
