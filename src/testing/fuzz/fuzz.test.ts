// FUZZ_INPUTS and FUZZ_FROM choose a longer run, or another. An input's number is its seed.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import type { Readable } from 'node:stream'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { messageMacros } from '../../../scripts/message-macros'
import { runs } from '../series'

const [FROM, INPUTS] = [Number(process.env.FUZZ_FROM ?? 0), Number(process.env.FUZZ_INPUTS ?? runs(40))]
const FOLDER = `.cache/fuzz-${FROM}`
/** An input takes milliseconds, so this tells a hang even on a busy machine. */
const HANG_MS = Number(process.env.FUZZ_HANG_MS ?? 30_000)
const HEAP_MB = 1024

/** Runs until the end, or until an input kills the child. */
async function run(from: number, counts: Map<string, number>) {
  const args = [`--max-old-space-size=${HEAP_MB}`, join(FOLDER, 'child.js'), `${from}`, `${FROM + INPUTS}`, FOLDER]
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'ignore', 'pipe', 'pipe'] })
  const watchdog = setTimeout(() => child.kill('SIGKILL'), HANG_MS)
  let [input, reader, said] = [from, '', '']
  child.stderr?.on('data', (text) => (said += String(text)))
  createInterface(child.stdio[3] as Readable).on('line', (line) => {
    watchdog.refresh()
    const [word, number, name] = line.split(' ')
    if (word === 'start') [input, reader, said] = [Number(number), name, '']
    else counts.set(word, (counts.get(word) ?? 0) + 1)
  })
  await once(child, 'close')
  clearTimeout(watchdog)
  if (child.exitCode === 0) return undefined
  if (reader === '') throw new Error(`The fuzzer did not start: ${said}`)
  const kept = join(FOLDER, `${input}-${reader}`)
  copyFileSync(join(FOLDER, 'input'), kept)
  return { input, kept, cause: child.killed ? 'It hangs.' : (/^.*error:[^]{0,500}/im.exec(said)?.[0] ?? said) }
}

test('no spoilt file crashes or hangs a reader, or what comes after it', { timeout: 0 }, async () => {
  mkdirSync(FOLDER, { recursive: true })
  const bundle = { ssr: 'src/testing/fuzz/child.ts', outDir: FOLDER, emptyOutDir: false, target: 'node20' }
  await build({ plugins: [messageMacros], configFile: false, publicDir: false, logLevel: 'error', build: bundle })
  const counts = new Map<string, number>()
  const findings = []
  for (let found = await run(FROM, counts); found; found = await run(found.input + 1, counts)) {
    process.stderr.write(`${found.kept}: ${found.cause}\n`)
    findings.push(found.kept)
  }
  if (process.env.FUZZ_INPUTS) process.stderr.write(`${JSON.stringify(Object.fromEntries(counts))}\n`)
  expect(findings).toEqual([])
  expect([...counts.keys()].sort()).toEqual(['accepted', 'refused'])
})
