// The whole solver on two threads, beside HiGHS on the 0/1 programme for the same time.
import { readFileSync } from 'node:fs'
import { runApart, type Result } from './run'
import type { SearchOptions } from './search'
import { median, table } from './table'
import { dataPath, isAtHand } from './wards'

const WARDS = ['ORTEC01.ros', 'Ikegami-3Shift-DATA1.ros', 'Instance7.txt', 'Instance10.txt']

function bestKnown(ward: string): string {
  const path = dataPath('benchmarks', 'best-known.csv')
  const lines = path ? readFileSync(path, 'utf8').split('\n') : []
  return lines.map((line) => line.split(',')).find(([name]) => name === ward.replace(/\.(ros|txt)$/, ''))?.[1] ?? ''
}

export async function benchProof({ wards = WARDS, seeds = 3, seconds = 30, alone }: SearchOptions): Promise<void> {
  const print = table(
    `Search and proof: medians of seeds 1 to ${seeds}, at most ${seconds} s; ! breaks a must, * is proven`,
    {
      Ward: 26,
      Solver: 10,
      'Best known': 0,
      Penalty: 0,
      Bound: 0,
      'Each seed': 20,
      Seconds: 0,
      'Peak MB': 0,
    },
  )
  for (const ward of wards.filter(isAtHand)) {
    for (const solver of alone ? (['wardroster'] as const) : (['wardroster', 'highs'] as const)) {
      const results: Result[] = []
      for (let seed = 1; seed <= seeds; seed++) results.push(await runApart({ solver, ward, seed, seconds }))
      const middle = (figure: (result: Result) => number): number => median(results.map(figure))
      print(
        ward,
        solver,
        bestKnown(ward),
        middle(({ hard, penalty }) => (hard > 0 ? Infinity : penalty))
          .toString()
          .replace('Infinity', 'none'),
        middle(({ bound }) => bound ?? 0) || '',
        results.map(({ hard, penalty, isProven }) => `${penalty}${hard > 0 ? '!' : isProven ? '*' : ''}`).join(' '),
        middle((result) => result.seconds).toFixed(1),
        Math.round(Math.max(...results.map(({ peakMegabytes }) => peakMegabytes))),
      )
    }
  }
}
