import react from '@vitejs/plugin-react'
import { defineConfig } from 'vitest/config'
import { policyTag } from './scripts/policy-tag.ts'
import { POLICY_HEADERS } from './src/cli/serve-policy.ts'

export default defineConfig({
  base: './',
  plugins: [react(), policyTag],
  build: { outDir: 'dist/site' },
  preview: { headers: POLICY_HEADERS },
  worker: { format: 'es' },
  test: { include: ['src/**/*.test.ts'], testTimeout: 60_000 },
})
