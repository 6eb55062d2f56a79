// One solve in a process of its own, so that its memory and its compiled code are its own.
import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import type { CodeRoster } from '../src/ward/cells'

export interface Run {
  /** 'search' is Wardroster without its prover. */
  readonly solver: 'wardroster' | 'search' | 'prototype' | 'highs'
  readonly ward: string
  readonly seed: number
  readonly seconds: number
}

export interface Solved {
  readonly roster: CodeRoster
  readonly seconds: number
  readonly secondsToBest: number
  readonly movesPerSecond: number
  readonly bound?: number
  readonly isProven?: boolean
}

/** `hard` and `penalty` are the plain scorer's, whichever solver made the roster. */
export interface Result extends Omit<Solved, 'roster'> {
  readonly hard: number
  readonly penalty: number
  readonly peakMegabytes: number
}

export async function runApart(run: Run): Promise<Result> {
  const script = join(process.cwd(), '.cache', 'bench', 'run-one.js')
  const { stdout } = await promisify(execFile)(process.execPath, [script, JSON.stringify(run)])
  return JSON.parse(stdout) as Result
}
