import { chmodSync, copyFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { defineConfig, type Plugin } from 'vite'

const ENTRY = 'wardroster.js'

const executable: Plugin = {
  name: 'executable',
  writeBundle: ({ dir = '.' }) => chmodSync(join(dir, ENTRY), 0o755),
}

/** HiGHS looks for its WebAssembly beside its script. */
const highs: Plugin = {
  name: 'highs',
  writeBundle: ({ dir = '.' }) =>
    copyFileSync(createRequire(import.meta.url).resolve('highs/runtime'), join(dir, 'highs.wasm')),
}

// Dependencies are bundled, because loading them file by file would take much of a short `--seconds`.
export default defineConfig({
  plugins: [executable, highs],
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
