// One nurse's limits in the form that the solver walks: an automaton, some counters and a cost for each cell.
import type { Window } from '../../problem/limits'
import type { NurseProblem, Problem } from '../../problem/problem'
import { BROKEN } from '../cost'
import { RowScratch } from '../rows/row-scratch'
import { isAnyOf } from './any-of'
import type { Automaton } from './automaton'
import { buildAutomaton, type Blueprint } from './build-automaton'
import { arcWindows, counterOf, stepTable, type Counter, type StepTable } from './counters'
import { Tails } from './tails'
import { bansAsTotals, trimLimits, type Total, type TrimmedLimits } from './trim'

export interface NurseModel {
  readonly days: number
  readonly values: number
  readonly automaton: Automaton
  readonly counters: readonly Counter[]
  readonly steps: StepTable
  /** Requests and the like, at `day * values + value`. Infinity where the value may not stand. */
  readonly cellCost: Float64Array
  /** The cost that no row can change. */
  readonly constant: number
  /** A row that is no path of the automaton costs at least this much. */
  readonly cutoff: number
  /** Shared by all the nurses of one compiler. */
  readonly scratch: RowScratch
}

/** Totals over at most this many days are carried in the automaton's states. */
const FOLDED_DAYS = 7
/** The same for those that one window satisfies: a fortnight, and the nights that reach into it. */
const FOLDED_ANY_OF_DAYS = 17
/** Caps on the states of one day and on the arcs of one automaton, which bound its memory. */
const MOST_STATES = 1200
const MOST_ARCS = 4_000_000
const MOST_REMEMBERED_ARCS = 16_000_000

type Built = ReturnType<typeof buildAutomaton>

/** Compiles the nurses of a ward. Like nurses share an automaton, and so does a nurse before and after an edit. */
export class NurseCompiler {
  private tails: Tails
  private readonly scratch = new RowScratch()
  private readonly built = new Map<string, Built>()
  /** For rules that made too wide an automaton, what to try instead. It spares like nurses the same failures. */
  private readonly narrowed = new Map<string, { folding: number; longest: number }>()
  private rememberedArcs = 0

  constructor(
    readonly days: number,
    readonly values: number,
    private readonly widest = Math.min(MOST_STATES, MOST_ARCS / (days * values)),
  ) {
    this.tails = new Tails(values)
  }

  /** Breaches that cost `cutoff` or more get no arc, unless the nurse has no row without them. `must` is a must's cost. */
  compile(nurse: NurseProblem, cutoff = BROKEN, must = BROKEN): NurseModel {
    const limits = trimLimits(nurse, must)
    const cellCost = this.cellCosts(nurse, limits.bans)
    const { choices } = nurse
    const pinned = choices.map(({ members }, day) => members.length === 1 || day === nurse.first || day === nurse.last)
    const attempts: Pick<Blueprint, 'cutoff' | 'forced'>[] = [
      { cutoff },
      { cutoff, forced: { choices, days: pinned } },
      { cutoff: Infinity, forced: { choices, days: pinned } },
    ]
    for (const attempt of attempts) {
      const { automaton, counters } = this.fit(limits, attempt)
      if (!automaton || !this.hasPath(automaton, cellCost)) continue
      const { days, values, scratch } = this
      const { constant } = limits
      const steps = stepTable(counters, automaton, days, values)
      return { days, values, automaton, counters, steps, cellCost, constant, cutoff: attempt.cutoff, scratch }
    }
    throw new RangeError('A day has no value to choose from.')
  }

  /** Takes the short totals out of the states, and then the longest windows, until the automaton is narrow enough. */
  private fit(
    limits: TrimmedLimits,
    attempt: Pick<Blueprint, 'cutoff' | 'forced'>,
  ): { automaton?: Automaton; counters: Counter[] } {
    const longestOf = (windows: readonly Window[]): number => Math.max(1, ...windows.map(({ sets }) => sets.length))
    const foldings = foldingsOf(limits.totals)
    const rulesKey = `${attempt.forced !== undefined} ${rulesKeyOf(limits, attempt.cutoff)}`
    let { folding, longest } = this.narrowed.get(rulesKey) ?? { folding: 0, longest: Infinity }
    for (;;) {
      const folded = foldings[folding]
      const bans = limits.bans.filter(({ sets }) => sets.length > 1 && sets.length <= longest)
      const totals = limits.totals.filter((total) => !folded.includes(total))
      const counters = [
        ...totals.map((total) => counterOf(total, longestOf(total.windows) > longest)),
        ...bansAsTotals(
          limits.bans.filter(({ sets }) => sets.length > longest),
          limits.must,
        ).map((total) => counterOf(total, true)),
      ].sort((a, b) => Math.sign(arcWindows(b).length) - Math.sign(arcWindows(a).length))
      const counted = counters.map(arcWindows).filter((windows) => windows.length > 0)
      const automaton = this.build({ days: this.days, values: this.values, bans, folded, counted, ...attempt })
      if (automaton !== 'too wide') return { automaton, counters }
      if (folded.length > 0) folding = foldings.findIndex(({ length }) => length < folded.length)
      else longest = Math.max(1, Math.floor(0.75 * longestOf([...bans, ...counted.flat()])))
      this.narrowed.set(rulesKey, { folding, longest })
    }
  }

  private build(blueprint: Blueprint): Built {
    const key = keyOf(blueprint)
    if (this.built.has(key)) return this.built.get(key)
    if (this.rememberedArcs > MOST_REMEMBERED_ARCS) {
      this.built.clear()
      this.tails = new Tails(this.values)
      this.rememberedArcs = 0
    }
    const automaton = buildAutomaton(blueprint, this.tails, this.widest)
    // The states of an automaton that was given up would only take up memory.
    if (automaton === 'too wide') this.tails = new Tails(this.values)
    else this.rememberedArcs += automaton?.next.length ?? 0
    this.built.set(key, automaton)
    return automaton
  }

  private cellCosts(nurse: NurseProblem, bans: readonly Window[]): Float64Array {
    const { days, values } = this
    const cost = new Float64Array(days * values).fill(Infinity)
    for (const [day, { members }] of nurse.choices.entries())
      for (const value of members) cost[day * values + value] = 0
    for (const { sets, first, last, step, amount } of bans.filter((ban) => ban.sets.length === 1)) {
      const members = sets[0].members.filter((value) => value < values)
      for (let day = first; day <= last; day += step) for (const value of members) cost[day * values + value] += amount
    }
    return cost
  }

  /** Whether some path keeps the locks. */
  private hasPath({ layers, next }: Automaton, cellCost: Float64Array): boolean {
    const { days, values } = this
    const dead = new Uint8Array(layers[days])
    const leadsOn = (node: number, day: number): boolean => {
      if (day === days) return true
      if (dead[node]) return false
      for (let value = 0; value < values; value++) {
        const to = next[node * values + value]
        if (to >= 0 && cellCost[day * values + value] < Infinity && leadsOn(to, day + 1)) return true
      }
      dead[node] = 1
      return false
    }
    return leadsOn(0, 0)
  }
}

/** Keeps a compiler, and the automata that it remembers, for as long as problems keep their size. */
export class Compilers {
  private last: NurseCompiler | undefined

  for({ days, values }: Problem): NurseCompiler {
    if (this.last?.days !== days || this.last.values !== values) this.last = new NurseCompiler(days, values)
    return this.last
  }
}

/** The totals to carry in the states: all that suit, then fewer, then none. */
function foldingsOf(totals: readonly Total[]): Total[][] {
  const suited = totals.filter(
    (total) =>
      total.lastDay - total.firstDay < (isAnyOf(total) ? FOLDED_ANY_OF_DAYS : FOLDED_DAYS) &&
      total.windows.every(({ amount }) => amount > 0),
  )
  return [suited, suited.filter((total) => !isAnyOf(total)), []]
}

/** Equal for nurses under the same rules, whatever their history. */
function rulesKeyOf({ bans, totals }: TrimmedLimits, cutoff: number): string {
  const sliding = [...bans, ...totals.flatMap(({ windows }) => windows)].filter(({ first, last }) => last > first)
  return [cutoff, ...new Set(sliding.map(({ sets }) => sets.map(({ key }) => key).join(' ')))].join(';')
}

function keyOf({ bans, folded, counted, cutoff, forced }: Blueprint): string {
  const listKey = (windows: readonly Window[]): string[] =>
    windows
      .map(({ sets, first, last, step, amount }) =>
        [first, last, step, amount, ...sets.map(({ key }) => key)].join(' '),
      )
      .sort()
  return JSON.stringify([
    listKey(bans),
    folded.map(({ windows, least, most, base, must }) => [listKey(windows), least, most, base, must]),
    counted.map(listKey),
    String(cutoff),
    forced?.choices.map(({ key }) => key),
    forced?.days,
  ])
}
