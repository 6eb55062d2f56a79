// npm runs `prepare` on install, on pack and for `npx` in the checkout. None of them should wait for a needless build.
import { execSync } from 'node:child_process'
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'

const BUILT = ['dist/site/offline.js', 'dist/cli/wardroster.js', 'dist/library/index.js']

// Folders count too, since a deleted file shows only in its folder's time.
const sources = [
  ...readdirSync('.').filter((name) =>
    /^(index\.html|LICENSE|package.*\.json|tsconfig.*|(vite|lingui)\..*)$/.test(name),
  ),
  ...['src', 'public', 'docs', 'scripts'].flatMap((folder) => [
    folder,
    ...readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
  ]),
]

/** @type {(path: string) => number} */
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0

if (Math.max(...sources.map(changedAt)) >= Math.min(...BUILT.map(changedAt))) {
  // Standard output belongs to the command that asked, such as `npm pack --json`.
  execSync('npm run --silent build', { stdio: ['ignore', 'ignore', 'inherit'] })
}
