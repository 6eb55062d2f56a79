// Puts the library's .d.ts files beside its code.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Plugin } from 'vite'

const ROOT = join(import.meta.dirname, '..')
const COMPILER = join(ROOT, 'node_modules/typescript/bin/tsc')

export const declarations: Plugin = {
  name: 'declarations',
  generateBundle() {
    const folder = mkdtempSync(join(tmpdir(), 'wardroster-types-'))
    try {
      const project = join(ROOT, 'tsconfig.library.json')
      execFileSync(process.execPath, [COMPILER, '--project', project, '--outDir', folder], { stdio: ['ignore', 2, 2] })
      for (const fileName of readdirSync(join(folder, 'library'))) {
        // Node's own way of resolving modules wants the extension.
        const source = readFileSync(join(folder, 'library', fileName), 'utf8').replace(/(from '\.\/[\w-]+)'/g, "$1.js'")
        this.emitFile({ type: 'asset', fileName, source })
      }
    } finally {
      rmSync(folder, { recursive: true, force: true })
    }
  },
}
