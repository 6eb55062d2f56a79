import { Argument, Command, InvalidArgumentError, Option } from 'commander'
import { cpus } from 'node:os'
import { preview } from 'vite'
import { benchAdvice } from './advice'
import { benchLargeWards, measureBrowser, secondsToProof } from './browser'
import { benchConflicts } from './conflicts'
import { benchFirstLoad } from './first-load'
import { GROUPS } from './goals'
import type { Options } from './options'
import { benchPeers } from './peers'
import { benchReading } from './reading'
import { benchRotations } from './rotations'
import { RESULTS, SOLVER_NAMES, eachSeed, resultOf } from './run'
import { benchSearch } from './search'
import { median, printNotes, table } from './table'
import { benchTargets } from './targets'
import { publicFile, published } from './wards'
import { benchHour, benchYears } from './years'

async function benchBrowser(url: string): Promise<void> {
  const files = ['ORTEC01.ros', 'Ikegami-3Shift-DATA1.ros'].flatMap((name) => publicFile(name) ?? [])
  const print = table('The editor in Chromium, in milliseconds', {
    Ward: 24,
    Workers: 0,
    'First full roster': 0,
    'Edit on screen': 0,
    'Longest task': 0,
  })
  for (const workers of [1, 2]) {
    const measured = await measureBrowser(url, files, workers + 1)
    for (const { ward, firstRosterMs, editMs, longestTaskMs } of measured) {
      print(ward, workers, Math.round(firstRosterMs), Math.round(editMs), Math.round(longestTaskMs) || 'under 50')
    }
  }
  await benchProofInChromium(url)
  await benchLargeWards(url)
}

function onSite(part: (url: string, options: Options) => Promise<void>): (options: Options) => Promise<void> {
  return async (options) => {
    const server = await preview({ logLevel: 'warn', preview: { host: '127.0.0.1', port: 0 } })
    try {
      await part(server.resolvedUrls?.local[0] ?? '', options)
    } finally {
      await server.close()
    }
  }
}

async function benchProofInChromium(url: string): Promise<void> {
  const file = publicFile('ORTEC01.ros')
  if (!file) return
  const print = table('ORTEC01, seconds to the proof', { Where: 14, Median: 0, 'Each run': 16 })
  const run = { solver: 'wardroster', ward: file, seconds: 60 } as const
  const inNode = (await eachSeed(3, (seed) => resultOf({ ...run, seed }, {}))).map(({ seconds }) => seconds)
  for (const [where, seconds] of Object.entries({ Node: inNode, Chromium: await secondsToProof(url, file, 3) })) {
    print(where, median(seconds).toFixed(1), seconds.map((one) => one.toFixed(1)).join(' '))
  }
}

const PARTS: Readonly<Record<string, (options: Options) => Promise<void>>> = {
  targets: benchTargets,
  peers: benchPeers,
  search: benchSearch,
  advice: benchAdvice,
  conflicts: benchConflicts,
  rotations: benchRotations,
  reading: benchReading,
  browser: onSite(benchBrowser),
  years: onSite(benchYears),
  hour: onSite(benchHour),
  'first-load': benchFirstLoad,
}

/** The parts that `quick` runs and what it asks of each, so as to stay under five minutes even if no run ends early. */
function quickOptions(): Readonly<Record<string, Options>> {
  const hasPublicWards = published().length > 0
  const targets = ['ORTEC01', 'Ikegami-3Shift-DATA1', 'GPost', 'demo', 'Instance7', 'Instance13', 'Instance20']
  return {
    targets: { wards: hasPublicWards ? targets : undefined, seeds: 1, seconds: 8, early: true },
    peers: { wards: [hasPublicWards ? 'Instance7' : 'demo'], seeds: 1, seconds: 15 },
    rotations: { wards: ['dutch-icu'], seeds: 1, seconds: 2 },
    search: { wards: [hasPublicWards ? 'ORTEC01' : 'demo'], seeds: 1, seconds: 3 },
    conflicts: { wards: ['demo'] },
    reading: {},
  }
}

function above0(isWhole: boolean): (text: string) => number {
  return (text) => {
    const value = Number(text)
    if (value > 0 && (isWhole ? Number.isInteger(value) : Number.isFinite(value))) return value
    throw new InvalidArgumentError(`It must be a ${isWhole ? 'whole ' : ''}number above 0.`)
  }
}

async function bench(asked: readonly string[], options: Options): Promise<void> {
  console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}`)
  const named = asked.filter((part) => part !== 'quick')
  const isQuick = asked.includes('quick')
  const defaults = isQuick ? quickOptions() : {}
  for (const part of named.length > 0 ? named : Object.keys(isQuick ? defaults : PARTS)) {
    await PARTS[part]({ ...defaults[part], ...options })
    printNotes()
  }
}

const ABOUT_PARTS =
  'what to measure; everything by default, which takes hours, or a few minutes of the solver with "quick"'

await new Command('npm run bench --')
  .addArgument(new Argument('[parts...]', ABOUT_PARTS).choices([...Object.keys(PARTS), 'quick']))
  .addOption(new Option('--group <groups...>', 'the targets of these wards only').choices(GROUPS))
  .option('--wards <names...>', 'samples, or public wards such as Instance7')
  .option('--seeds <count>', 'how many seeds', above0(true))
  .option('--seconds <seconds>', 'for each solve', above0(false))
  .option('--early', 'in "targets", end each run as soon as its target is met')
  .addOption(
    new Option('--solvers <names...>', `run only these, and take the rest from ${RESULTS}`).choices(SOLVER_NAMES),
  )
  .addOption(
    new Option('--alone', 'run no peer').implies({
      solvers: SOLVER_NAMES.filter((name) => /wardroster|search|rotations/.test(name)),
    }),
  )
  .addOption(new Option('--kept', 'solve nothing, and show the kept results').implies({ solvers: [] }))
  .action(bench)
  .parseAsync()
