// Makes the service worker, with the list of the built files and a mark that changes whenever one of them does.
import { createHash } from 'node:crypto'
import { readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { transformWithOxc, type Plugin } from 'vite'
import { POLICY_HEADERS } from '../src/cli/serve-policy.ts'

const SOURCE = join(import.meta.dirname, '../src/workers/offline.service.ts')
const WORKER = 'offline.js'
const MARK = /(?<=<meta name="wardroster-build" content=")\w*/

export const offlineCopy: Plugin = {
  name: 'offline-copy',
  apply: 'build',
  writeBundle: ({ dir = '.' }) => writeOfflineWorker(dir),
}

export async function writeOfflineWorker(site: string): Promise<void> {
  const { code } = await transformWithOxc(readFileSync(SOURCE, 'utf8'), SOURCE)
  const files = readdirSync(site, { recursive: true, encoding: 'utf8' })
    .filter((file) => file !== WORKER && statSync(join(site, file)).isFile())
    .map((file) => file.replaceAll(sep, '/'))
    .toSorted()
  const hash = createHash('sha256').update(code).update(JSON.stringify(POLICY_HEADERS))
  for (const file of files) hash.update(file).update(readFileSync(join(site, file)))
  const build = hash.digest('hex').slice(0, 16)

  const page = join(site, 'index.html')
  writeFileSync(page, readFileSync(page, 'utf8').replace(MARK, build))
  const facts = `const SITE = ${JSON.stringify({ build, files, headers: POLICY_HEADERS })};\n`
  // Not every browser takes a module as a service worker.
  writeFileSync(join(site, WORKER), facts + code.replace(/^export \{\s*\};?$/m, ''))
}
