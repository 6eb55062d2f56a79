// What a first visit fetches, by the page and its workers alike.
import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { chromium } from 'playwright-core'
import { preview } from 'vite'
import { findChromium } from '../scripts/chromium.mjs'
import { alarm, table } from './table'

const SITE = 'dist/site'
const MOST_KB = 300
/** For what the page loads in its idle time. */
const SETTLING_MS = 3000

export async function benchFirstLoad(): Promise<void> {
  const print = table(`The first load, in kB; the target is under ${MOST_KB} with gzip`, {
    What: 44,
    Files: 0,
    gzip: 0,
    Brotli: 0,
  })
  const first = await fetchedAtFirst()
  const whole = readdirSync(SITE, { recursive: true, encoding: 'utf8' }).filter((name) => name.includes('.'))
  const rows = { 'The first screen, its menus and its workers': first, 'The offline copy, in the background': whole }
  for (const [what, files] of Object.entries(rows)) {
    print(what, files.length, kilobytes(files, gzipSync), kilobytes(files, brotliCompressSync))
  }
  if (kilobytes(first, gzipSync) >= MOST_KB) alarm(`the first load is not under ${MOST_KB} kB`)
}

async function fetchedAtFirst(): Promise<string[]> {
  const server = await preview({ logLevel: 'warn', preview: { host: '127.0.0.1', port: 0 } })
  const browser = await chromium.launch({ executablePath: findChromium() })
  try {
    const files = new Set<string>()
    // The server is asked, since the browser does not report every import of a worker.
    server.httpServer.prependListener('request', ({ url = '' }: { url?: string }) =>
      files.add(url.slice(1) || 'index.html'),
    )
    const page = await browser.newPage({ serviceWorkers: 'block' })
    await page.goto(server.resolvedUrls?.local[0] ?? '')
    await page.getByRole('grid', { name: 'Roster' }).waitFor()
    await page.waitForTimeout(SETTLING_MS)
    return [...files]
  } finally {
    await browser.close()
    await server.close()
  }
}

function kilobytes(files: readonly string[], compress: (bytes: Buffer) => Buffer): number {
  return Math.round(files.reduce((sum, file) => sum + compress(readFileSync(join(SITE, file))).length, 0) / 1000)
}
