import { defineConfig } from '@playwright/test'
import { findChromium } from './scripts/chromium.mjs'

const PORT = Number(process.env.WARDROSTER_TEST_PORT ?? 4183)

// The tests run on the production build, which `npm run test:e2e` makes first.
export default defineConfig({
  testDir: 'e2e',
  // A solve takes a core to itself.
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${PORT}`,
    viewport: { width: 1366, height: 768 },
    locale: 'en-GB',
    launchOptions: { executablePath: findChromium() },
  },
  webServer: { command: `npx vite preview --host 127.0.0.1 --port ${PORT} --strictPort`, port: PORT },
})
