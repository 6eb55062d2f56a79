// A mix kept as a flow through the automaton, with the counters priced like cover. Its work grows only in step with the
// days, so it serves long periods and many shifts. Flow moves as in Dial, "A path-based user-equilibrium traffic
// assignment algorithm that obviates path storage and enumeration": from the dearest way in use to the cheapest one,
// between the node where they part and the node where they meet.
import type { Row } from '../../problem/values'
import type { Feeds } from '../compile/cover-model'
import type { NurseModel } from '../compile/nurse-model'
import { Mix, type Common } from './mix'
import type { Ways } from './ways'

/** Flows are whole numbers, so that none leaks away. */
const WHOLE = 2 ** 15
/** A cell stays near at hand for this many visits after it last had a share. */
const LINGER = 40

export class FlowMix extends Mix {
  private readonly flow: Uint16Array
  private readonly lingers: Uint8Array
  /** What each step list earns from the counters. */
  private readonly earnings: Float64Array

  /** The nurse's counters are the lines from `firstLine` on. */
  constructor(
    model: NurseModel,
    feeds: Feeds,
    common: Common,
    private readonly firstLine: number,
    private readonly ways: Ways,
  ) {
    super(model, feeds, common)
    this.flow = new Uint16Array(model.automaton.next.length)
    this.lingers = new Uint8Array(this.shares.length)
    this.earnings = new Float64Array(model.steps.starts.length - 1)
  }

  load(row: Row): void {
    const { flow, shares } = this
    const { days, values, automaton } = this.model
    this.touchAll(-1)
    flow.fill(0)
    shares.fill(0)
    for (let day = 0, node = 0; day < days; day++) {
      const arc = node * values + row[day]
      this.touch(arc, day * values + row[day], 1)
      flow[arc] = WHOLE
      shares[day * values + row[day]] = 1
      node = automaton.next[arc]
    }
    this.common.duals.force(1)
  }

  copy(other: this): void {
    this.flow.set(other.flow)
    this.shares.set(other.shares)
    this.touchAll(1)
    this.common.duals.force(1)
  }

  improve(): void {
    this.findWays(this.common.duals.price, false)
    this.shiftAll()
  }

  widen(): void {
    this.findWays(this.common.duals.price, true)
    this.shiftAll()
  }

  lowest(): number {
    this.findWays(this.common.duals.centre, true)
    return this.ways.cheap[0] + this.model.constant
  }

  ownCost(): number {
    const { automaton, cellCost, constant } = this.model
    const ofArcs = this.flow.reduce((sum, flow, arc) => sum + flow * automaton.cost[arc], 0) / WHOLE
    return this.shares.reduce((sum, share, cell) => (share > 0 ? sum + share * cellCost[cell] : sum), constant + ofArcs)
  }

  rounded(): Row {
    const { flow } = this
    const { days, values, automaton } = this.model
    const row = new Uint8Array(days)
    for (let day = 0, node = 0; day < days; day++) {
      for (let value = 1; value < values; value++) {
        if (flow[node * values + value] > flow[node * values + row[day]]) row[day] = value
      }
      node = automaton.next[node * values + row[day]]
    }
    return row
  }

  private findWays(duals: Float64Array, isWide: boolean): void {
    const { earnings } = this
    const { starts, counter, step } = this.model.steps
    for (let list = 0; list < earnings.length; list++) {
      let earned = 0
      for (let at = starts[list]; at < starts[list + 1]; at++) earned += duals[this.firstLine + counter[at]] * step[at]
      earnings[list] = earned
    }
    this.openCells(duals, isWide)
    this.reach()
    for (let day = this.model.days - 1; day >= 0; day--) this.findWaysFrom(day)
  }

  private openCells(duals: Float64Array, isWide: boolean): void {
    const { shares, lingers, barred, earnings } = this
    const { days, values, cellCost, steps } = this.model
    const { open, openFrom, prices } = this.ways
    let size = 0
    for (let day = 0, cell = 0; day < days; day++) {
      for (let value = 0; value < values; value++, cell++) {
        if (shares[cell] > 0) lingers[cell] = LINGER
        else if (barred[cell] > 0 || (lingers[cell] === 0 && !isWide)) continue
        else if (lingers[cell] > 0) lingers[cell]--
        open[size] = value
        prices[size++] = cellCost[cell] - this.pullOn(cell) - this.earned(cell, duals) - earnings[steps.ofCell[cell]]
      }
      openFrom[day + 1] = size
    }
  }

  private reach(): void {
    const { days, values, automaton } = this.model
    const { next } = automaton
    const { open, openFrom, reached, reachedFrom, isReached } = this.ways
    let size = (reachedFrom[1] = 1)
    for (let day = 0; day < days; day++) {
      const width = automaton.layers[day + 2] - automaton.layers[day + 1]
      const full = size + width
      for (let at = reachedFrom[day]; at < reachedFrom[day + 1] && size < full; at++) {
        for (let choice = openFrom[day], first = reached[at] * values; choice < openFrom[day + 1]; choice++) {
          const to = next[first + open[choice]]
          if (to < 0 || isReached[to] === 1) continue
          isReached[to] = 1
          reached[size++] = to
        }
      }
      reachedFrom[day + 2] = size
    }
    for (let at = 0; at < size; at++) isReached[reached[at]] = 0
    this.ways.cheap[automaton.layers[days]] = this.ways.dear[automaton.layers[days]] = 0
  }

  private findWaysFrom(day: number): void {
    const { flow, earnings } = this
    const { values } = this.model
    const { next, cost, steps } = this.model.automaton
    const { open, openFrom, prices, reached, reachedFrom, cheap, dear, cheapValue, dearValue } = this.ways
    for (let at = reachedFrom[day]; at < reachedFrom[day + 1]; at++) {
      const node = reached[at]
      let least = Infinity
      let most = -Infinity
      dearValue[node] = -1
      for (let choice = openFrom[day]; choice < openFrom[day + 1]; choice++) {
        const arc = node * values + open[choice]
        const to = next[arc]
        if (to < 0) continue
        const price = cost[arc] + prices[choice] - earnings[steps[arc]]
        if (price + cheap[to] < least) {
          least = price + cheap[to]
          cheapValue[node] = open[choice]
        }
        if (flow[arc] > 0 && price + dear[to] > most) {
          most = price + dear[to]
          dearValue[node] = open[choice]
        }
      }
      cheap[node] = least
      dear[node] = most
    }
  }

  private shiftAll(): void {
    const { reached, reachedFrom, cheap, dear, cheapValue, dearValue } = this.ways
    for (let day = this.model.days - 1; day >= 0; day--) {
      for (let at = reachedFrom[day]; at < reachedFrom[day + 1]; at++) {
        const node = reached[at]
        const parts = dearValue[node] >= 0 && dearValue[node] !== cheapValue[node]
        if (parts && dear[node] - cheap[node] > 1e-6) this.shift(day, node)
      }
    }
  }

  private shift(from: number, node: number): void {
    const { flow, shares } = this
    const { values, cellCost } = this.model
    const { next, cost, steps } = this.model.automaton
    const { cheapValue, dearValue } = this.ways
    let room = WHOLE
    let end = from
    for (let one = node, other = node; end === from || one !== other; end++) {
      room = Math.min(room, flow[one * values + dearValue[one]])
      if (room === 0) return
      one = next[one * values + dearValue[one]]
      other = next[other * values + cheapValue[other]]
    }
    let own = 0
    for (let day = from, one = node, other = node; day < end; day++) {
      const oldArc = one * values + dearValue[one]
      const newArc = other * values + cheapValue[other]
      const oldCell = day * values + dearValue[one]
      const newCell = day * values + cheapValue[other]
      own += cost[oldArc] - cost[newArc]
      if (oldCell !== newCell || steps[oldArc] !== steps[newArc]) {
        own += cellCost[oldCell] - this.pullOn(oldCell) - cellCost[newCell] + this.pullOn(newCell)
        this.touch(oldArc, oldCell, -1)
        this.touch(newArc, newCell, 1)
      }
      one = next[oldArc]
      other = next[newArc]
    }
    const part = this.common.duals.transfer(own, room / WHOLE, 1 / WHOLE)
    for (let day = from, one = node, other = node; day < end && part > 0; day++) {
      flow[one * values + dearValue[one]] -= part * WHOLE
      flow[other * values + cheapValue[other]] += part * WHOLE
      shares[day * values + dearValue[one]] -= part
      shares[day * values + cheapValue[other]] += part
      one = next[one * values + dearValue[one]]
      other = next[other * values + cheapValue[other]]
    }
  }

  private touchAll(times: number): void {
    const { flow } = this
    const { days, values, automaton } = this.model
    for (let day = 0, arc = 0; day < days; day++) {
      for (; arc < automaton.layers[day + 1] * values; arc++) {
        if (flow[arc] > 0) this.touch(arc, day * values + (arc % values), (times * flow[arc]) / WHOLE)
      }
    }
  }

  private touch(arc: number, cell: number, heads: number): void {
    this.touchCover(cell, heads)
    this.touchCounters(this.model.steps.ofCell[cell], heads)
    this.touchCounters(this.model.automaton.steps[arc], heads)
  }

  private touchCounters(list: number, times: number): void {
    const { starts, counter, step } = this.model.steps
    for (let at = starts[list]; at < starts[list + 1]; at++)
      this.common.duals.touch(this.firstLine + counter[at], times * step[at])
  }
}
