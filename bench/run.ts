// One solve in a process of its own, so that its memory and its compiled code are its own.
import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'

export interface Run {
  readonly solver: 'wardroster' | 'prototype'
  readonly ward: string
  readonly seed: number
  readonly seconds: number
}

/** `hard` and `penalty` are the plain scorer's, whichever solver made the roster. */
export interface Result {
  readonly hard: number
  readonly penalty: number
  readonly secondsToBest: number
  readonly movesPerSecond: number
  readonly peakMegabytes: number
}

export async function runApart(run: Run): Promise<Result> {
  const script = join(process.cwd(), '.cache', 'bench', 'run-one.js')
  const { stdout } = await promisify(execFile)(process.execPath, [script, JSON.stringify(run)])
  return JSON.parse(stdout) as Result
}
