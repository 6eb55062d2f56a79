// Table 6 of Brucker, Qu, Burke and Post, for our own stages.
import { summaryOf } from './figures'
import type { Options } from './options'
import { eachSeed, resultOf, type SolverName } from './run'
import { namedTable, seedWords } from './table'
import { atHand } from './wards'

const METHODS: readonly (readonly [string, SolverName])[] = [
  ['Search alone', 'search'],
  ['Rotations and construction', 'rotations'],
  ['Rotations, then search', 'rotations-search'],
  ['Search and columns', 'wardroster'],
  ['Rotations, then search and columns', 'rotations-wardroster'],
]

export async function benchRotations(options: Options): Promise<void> {
  const { seeds = 3, seconds = 10, wards = ['dutch-icu', 'ORTEC01'] } = options
  const title = `Starting from rotations: ${seedWords(seeds)}, at most ${seconds} s after the rotations; * is proven`
  const print = namedTable(title, { Ward: 12, Method: 34, Penalty: 0, 'Each seed': 20, 'Best or proof (s)': 0 })
  for (const ward of atHand(wards)) {
    for (const [method, solver] of METHODS) {
      const results = await eachSeed(seeds, (seed) => resultOf({ solver, ward, seed, seconds }, options))
      if (results.length > 0) print({ Ward: ward, Method: method, ...summaryOf(results) })
    }
  }
}
