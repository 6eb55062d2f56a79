/** Marsaglia's xorshift128, seeded. Its state is a typed array, so drawing a number allocates nothing. */
export class Random {
  private readonly state = new Int32Array(4)

  constructor(seed: number) {
    let mixed = seed | 0
    for (let word = 0; word < 4; word++) {
      mixed = Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) + 0x6d2b79f5
      this.state[word] = Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39) | (word === 0 ? 1 : 0)
    }
  }

  /** 30 random bits. */
  bits(): number {
    const { state } = this
    const oldest = state[0] ^ (state[0] << 11)
    const newest = state[3]
    state[0] = state[1]
    state[1] = state[2]
    state[2] = newest
    return (state[3] = newest ^ (newest >>> 19) ^ oldest ^ (oldest >>> 8)) >>> 2
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    return this.bits() / 0x40000000
  }

  /** A whole number from 0 to `count - 1`. */
  below(count: number): number {
    return ((this.bits() / 0x40000000) * count) | 0
  }

  shuffled<Item>(items: Iterable<Item>): Item[] {
    const order = [...items]
    for (let last = order.length - 1; last > 0; last--) {
      const other = this.below(last + 1)
      ;[order[last], order[other]] = [order[other], order[last]]
    }
    return order
  }
}
