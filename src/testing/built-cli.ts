// The command line as it is shipped: built by its own configuration, and run in a process of its own.
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { afterAll, beforeAll } from 'vitest'

interface Ended {
  readonly status: number | null
  readonly out: string
  readonly err: string
}

export interface BuiltCli {
  /** A scratch folder, in which the commands run and `cli/` holds the build. */
  readonly folder: string
  start(...args: string[]): ChildProcessWithoutNullStreams
  run(...args: string[]): Promise<Ended>
}

/** The test files of one worker share a build. */
let bundle: ReturnType<typeof bundled> | undefined

/** Builds before the calling file's tests, and clears up after them. */
export function builtCli(): BuiltCli {
  const folder = mkdtempSync(join(tmpdir(), 'wardroster-'))
  const children: ChildProcessWithoutNullStreams[] = []
  beforeAll(async () => {
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
    mkdirSync(join(folder, 'cli'), { recursive: true })
    for (const file of await (bundle ??= bundled())) {
      writeFileSync(join(folder, 'cli', file.fileName), file.type === 'chunk' ? file.code : file.source)
    }
  }, 300_000)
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
  return { folder, start, run: (...args) => ended(start(...args)) }
}

async function bundled() {
  const root = fileURLToPath(new URL('../..', import.meta.url))
  const configFile = join(root, 'vite.cli.config.ts')
  const built = await build({ root, configFile, logLevel: 'error', build: { write: false } })
  if (!('output' in built)) throw new Error('The command line is more than one bundle.')
  return built.output
}

async function ended(child: ChildProcessWithoutNullStreams): Promise<Ended> {
  const [out, err] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')])
  return { status: child.exitCode, out, err }
}
