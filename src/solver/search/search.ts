import type { Problem } from '../../problem/problem'
import type { Roster } from '../../problem/values'
import { compileCover } from '../compile/cover-model'
import { NurseCompiler, type NurseModel } from '../compile/nurse-model'
import { BROKEN } from '../cost'
import { Random } from '../random'
import { cheapestRow } from '../rows/cheapest-row'
import { rowCost } from '../rows/row-cost'
import { cellPrices, rebuild } from './neighbourhoods/rebuild'
import { exchangeRuns, fillRun, slideRun, wander } from './neighbourhoods/rewrite'
import { swapRun, swapShift } from './neighbourhoods/swap'
import { adaptPrices } from './prices'
import { RosterState } from './roster-state'
import { T } from './tune'

export class Search {
  best: Roster | undefined
  bestCost = Infinity
  moves = 0
  settled = false
  private readonly random: Random
  private compiler: NurseCompiler | undefined
  private work: Generator<void> | undefined

  constructor(seed: number) {
    this.random = new Random(seed)
  }

  start(problem: Problem, roster: Roster): void {
    this.best = undefined
    this.bestCost = Infinity
    this.settled = false
    this.work = this.run(problem, roster)
  }

  step(): void {
    this.work?.next()
  }

  private *run(problem: Problem, roster: Roster): Generator<void> {
    const { days, values } = problem
    const { random } = this
    if (this.compiler?.days !== days || this.compiler.values !== values) this.compiler = new NurseCompiler(days, values)
    const ws = problem.nurses
      .flatMap((n) => n.limits)
      .flatMap((l) => [l.least?.weight, l.most?.weight])
      .filter((w): w is number => typeof w === 'number' && w > 0)
    const cs = problem.cover
      .flatMap((l) => [l.least?.weight, l.most?.weight])
      .filter((w): w is number => typeof w === 'number' && w > 0)
    const sorted = [...ws, ...cs].sort((a, b) => a - b)
    const light = sorted[0] ?? 1
    const heavy = problem.nurses
      .flatMap((n) => n.limits)
      .filter((l) => l.windows.some((w) => w.sets.length > 1))
      .reduce((m, l) => (typeof l.most?.weight === 'number' ? Math.max(m, l.most.weight) : m), 0)
    const cutoff = heavy >= 50 * light ? heavy : BROKEN
    const nurses: NurseModel[] = []
    for (const nurse of problem.nurses) {
      nurses.push(this.compiler.compile(nurse, cutoff))
      yield
    }
    const state = new RosterState({ days, values, nurses, cover: compileCover(problem) })
    if (T.log)
      console.log(
        'compiled',
        performance.now(),
        cutoff,
        nurses.map((n) => `${n.automaton.layers[days]}/${n.counters.length}`).join(' '),
      )
    const all = { from: 0, to: days - 1 }
    for (const [index, nurse] of state.rows.entries()) {
      let row = roster[index]
      if (rowCost(nurse.model, row) === Infinity) {
        const prices = cellPrices(state, nurse, all, random, 1)
        const { model } = nurse
        row =
          cheapestRow(
            {
              model,
              prices,
              from: 0,
              to: days,
              start: 0,
              end: model.automaton.layers[days],
              counts: nurse.counts,
              counterCost: () => 0,
            },
            { beam: 1, below: Infinity, followed: [] },
          ).row ?? row
      }
      state.place(nurse, row)
      yield
    }
    const note = (): void => {
      if (state.cost < this.bestCost) {
        this.bestCost = state.cost
        this.best = state.copy()
      }
    }
    note()
    const mix = (
      [
        [swapRun, T.swap],
        [swapShift, T.one],
        [fillRun, T.fill],
        [wander, T.wander],
        [exchangeRuns, T.exch],
        [slideRun, T.slide],
      ] as const
    ).flatMap(([n, w]) => Array.from({ length: w }, () => n))
    const exp = Float64Array.from({ length: 1024 }, (_, i) => -Math.log((i + 0.5) / 1024))
    const cells = days * nurses.length
    const batch = Math.round(cells * T.every)
    let idle = 0
    for (let length = T.l0; ; length = Math.min(T.lmax, length * T.grow)) {
      const before = this.bestCost
      let roundBest = Infinity,
        at = 0
      for (let b = 0; b < length; b++) {
        const temperature = T.hot * (T.cold / T.hot) ** (b / length)
        adaptPrices(state, T.floor * temperature, T.f0 * (T.f1 / T.f0) ** (b / length))
        for (let move = 0; move < batch; move++) {
          if (
            mix[random.below(mix.length)](state, random, temperature * exp[random.bits() & 1023]) &&
            state.cost < roundBest
          ) {
            roundBest = state.cost
            at = temperature
            note()
          }
        }
        this.moves += batch
        if (random.fraction() < T.dp) {
          const from = random.below(days)
          rebuild(
            state,
            random.shuffled(state.rows).slice(0, 1 + random.below(3)),
            { from: Math.max(0, from - 7), to: Math.min(days - 1, from + 7) },
            random,
            temperature * exp[random.bits() & 1023],
            temperature,
          )
          note()
        }
        yield
      }
      if (T.log) console.log(Math.round(performance.now()), Math.round(length), roundBest, at.toFixed(2), state.cost)
      idle = this.bestCost < before ? 0 : idle + 1
      this.settled = idle > 3 && length > 1000
    }
  }
}
