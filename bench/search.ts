// The penalties that the search alone reaches in a fixed time.
import { figure, summaryOf } from './figures'
import type { Options } from './options'
import { eachSeed, resultOf } from './run'
import { median, namedTable, seedWords } from './table'
import { atHand, shortName } from './wards'

interface Case {
  readonly ward: string
  readonly seconds: number
  /** The median penalty to reach. */
  readonly target?: number
}

const CASES: readonly Case[] = [
  { ward: 'ORTEC01', seconds: 10, target: 320 },
  { ward: 'Ikegami-2Shift-DATA1', seconds: 10, target: 0 },
  { ward: 'Ikegami-3Shift-DATA1', seconds: 10, target: 7 },
  { ward: 'Instance7', seconds: 10, target: 1090 },
  { ward: 'dutch-icu', seconds: 10, target: 50 },
  { ward: 'demo', seconds: 10 },
  { ward: 'leave-goals', seconds: 3, target: 0 },
  { ward: 'twelve-hour', seconds: 10, target: 0 },
  { ward: 'tokyo-two-shift', seconds: 10, target: 0 },
  { ward: 'tokyo-three-shift', seconds: 10, target: 8 },
  { ward: 'tokyo-three-shift-1.1', seconds: 10 },
  { ward: 'tokyo-three-shift-1.2', seconds: 10 },
]

export async function benchSearch(options: Options): Promise<void> {
  const { seeds = 5, wards = CASES.map(({ ward }) => ward) } = options
  const print = namedTable(`The search alone: one thread, ${seedWords(seeds)}; * is proven`, {
    Ward: 24,
    Seconds: 0,
    Penalty: 0,
    Target: 0,
    'Each seed': 30,
    'Best or proof (s)': 0,
    'Moves/s': 0,
    'Peak MB': 0,
  })
  for (const ward of atHand(wards)) {
    const known = CASES.find((one) => one.ward === shortName(ward))
    const seconds = options.seconds ?? known?.seconds ?? 10
    const results = await eachSeed(seeds, (seed) => resultOf({ solver: 'search', ward, seed, seconds }, options))
    if (results.length === 0) continue
    print({
      Ward: ward,
      Seconds: seconds,
      Target: figure(known?.target),
      'Moves/s': `${figure(median(results.map(({ movesPerSecond = 0 }) => movesPerSecond)) / 1e6, 1)} M`,
      ...summaryOf(results),
    })
  }
}
