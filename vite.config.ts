import react from '@vitejs/plugin-react'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  base: './',
  plugins: [react()],
  build: { outDir: 'dist/site' },
  // HiGHS imports Node's modules only when it runs in Node.
  worker: { format: 'es', rolldownOptions: { external: [/^node:/] } },
  test: { include: ['src/**/*.test.ts'], testTimeout: 60_000 },
})
