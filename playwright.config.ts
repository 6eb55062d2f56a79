import { resolve } from 'node:path'
import { defineConfig } from '@playwright/test'
import { findChromium } from './scripts/chromium.mjs'
import { findFirefox } from './scripts/firefox.mjs'

const PORT = Number(process.env.WARDROSTER_TEST_PORT ?? 4183)
/** `npm run test:long` sets it, and adds the tours and stories that repeat others under new conditions. */
const IS_LONG = process.env.WARDROSTER_LONG === '1'
const firefox = findFirefox()

// The tests run on the production build, which `npm run test:e2e` makes first.
export default defineConfig({
  testDir: 'e2e',
  tsconfig: 'e2e/tsconfig.playwright.json',
  // Each solve wants a core to itself.
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${PORT}`,
    viewport: { width: 1366, height: 768 },
    locale: 'en-GB',
  },
  projects: [
    {
      name: 'chromium',
      grepInvert: IS_LONG ? /@firefox/ : /@firefox|@long/,
      use: { launchOptions: { executablePath: findChromium() } },
    },
    {
      name: 'firefox',
      // Any other test can be tried there, with WARDROSTER_FIREFOX_TESTS=all.
      grep: process.env.WARDROSTER_FIREFOX_TESTS === 'all' ? undefined : /@firefox/,
      use: {
        browserName: 'firefox',
        channel: firefox?.channel,
        launchOptions: {
          executablePath: firefox?.executablePath,
          downloadsPath: resolve('test-results/firefox-downloads'),
        },
      },
    },
  ],
  webServer: { command: `npx vite preview --host 127.0.0.1 --port ${PORT} --strictPort`, port: PORT },
})
