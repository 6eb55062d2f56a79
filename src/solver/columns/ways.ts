import type { NurseModel } from '../compile/nurse-model'

/** By node: the cost to the end, and the first value, of the cheapest way and of the dearest way in use. */
export class Ways {
  readonly cheap: Float64Array
  readonly dear: Float64Array
  readonly cheapValue: Int16Array
  readonly dearValue: Int16Array
  /** The nodes that the open cells reach, day after day, and where each day's begin. */
  readonly reached: Int32Array
  readonly reachedFrom: Int32Array
  readonly isReached: Uint8Array
  /** The values open on each day, where each day's begin, and their prices. */
  readonly open: Uint8Array
  readonly openFrom: Int32Array
  readonly prices: Float64Array

  /** One serves all these nurses in turn. */
  constructor(nurses: readonly NurseModel[]) {
    const { days, values } = nurses[0]
    const nodes = Math.max(...nurses.map(({ automaton }) => automaton.layers[days + 1]))
    this.cheap = new Float64Array(nodes)
    this.dear = new Float64Array(nodes)
    this.cheapValue = new Int16Array(nodes)
    this.dearValue = new Int16Array(nodes)
    this.reached = new Int32Array(nodes)
    this.reachedFrom = new Int32Array(days + 2)
    this.isReached = new Uint8Array(nodes)
    this.open = new Uint8Array(days * values)
    this.openFrom = new Int32Array(days + 1)
    this.prices = new Float64Array(days * values)
  }
}
