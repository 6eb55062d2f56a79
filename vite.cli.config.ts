import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { defineConfig, type Plugin } from 'vite'
import { messageMacros } from './scripts/message-macros.ts'
import { notices } from './scripts/notices.ts'

const ENTRY = 'wardroster.js'

const executable: Plugin = {
  name: 'executable',
  writeBundle: ({ dir = '.' }) => chmodSync(join(dir, ENTRY), 0o755),
}

// Dependencies are bundled, because loading them file by file would take much of a short `--seconds`.
export default defineConfig({
  plugins: [messageMacros, executable, notices],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: {
      input: { wardroster: 'src/cli/main.ts', 'proving-thread': 'src/workers/proving.thread.ts' },
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
})
