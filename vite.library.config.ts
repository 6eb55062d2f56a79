import { defineConfig } from 'vite'
import { declarations } from './scripts/declarations.ts'
import { messageMacros } from './scripts/message-macros.ts'
import { notices } from './scripts/notices.ts'

// It imports nothing, not even from Node, so the same files serve Node, a bundler and a worker.
export default defineConfig({
  plugins: [messageMacros, declarations, notices],
  publicDir: false,
  define: { 'process.env.NODE_ENV': '"production"' },
  build: {
    outDir: 'dist/library',
    target: 'es2023',
    minify: false,
    // The compiler takes most of this build's time, as it should.
    rolldownOptions: { checks: { bundlerTimings: false } },
    lib: { entry: 'src/library/index.ts', formats: ['es'], fileName: 'index' },
  },
})
