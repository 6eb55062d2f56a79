import { Argument, Command } from 'commander'
import { cpus } from 'node:os'
import { preview } from 'vite'
import { measureBrowser } from './browser'
import { benchProof } from './proof'
import { benchReading } from './reading'
import { benchSearch, type SearchOptions } from './search'
import { table } from './table'
import { publicFile } from './wards'

async function benchBrowser(): Promise<void> {
  const server = await preview({ logLevel: 'warn', preview: { host: '127.0.0.1', port: 0 } })
  try {
    const files = ['ORTEC01.ros', 'Ikegami-3Shift-DATA1.ros'].flatMap((name) => publicFile(name) ?? [])
    const measured = await measureBrowser(server.resolvedUrls?.local[0] ?? '', files)
    const print = table('The editor in Chromium, in milliseconds', {
      Ward: 24,
      'First full roster': 0,
      'Edit on screen': 0,
      'Longest task': 0,
    })
    for (const { ward, firstRosterMs, editMs, longestTaskMs } of measured) {
      print(ward, Math.round(firstRosterMs), Math.round(editMs), Math.round(longestTaskMs) || 'under 50')
    }
  } finally {
    await server.close()
  }
}

const PARTS: Readonly<Record<string, (options: SearchOptions) => Promise<void>>> = {
  search: benchSearch,
  proof: benchProof,
  reading: benchReading,
  browser: benchBrowser,
}

await new Command('npm run bench --')
  .addArgument(new Argument('[parts...]', 'what to measure; everything by default').choices(Object.keys(PARTS)))
  .option('--wards <names...>', 'samples, or public files such as Instance7.txt')
  .option('--seeds <count>', 'how many seeds', Number)
  .option('--alone', 'leave out the peers')
  .option('--seconds <seconds>', 'for each solve', Number)
  .action(async (parts: string[], options: SearchOptions) => {
    console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}`)
    for (const part of parts.length > 0 ? parts : Object.keys(PARTS)) await PARTS[part](options)
  })
  .parseAsync()
