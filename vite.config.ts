import react from '@vitejs/plugin-react'
import { defineConfig } from 'vitest/config'
import { manual } from './scripts/manual.ts'
import { notices } from './scripts/notices.ts'
import { offlineCopy } from './scripts/offline-copy.ts'
import { policyTag } from './scripts/policy-tag.ts'
import { sharedWorkers } from './scripts/shared-workers.ts'
import { POLICY_HEADERS } from './src/cli/serve-policy.ts'

export default defineConfig({
  base: './',
  plugins: [react(), sharedWorkers, policyTag, notices, manual, offlineCopy],
  build: { outDir: 'dist/site' },
  preview: { headers: POLICY_HEADERS },
  worker: { format: 'es' },
  test: { include: ['src/**/*.test.ts'], testTimeout: 60_000 },
})
