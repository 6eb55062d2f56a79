import { defineConfig } from 'vite'
import { messageMacros } from './scripts/message-macros.ts'

// The benchmark measures bundled code, as users run it.
export default defineConfig({
  plugins: [messageMacros],
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: ['comlink'] },
  build: {
    ssr: true,
    outDir: '.cache/bench',
    target: 'node20',
    rolldownOptions: {
      external: ['or-tools-wasm/cp-sat'],
      input: {
        main: 'bench/main.ts',
        'run-one': 'bench/run-one.ts',
        'proving-thread': 'src/workers/proving.thread.ts',
      },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
})
