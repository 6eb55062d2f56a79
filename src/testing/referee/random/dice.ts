import { createHash } from 'node:crypto'

/** Seeded choices. */
export class Dice {
  #block = Buffer.alloc(0)
  #used = 0
  #blocks = 0
  readonly #seed: number

  constructor(seed: number) {
    this.#seed = seed
  }

  #fraction(): number {
    if (this.#used === this.#block.length) {
      this.#block = createHash('shake128', { outputLength: 4096 }).update(`${this.#seed} ${this.#blocks++}`).digest()
      this.#used = 0
    }
    this.#used += 4
    return this.#block.readUInt32BE(this.#used - 4) / 2 ** 32
  }

  /** Both ends are included. */
  int(least: number, most: number): number {
    return least + Math.floor(this.#fraction() * (most - least + 1))
  }

  chance(probability: number): boolean {
    return this.#fraction() < probability
  }

  pick<const T>(choices: readonly T[]): T {
    return choices[this.int(0, choices.length - 1)]
  }

  /** One or more different ones. */
  some<T>(choices: readonly T[], most = 2): T[] {
    return [...new Set(this.times(1, most, () => this.pick(choices)))]
  }

  times<T>(least: number, most: number, make: (place: number) => T): T[] {
    return Array.from({ length: this.int(least, most) }, (_, place) => make(place))
  }

  /** Keys to spread into an object, or none. */
  maybe<const T extends object>(probability: number, keys: T): Partial<T> {
    return this.chance(probability) ? keys : {}
  }
}
