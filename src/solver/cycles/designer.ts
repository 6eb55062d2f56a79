// Designs cyclic patterns together, by annealing over blocks: low cost first, then many shifts, then an even spread.
import type { Cycle } from '../../problem/cycle'
import { OFF, type Row, type Value } from '../../problem/values'
import { BROKEN } from '../cost'
import type { Random } from '../random'
import type { Tuning } from '../tuning'
import { WEEK, type Block } from './blocks'
import { CycleState } from './cycle-state'
import { WeekCover, type WeekLine } from './week-cover'

interface Sketch {
  readonly cycle: Cycle
  readonly blocks: readonly Block[]
  /** Further musts, so many that they are read only after a move that the rest would accept. */
  readonly further?: Cycle
}

export interface Brief {
  /** One for each pattern. All have the same length. */
  readonly patterns: readonly Sketch[]
  readonly lines: readonly WeekLine[]
  /** For each value, its part of all the shifts that the cover needs. */
  readonly shares: readonly number[]
  readonly light: Tuning['light']
  readonly heavy: Tuning['heavy']
}

export interface Draft {
  readonly rows: readonly Row[]
  /**
   * Lower is better, from the first on: musts broken and heads too many; heads left and heavy costs; cost; days off;
   * unevenness.
   */
  readonly rank: readonly number[]
}

/** In light weights, the temperatures of a round. */
const TEMPERATURE = { hot: 1.2, cold: 0.3 }
/** In light weights, what the annealing charges for a breach at most, a day off, a head left, and unevenness. */
const CHARGE = { dearest: 4, off: 0.4, left: 2, uneven: 0.03 }
/** It ends early after `patience` rounds that found no more shifts for patterns that cost nothing. */
const ROUNDS = { most: 8, patience: 2, movesEach: 25_000, mostPatterns: 4, toFeasible: 2 }
const MOVES_AT_ONCE = 1000

export function* designPatterns(brief: Brief, random: Random): Generator<void, Draft> {
  const designer = new Designer(brief, random)
  const moves = ROUNDS.movesEach * Math.min(ROUNDS.mostPatterns, brief.patterns.length)
  for (let round = 0, idle = 0; round < ROUNDS.most && idle < ROUNDS.patience; round++) {
    const before = designer.best.rank
    yield* anneal(designer, brief, moves)
    const [broken, left, cost, off] = designer.best.rank
    idle = broken + left + cost === 0 && off === before[3] && before[0] + before[1] + before[2] === 0 ? idle + 1 : 0
  }
  return designer.best
}

/** Ends at the first draft that breaks no must, or else soon. */
export function* firstFeasible(brief: Brief, random: Random): Generator<void, Draft> {
  const designer = new Designer(brief, random)
  for (let round = 0; round < ROUNDS.toFeasible; round++) {
    for (const _ of anneal(designer, brief, ROUNDS.movesEach)) {
      if (designer.best.rank[0] === 0) return designer.best
      yield
    }
  }
  return designer.best
}

function* anneal(designer: Designer, { light }: Brief, moves: number): Generator<void, void> {
  const { hot, cold } = TEMPERATURE
  for (let move = 0; move < moves; move += MOVES_AT_ONCE) {
    designer.tryMoves(MOVES_AT_ONCE, light * hot * (cold / hot) ** (move / moves))
    yield
  }
}

class Designer {
  best: Draft = { rows: [], rank: [Infinity] }
  private readonly states: readonly CycleState[]
  private readonly further: readonly (CycleState | undefined)[]
  private readonly cover: WeekCover
  /** For each pattern, how often it holds each value. */
  private readonly counts: readonly Int32Array[]
  private readonly days: number
  /** The pattern, day and old value of each cell that the present move has changed. */
  private readonly trail: number[] = []
  private charge: number
  /** That of the best draft. One that is charged far more is not worth ranking. */
  private bestCharge = Infinity

  constructor(
    private readonly brief: Brief,
    private readonly random: Random,
  ) {
    const { patterns, lines, light } = brief
    this.days = patterns[0].cycle.days
    this.states = patterns.map(({ cycle }) => new CycleState(cycle, CHARGE.dearest * light))
    this.further = patterns.map(({ further }) => further && new CycleState(further, 1))
    this.counts = patterns.map(({ cycle }) => new Int32Array(cycle.values).fill(cycle.days, OFF, OFF + 1))
    this.cover = new WeekCover(lines, patterns[0].blocks)
    this.charge = this.chargeNow() + this.furtherCharge()
    this.note()
  }

  tryMoves(moves: number, temperature: number): void {
    const { random, trail } = this
    for (let move = 0; move < moves; move++) {
      const draw = random.below(10)
      const pattern = random.below(this.states.length)
      if (draw < 3) this.stampBlock(pattern)
      else if (draw < 6) this.fillRun(pattern)
      else if (draw < 9) this.swapRuns(pattern)
      else this.slideRun(pattern)
      if (trail.length === 0) continue
      const allowed = this.charge - temperature * Math.log(1 - random.fraction())
      let charge = this.chargeNow()
      const isRead = charge <= allowed
      if (isRead) charge += this.furtherCharge()
      if (charge <= allowed) {
        this.charge = charge
        if (charge < this.bestCharge + CHARGE.dearest * this.brief.light) this.note()
      } else {
        for (let at = trail.length - 3; at >= 0; at -= 3) this.put(trail[at], trail[at + 1], trail[at + 2])
        if (isRead) this.updateFurther()
      }
      trail.length = 0
    }
  }

  private stampBlock(pattern: number): void {
    const { random } = this
    const { blocks } = this.brief.patterns[pattern]
    if (blocks.length === 0) return
    const [one, other] = [blocks[random.below(blocks.length)], blocks[random.below(blocks.length)]]
    const { weekday, values } = one.cost < other.cost ? one : other
    const start = weekday + WEEK * random.below(this.days / WEEK)
    const [before, after] = [1 + random.below(3), 1 + random.below(3)]
    for (let day = -before; day < values.length + after; day++) this.set(pattern, start + day, values[day] ?? OFF)
  }

  private fillRun(pattern: number): void {
    const { random } = this
    const { members } = this.brief.patterns[pattern].cycle.choices
    const [start, value] = [random.below(this.days), members[random.below(members.length)]]
    for (let day = random.below(3); day >= 0; day--) this.set(pattern, start + day, value)
  }

  /** Between two weeks, of one pattern or two, on the same weekdays, which leaves the cover as it is. */
  private swapRuns(pattern: number): void {
    const { random, days, states } = this
    const other = random.below(states.length)
    const start = random.below(days)
    const apart = WEEK * random.below(days / WEEK)
    for (let day = start + random.below(2 * WEEK); day >= start; day--) {
      const [own, theirs] = [states[pattern].row[day % days], states[other].row[(day + apart) % days]]
      this.set(pattern, day, theirs)
      this.set(other, day + apart, own)
    }
  }

  private slideRun(pattern: number): void {
    const { random, days } = this
    const { row } = this.states[pattern]
    const [start, way] = [days + random.below(days), random.below(2) === 0 ? 1 : -1]
    for (let step = 0, length = 2 + random.below(WEEK - 1); step < length; step++) {
      this.set(pattern, start + way * step, row[(start + way * (step + 1)) % days])
    }
  }

  private set(pattern: number, anyDay: number, value: Value): void {
    const day = (anyDay + this.days) % this.days
    const old = this.states[pattern].row[day]
    if (old === value) return
    this.trail.push(pattern, day, old)
    this.put(pattern, day, value)
  }

  private put(pattern: number, day: number, value: Value): void {
    const old = this.states[pattern].row[day]
    this.counts[pattern][old]--
    this.counts[pattern][value]++
    this.cover.change(pattern, day, old, value)
    this.states[pattern].set(day, value)
  }

  private chargeNow(): number {
    const { light, lines } = this.brief
    let charge = 0
    for (let line = 0; line < lines.length; line++) {
      const { over, left, unevenness } = this.cover.verdictOn(line)
      charge += light * (CHARGE.dearest * over + CHARGE.left * left + CHARGE.uneven * unevenness)
    }
    for (let pattern = 0; pattern < this.states.length; pattern++) {
      charge += this.states[pattern].charge()
      charge += light * (CHARGE.off * this.counts[pattern][OFF] + CHARGE.uneven * this.unevenness(pattern))
    }
    return charge
  }

  /** By the logarithm, since one shift too many breaks the total of every period that could hold it. */
  private furtherCharge(): number {
    this.updateFurther()
    let charge = 0
    for (const state of this.further) if (state) charge += Math.log1p(state.charge())
    return CHARGE.dearest * this.brief.light * charge
  }

  private updateFurther(): void {
    const { trail, further, states } = this
    for (let at = 0; at < trail.length; at += 3) {
      further[trail[at]]?.set(trail[at + 1], states[trail[at]].row[trail[at + 1]])
    }
  }

  private unevenness(pattern: number): number {
    const counts = this.counts[pattern]
    const shifts = this.days - counts[OFF]
    let sum = 0
    for (let value = 1; value < counts.length; value++) sum += (counts[value] - shifts * this.brief.shares[value]) ** 2
    return sum
  }

  private note(): void {
    const rank = [0, 0, 0, 0, 0]
    for (const line of this.brief.lines.keys()) {
      const { over, left, unevenness } = this.cover.verdictOn(line)
      rank[0] += over
      rank[1] += left
      rank[4] += unevenness
    }
    for (const [pattern, state] of this.states.entries()) {
      const [cost, off] = [state.cost(), this.counts[pattern][OFF]]
      const broken = Math.floor((cost + 0.5) / BROKEN)
      // A pattern of days off alone is none.
      rank[0] += broken + (off === this.days ? this.days : 0)
      // Each breach is charged a half or more.
      rank[0] += Math.ceil((this.further[pattern]?.charge() ?? 0) - 0.25)
      rank[1] += cost - broken * BROKEN >= this.brief.heavy ? 2 : 0
      rank[2] += Math.round((cost - broken * BROKEN) * 1e3) / 1e3
      rank[3] += off
      rank[4] += this.unevenness(pattern)
    }
    const differs = rank.findIndex((figure, at) => figure !== this.best.rank[at])
    if (differs < 0 || rank[differs] > this.best.rank[differs]) return
    this.best = { rows: this.states.map(({ row }) => row.slice()), rank }
    this.bestCharge = this.charge
  }
}
