// The baseline: the annealing prototype that is kept with the public files. It reads only those files, and its
// temperatures are set by hand for each family of them.
import { pathToFileURL } from 'node:url'
import { planOf } from '../../src/planning/plan'
import type { Ward } from '../../src/ward/schema'
import type { Run, Solved } from '../run'
import { dataPath, publicFile } from '../wards'

interface Settings {
  readonly cutoff: number
  readonly hot: number
  readonly cold: number
  /** The price of a broken counter. */
  readonly heavy: number
}

interface TheirProblem {
  readonly nurses: readonly { readonly id: string }[]
  readonly shifts: readonly { readonly id: string }[]
}

interface Prototype {
  readProblem: (file: string) => TheirProblem
  compile: (problem: TheirProblem, cutoff: number) => unknown
  localSearch: (problem: TheirProblem, nurses: unknown, options: object) => { movesPerSecond: number }
}

const SETTINGS: Readonly<Record<string, Settings>> = {
  ORTEC: { cutoff: 1000, hot: 400, cold: 2, heavy: 1200 },
  Ikegami: { cutoff: 100, hot: 0.3, cold: 0.14, heavy: 1 },
  Instance: { cutoff: 1000, hot: 30, cold: 0.5, heavy: 400 },
}

function settingsFor(ward: string): Settings | undefined {
  return Object.entries(SETTINGS).find(([family]) => ward.startsWith(family))?.[1]
}

export function prototypeSolves(ward: string): boolean {
  return Boolean(dataPath('spike') && settingsFor(ward))
}

/** Its time to compile comes on top of `seconds`; Wardroster's is part of them. */
export async function solveWithPrototype(ward: Ward, { ward: name, seed, seconds }: Run): Promise<Solved> {
  const urls = ['oracle', 'automaton', 'local-search'].map((part) =>
    pathToFileURL(dataPath('spike', `${part}.mjs`) ?? ''),
  )
  const parts = await Promise.all(urls.map(({ href }) => import(/* @vite-ignore */ href) as Promise<object>))
  const { readProblem, compile, localSearch } = Object.assign({}, ...parts) as Prototype
  const settings = settingsFor(name)
  if (!settings) throw new Error(`The prototype has no settings for ${name}.`)

  const problem = readProblem(publicFile(name) ?? name)
  const began = performance.now()
  let best = { rows: [] as Uint8Array[], seconds: 0 }
  const report = (_: number, rows: Uint8Array[]): void => {
    best = { rows, seconds: (performance.now() - began) / 1000 }
  }
  const { movesPerSecond } = localSearch(problem, compile(problem, settings.cutoff), {
    ...settings,
    seed,
    seconds,
    report,
  })
  const codes = best.rows.map((row) => Array.from(row, (value) => problem.shifts[value - 1]?.id ?? ''))
  const roster = Object.fromEntries(problem.nurses.map(({ id }, index) => [id, codes[index]]))
  const found =
    best.rows.length > 0 ? [{ seconds: best.seconds, roster: planOf(ward).periodIndex.toRoster(roster) }] : []
  return { found, seconds, movesPerSecond }
}
