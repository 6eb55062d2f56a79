/**
 * A nurse's short rules as a weighted graph with one layer of nodes a day. A row is a path from node 0 to the one
 * node of the last layer. The arc of a value from a node is at `node * values + value` in each array.
 */
export interface Automaton {
  /** The nodes of day `d` are `layers[d]` to `layers[d + 1] - 1`. */
  readonly layers: Int32Array
  /** Where the arc leads; -1 when there is none. */
  readonly next: Int32Array
  readonly cost: Float64Array
  /** The index in `stepLists` of what the arc adds to the counters. */
  readonly steps: Int32Array
  /** Pairs of a counter and its step. The first list is empty. */
  readonly stepLists: readonly (readonly number[])[]
}

/** The arcs from one day's states, laid out as an automaton's. `next` counts within the following layer. */
export interface Layer {
  readonly next: number[]
  readonly cost: number[]
  readonly steps: number[]
}

/** Drops dead ends and merges states with equal futures, from the last day back. Undefined when no path is left. */
export function minimise(
  layers: readonly Layer[],
  values: number,
  stepLists: Automaton['stepLists'],
): Automaton | undefined {
  const merged: Layer[] = []
  let nodeOf: Int32Array | undefined
  for (let day = layers.length - 1; day >= 0; day--) {
    ;[merged[day], nodeOf] = mergeLayer(layers[day], values, nodeOf)
    if (merged[day].next.length === 0) return undefined
  }

  const starts = new Int32Array(layers.length + 2)
  for (const [day, layer] of merged.entries()) starts[day + 1] = starts[day] + layer.next.length / values
  starts[layers.length + 1] = starts[layers.length] + 1
  const arcs = starts[layers.length] * values
  const automaton = {
    layers: starts,
    next: new Int32Array(arcs),
    cost: new Float64Array(arcs),
    steps: new Int32Array(arcs),
    stepLists,
  }
  for (const [day, { next, cost, steps }] of merged.entries()) {
    const at = starts[day] * values
    for (let arc = 0; arc < next.length; arc++)
      automaton.next[at + arc] = next[arc] < 0 ? -1 : next[arc] + starts[day + 1]
    automaton.cost.set(cost, at)
    automaton.steps.set(steps, at)
  }
  return automaton
}

/** `later` gives each state of the next layer its node, or -1. After the last day, all states are one node. */
function mergeLayer({ next, cost, steps }: Layer, values: number, later?: Int32Array): [Layer, Int32Array] {
  const merged: Layer = { next: [], cost: [], steps: [] }
  const nodeOf = new Int32Array(next.length / values).fill(-1)
  const byHash = new Map<number, number>()
  const isSame = (node: number, state: number): boolean => {
    for (let a = node * values, b = state * values, end = a + values; a < end; a++, b++) {
      if (merged.next[a] !== next[b] || merged.cost[a] !== cost[b] || merged.steps[a] !== steps[b]) return false
    }
    return true
  }

  for (let state = 0; state < nodeOf.length; state++) {
    const first = state * values
    let hash = 0
    let alive = false
    for (let arc = first; arc < first + values; arc++) {
      if (next[arc] >= 0) next[arc] = later ? later[next[arc]] : 0
      if (next[arc] >= 0) alive = true
      else cost[arc] = steps[arc] = 0
      hash = (Math.imul(hash, 0x9e3779b1) + next[arc] + 977 * steps[arc] + 7919 * (cost[arc] | 0)) & 0x3fffffff
    }
    if (!alive) continue
    let node = byHash.get(hash)
    while (node !== undefined && !isSame(node, state)) node = byHash.get(++hash)
    if (node === undefined) {
      node = merged.next.length / values
      byHash.set(hash, node)
      for (let arc = first; arc < first + values; arc++) {
        merged.next.push(next[arc])
        merged.cost.push(cost[arc])
        merged.steps.push(steps[arc])
      }
    }
    nodeOf[state] = node
  }
  return [merged, nodeOf]
}
