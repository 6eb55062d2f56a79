// Lower bounds on the cost from a node to the end, which guide and prune the search for a cheapest row.
import type { RowQuestion } from './question'

/** For each node, the least cost to the end with the counters left out; Infinity for a node that no row reaches. */
export function costsToEnd({ model, prices, from, to, start, end }: RowQuestion): Float64Array {
  const { values } = model
  const { layers, next, cost } = model.automaton
  const toEnd = model.scratch.table(0, layers[to + 1])
  toEnd[start] = 0
  for (let day = from; day < to; day++) {
    for (let node = layers[day]; node < layers[day + 1]; node++) {
      if (toEnd[node] > 0) continue
      for (let value = 0, arc = node * values; value < values; value++, arc++) {
        if (next[arc] >= 0 && prices[day * values + value] < Infinity) toEnd[next[arc]] = 0
      }
    }
  }
  toEnd.fill(Infinity, layers[to], layers[to + 1])
  toEnd[end] = 0
  for (let day = to - 1; day >= from; day--) {
    for (let node = layers[day]; node < layers[day + 1]; node++) {
      if (toEnd[node] > 0) continue
      let least = Infinity
      for (let value = 0, arc = node * values; value < values; value++, arc++) {
        if (next[arc] < 0) continue
        const through = cost[arc] + prices[day * values + value] + toEnd[next[arc]]
        if (through < least) least = through
      }
      toEnd[node] = least
    }
  }
  return toEnd
}

/** Past this many entries a counter gets no table, and is only followed. */
const MOST_ENTRIES = 1_500_000

/** The same bound with one counter taken into account: by node, and by the counter's count at that node. */
export class Outlook {
  /** The counter's step in each of the nurse's step lists. */
  readonly stepOf: Int32Array
  /** The first day on which the count is final. Its cost is charged on the way there. */
  readonly done: number
  /** By day, the counts worth telling apart. A count outside them is moved to the nearer one or is hopeless. */
  private readonly low: Int32Array
  private readonly high: Int32Array
  private readonly raisesLow: Uint8Array
  private readonly lowersHigh: Uint8Array
  /** By day, where the entries of its first node begin. */
  private readonly offsets: Int32Array
  private readonly entries: Float64Array | undefined

  constructor(
    private readonly question: RowQuestion,
    readonly counter: number,
    private readonly toEnd: Float64Array,
    slot: number,
  ) {
    const { model, from, to } = question
    this.stepOf = stepsOf(question, counter)
    this.done = Math.max(from + 1, Math.min(to, model.counters[counter].total.lastDay + 1))
    this.low = new Int32Array(to + 1)
    this.high = new Int32Array(to + 1)
    this.raisesLow = new Uint8Array(to + 1)
    this.lowersHigh = new Uint8Array(to + 1)
    this.offsets = new Int32Array(to + 2)
    const size = this.setRanges()
    this.entries = size <= MOST_ENTRIES ? model.scratch.table(slot + 1, size) : undefined
    if (this.entries) this.fill(this.entries)
  }

  /** Whether `ahead` takes the counter into account. */
  get isInformed(): boolean {
    return this.entries !== undefined
  }

  /** The count as it is kept on a day before `done`; NaN when it is hopeless. */
  kept(day: number, count: number): number {
    if (count < this.low[day]) return this.raisesLow[day] ? this.low[day] : NaN
    if (count > this.high[day]) return this.lowersHigh[day] ? this.high[day] : NaN
    return count
  }

  /** For a day before `done`, and a count as it is kept. */
  ahead(day: number, node: number, count: number): number {
    return this.entries ? this.entries[this.indexOf(day, node) + count] : this.toEnd[node]
  }

  /** Where the node's entry for a count of 0 is, or would be. */
  private indexOf(day: number, node: number): number {
    const width = this.high[day] - this.low[day] + 1
    return this.offsets[day] + (node - this.question.model.automaton.layers[day]) * width - this.low[day]
  }

  private setRanges(): number {
    const { model, from, counts, counterCost } = this.question
    const { counter, done, low, high } = this
    const { layers } = model.automaton
    low[from] = high[from] = counts[counter]
    for (let day = from; day < done; day++) {
      const [least, most] = this.stepRange(day)
      low[day + 1] = low[day] + least
      high[day + 1] = high[day] + most
    }
    const [lowest, highest] = [low[done], high[done]]
    let [floor, ceiling] = [lowest, highest]
    if (highest - lowest < MOST_ENTRIES) {
      while (floor < ceiling && counterCost(counter, floor) === Infinity) floor++
      while (ceiling > floor && counterCost(counter, ceiling) === Infinity) ceiling--
    }
    const free = model.counters[counter]
    let size = 0
    for (let day = from; day <= done; day++) {
      const [leastLeft, mostLeft] = [lowest - low[day], highest - high[day]]
      this.raisesLow[day] = Number(free.low <= lowest)
      this.lowersHigh[day] = Number(free.high >= highest)
      if (day > from) {
        // With a bound on one side only, all counts that can no longer reach it are alike.
        const downTo = this.raisesLow[day] ? Math.min(free.high - mostLeft, high[day]) : floor - mostLeft
        low[day] = Math.max(low[day], downTo)
        const upTo = this.lowersHigh[day] ? Math.max(free.low - leastLeft, low[day]) : ceiling - leastLeft
        high[day] = Math.max(low[day], Math.min(high[day], upTo))
      }
      this.offsets[day] = size
      size += (layers[day + 1] - layers[day]) * (high[day] - low[day] + 1)
    }
    return size
  }

  /** The least and the most that a day can add. */
  private stepRange(day: number): [number, number] {
    const { model, prices } = this.question
    const { values, automaton } = model
    const { stepOf } = this
    let [least, most] = [Infinity, -Infinity]
    for (let cell = day * values; cell < (day + 1) * values; cell++) {
      if (prices[cell] === Infinity) continue
      least = Math.min(least, stepOf[model.steps.ofCell[cell]])
      most = Math.max(most, stepOf[model.steps.ofCell[cell]])
    }
    let [leastOnArc, mostOnArc] = [0, 0]
    if (stepOf.subarray(0, automaton.stepLists.length).some((step) => step !== 0)) {
      for (let arc = automaton.layers[day] * values; arc < automaton.layers[day + 1] * values; arc++) {
        leastOnArc = Math.min(leastOnArc, stepOf[automaton.steps[arc]])
        mostOnArc = Math.max(mostOnArc, stepOf[automaton.steps[arc]])
      }
    }
    return [least + leastOnArc, most + mostOnArc]
  }

  private fill(entries: Float64Array): void {
    const { model, from, counterCost } = this.question
    const { layers } = model.automaton
    const { done, toEnd } = this
    for (let count = this.low[done]; count <= this.high[done]; count++) {
      const cost = counterCost(this.counter, count)
      for (let node = layers[done]; node < layers[done + 1]; node++) {
        entries[this.indexOf(done, node) + count] = toEnd[node] + cost
      }
    }
    for (let day = done - 1; day >= from; day--) this.fillDay(entries, day)
  }

  private fillDay(entries: Float64Array, day: number): void {
    const { model, prices } = this.question
    const { values, steps } = model
    const { layers, next, cost, steps: arcSteps } = model.automaton
    const { stepOf, toEnd } = this
    const [low, high, nextLow, nextHigh] = [this.low[day], this.high[day], this.low[day + 1], this.high[day + 1]]
    const [raises, lowers] = [this.raisesLow[day + 1] === 1, this.lowersHigh[day + 1] === 1]
    const [width, nextWidth] = [high - low + 1, nextHigh - nextLow + 1]
    const nextOrigin = this.offsets[day + 1] - layers[day + 1] * nextWidth - nextLow
    for (let node = layers[day], here = this.offsets[day] - low; node < layers[day + 1]; node++, here += width) {
      if (toEnd[node] === Infinity) continue
      for (let value = 0, arc = node * values, cell = day * values; value < values; value++, arc++, cell++) {
        if (next[arc] < 0) continue
        const price = cost[arc] + prices[cell]
        if (price + toEnd[next[arc]] === Infinity) continue
        const step = stepOf[arcSteps[arc]] + stepOf[steps.ofCell[cell]]
        const there = nextOrigin + next[arc] * nextWidth
        const last = lowers ? high : Math.min(high, nextHigh - step)
        for (let count = raises ? low : Math.max(low, nextLow - step); count <= last; count++) {
          const after = count + step
          const through = price + entries[there + (after < nextLow ? nextLow : after > nextHigh ? nextHigh : after)]
          if (through < entries[here + count]) entries[here + count] = through
        }
      }
    }
  }
}

function stepsOf({ model }: RowQuestion, counter: number): Int32Array {
  const { starts, step, counter: counters } = model.steps
  const stepOf = new Int32Array(starts.length - 1)
  for (let list = 0; list < stepOf.length; list++) {
    for (let at = starts[list]; at < starts[list + 1]; at++) if (counters[at] === counter) stepOf[list] += step[at]
  }
  return stepOf
}
