import { lingui } from '@lingui/vite-plugin'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vitest/config'
import { manual } from './scripts/manual.ts'
import { messageMacros } from './scripts/message-macros.ts'
import { notices } from './scripts/notices.ts'
import { offlineCopy } from './scripts/offline-copy.ts'
import { policyTag } from './scripts/policy-tag.ts'
import { sharedWorkers } from './scripts/shared-workers.ts'
import { wardSchema } from './scripts/ward-schema.ts'
import { POLICY_HEADERS } from './src/cli/serve-policy.ts'

export default defineConfig({
  base: './',
  plugins: [messageMacros, lingui(), react(), sharedWorkers, policyTag, notices, manual, wardSchema, offlineCopy],
  // The data of public holidays is one chunk of 1,440 kB, which loads on demand.
  build: { outDir: 'dist/site', chunkSizeWarningLimit: 1600 },
  preview: { headers: POLICY_HEADERS },
  worker: { format: 'es' },
  test: {
    // Only to end a hang: no test is timed.
    testTimeout: 300_000,
    // The default spares a core, which would leave a machine of two with one worker.
    maxWorkers: '100%',
    include: ['src/**/*.test.ts'],
    // Files that share a worker share its modules, loaded and warm.
    isolate: false,
  },
})
