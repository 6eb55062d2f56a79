// The command line as it is shipped: built by its own configuration, and run in a process of its own.
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { afterAll, beforeAll } from 'vitest'

interface Finished {
  readonly status: number | null
  readonly out: string
  readonly err: string
}

export interface BuiltCli {
  /** A scratch folder, in which the commands run and `cli/` holds the build. */
  readonly folder: string
  start(...args: string[]): ChildProcessWithoutNullStreams
  run(...args: string[]): Promise<Finished>
}

/** Builds before the calling file's tests, and clears up after them. */
export function builtCli(): BuiltCli {
  const folder = mkdtempSync(join(tmpdir(), 'wardroster-'))
  const root = fileURLToPath(new URL('../..', import.meta.url))
  const children: ChildProcessWithoutNullStreams[] = []
  beforeAll(async () => {
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
    const configFile = join(root, 'vite.cli.config.ts')
    await build({ root, configFile, logLevel: 'error', build: { outDir: join(folder, 'cli'), emptyOutDir: false } })
  }, 60_000)
  afterAll(async () => {
    const running = children.filter(({ exitCode, signalCode }) => exitCode === null && signalCode === null)
    for (const child of running) child.kill('SIGKILL')
    await Promise.all(running.map((child) => once(child, 'exit')))
    rmSync(folder, { recursive: true, force: true })
  })

  const start = (...args: string[]): ChildProcessWithoutNullStreams => {
    const child = spawn(process.execPath, [join(folder, 'cli', 'wardroster.js'), ...args], { cwd: folder })
    children.push(child)
    return child
  }
  return { folder, start, run: (...args) => finished(start(...args)) }
}

async function finished(child: ChildProcessWithoutNullStreams): Promise<Finished> {
  const [out, err] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')])
  return { status: child.exitCode, out, err }
}
