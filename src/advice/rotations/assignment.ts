// Shares out slots among as many holders, by local search.

/** Less than this may be rounding, and would keep the search going for ever. */
const LEAST_GAIN = 1e-2

/** For each slot its holder, such that no exchange between two or among three lowers the sum. */
export function assignSlots(size: number, cost: (holder: number, slot: number) => number): number[] {
  const holders = [...Array(size).keys()]
  const exchange = (slots: readonly number[]): boolean => {
    const next = slots.map((_, at) => holders[slots[(at + 1) % slots.length]])
    const gain = slots.reduce((sum, slot, at) => sum + cost(holders[slot], slot) - cost(next[at], slot), 0)
    if (gain > LEAST_GAIN) for (const [at, slot] of slots.entries()) holders[slot] = next[at]
    return gain > LEAST_GAIN
  }
  for (let isGaining = true; isGaining;) {
    isGaining = false
    for (let a = 0; a < size; a++) {
      for (let b = a + 1; b < size; b++) {
        if (exchange([a, b])) isGaining = true
        for (let c = a + 1; c < size; c++) if (c !== b && exchange([a, b, c])) isGaining = true
      }
    }
  }
  return holders
}
