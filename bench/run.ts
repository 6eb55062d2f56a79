// One solve in a process of its own, so that its memory and its compiled code are its own.
import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { promisify } from 'node:util'
import type { Roster } from '../src/problem/values'
import type { Options } from './options'
import { alarm, note } from './table'

/** 'search' is Wardroster without its prover. */
export const SOLVER_NAMES = [
  'wardroster',
  'search',
  'rotations',
  'rotations-search',
  'rotations-wardroster',
  'highs',
  'cp-sat',
] as const

export type SolverName = (typeof SOLVER_NAMES)[number]

export interface Run {
  readonly solver: SolverName
  readonly ward: string
  readonly seed: number
  readonly seconds: number
  /** Wardroster ends at the first roster that keeps every must and has no higher penalty. */
  readonly stopAt?: number
  /** A peer takes the rules that weigh more as musts. */
  readonly heaviest?: number
}

export interface Found {
  readonly seconds: number
  readonly roster: Roster
}

export interface Solved {
  /** In the order of their finding. */
  readonly found: readonly Found[]
  readonly seconds: number
  readonly movesPerSecond?: number
  readonly bound?: number
  readonly isProven?: boolean
}

export interface Point {
  readonly seconds: number
  readonly penalty: number
}

export interface Result extends Omit<Solved, 'found'> {
  /** Each roster that kept every must and beat those before, by the plain scorer. */
  readonly curve: readonly Point[]
  readonly peakMegabytes: number
  /** When it was run. */
  readonly date: string
}

export const RESULTS = join('.cache', 'results')

/** V8 would otherwise optimise a peer's WebAssembly during its solve, and on its cores. For CP-SAT it takes a minute. */
const COMPILE_FIRST = ['--no-liftoff', '--no-wasm-lazy-compilation']

/** The kept result of the same run, if its solver is not among those to be run. Undefined when there is no result. */
export async function resultOf(run: Run, { solvers = SOLVER_NAMES }: Options): Promise<Result | undefined> {
  const { solver, ward, seed, seconds, stopAt } = run
  const name = [basename(ward), solver, `${seconds}s`, `seed${seed}`, ...(stopAt === undefined ? [] : [`to${stopAt}`])]
  const file = join(RESULTS, `${name.join('_')}.json`)
  if (!solvers.includes(solver)) return existsSync(file) ? keptResult(file, solver) : undefined
  if (solver === 'cp-sat' && !existsSync(join('node_modules', 'or-tools-wasm'))) {
    note('CP-SAT was not run. It needs “npm install --no-save or-tools-wasm@0.9.1”, which takes 318 MB.')
    return undefined
  }
  const result = await runApart(run)
  mkdirSync(RESULTS, { recursive: true })
  if (result) writeFileSync(file, JSON.stringify({ run, ...result }))
  return result
}

/** The results of seeds 1 to `seeds`, one after another; none unless all are there. */
export async function eachSeed(seeds: number, of: (seed: number) => Promise<Result | undefined>): Promise<Result[]> {
  const results: Result[] = []
  for (let seed = 1; seed <= seeds; seed++) {
    const result = await of(seed)
    if (!result) return []
    results.push(result)
  }
  return results
}

function keptResult(file: string, solver: SolverName): Result {
  const result = JSON.parse(readFileSync(file, 'utf8')) as Result
  note(`The figures for ${solver} are kept results of ${result.date.slice(0, 10)}.`)
  return result
}

async function runApart(run: Run): Promise<Result | undefined> {
  const script = join('.cache', 'bench', 'run-one.js')
  const flags = run.solver === 'highs' || run.solver === 'cp-sat' ? COMPILE_FIRST : []
  try {
    const { stdout } = await promisify(execFile)(process.execPath, [...flags, script, JSON.stringify(run)])
    return JSON.parse(stdout) as Result
  } catch (error) {
    alarm(`${run.solver} failed on ${run.ward}, seed ${run.seed}: ${String(error).slice(-1000)}`)
    return undefined
  }
}
