// The penalties that the search reaches in a fixed time, beside the prototype's.
import { prototypeSolves } from './prototype'
import { runApart, type Result, type Run } from './run'
import { median, table } from './table'
import { isAtHand } from './wards'

export interface SearchOptions {
  readonly seeds?: number
  readonly wards?: readonly string[]
  readonly seconds?: number
  /** Without the peers. */
  readonly alone?: boolean
}

interface Case {
  readonly ward: string
  readonly seconds: number
  /** The median penalty to reach. */
  readonly target?: number
}

const CASES: readonly Case[] = [
  { ward: 'ORTEC01.ros', seconds: 10, target: 320 },
  { ward: 'Ikegami-2Shift-DATA1.ros', seconds: 10, target: 0 },
  { ward: 'Ikegami-3Shift-DATA1.ros', seconds: 10, target: 7 },
  { ward: 'Instance7.txt', seconds: 10, target: 1090 },
  { ward: 'dutch-icu', seconds: 10, target: 50 },
  { ward: 'demo', seconds: 10 },
  { ward: 'leave-goals', seconds: 3, target: 0 },
  { ward: 'twelve-hour', seconds: 10, target: 0 },
  { ward: 'tokyo-two-shift', seconds: 10, target: 0 },
  { ward: 'tokyo-three-shift', seconds: 10, target: 8 },
  { ward: 'tokyo-three-shift-1.1', seconds: 10 },
  { ward: 'tokyo-three-shift-1.2', seconds: 10 },
]

export async function benchSearch(options: SearchOptions): Promise<void> {
  const { seeds = 5 } = options
  const asked =
    options.wards?.map((ward) => CASES.find((known) => known.ward === ward) ?? { ward, seconds: 10 }) ?? CASES
  const missing = asked.filter(({ ward }) => !isAtHand(ward)).map(({ ward }) => ward)
  if (missing.length > 0) console.log(`Skipped, as not found under WARDROSTER_DATA: ${missing.join(', ')}.`)
  const print = table(`Search: medians of seeds 1 to ${seeds}; ! marks a roster that breaks a must`, {
    Ward: 24,
    Solver: 10,
    Seconds: 0,
    Penalty: 0,
    Target: 0,
    'Each seed': 30,
    'Best at (s)': 0,
    'Moves/s': 0,
    'Peak MB': 0,
  })
  for (const { ward, target, seconds: usual } of asked.filter((one) => isAtHand(one.ward))) {
    const seconds = options.seconds ?? usual
    const solvers: Run['solver'][] = prototypeSolves(ward) && !options.alone ? ['search', 'prototype'] : ['search']
    for (const solver of solvers) {
      const results: Result[] = []
      for (let seed = 1; seed <= seeds; seed++) results.push(await runApart({ solver, ward, seed, seconds }))
      print(
        ward,
        solver,
        seconds,
        median(results.map(({ penalty }) => penalty)),
        solver === 'search' ? (target ?? '') : '',
        results.map(({ hard, penalty }) => `${penalty}${hard > 0 ? '!' : ''}`).join(' '),
        median(results.map(({ secondsToBest }) => secondsToBest)).toFixed(1),
        `${(median(results.map(({ movesPerSecond }) => movesPerSecond)) / 1e6).toFixed(1)} M`,
        Math.round(Math.max(...results.map(({ peakMegabytes }) => peakMegabytes))),
      )
    }
  }
}
