import { existsSync } from 'node:fs'
import { chromium } from 'playwright-core'

const USUAL_PLACES = [
  // The same engine with no toolbars to draw, which saves a fifth of the tests' time.
  '/usr/bin/chromium-headless-shell',
  '/usr/bin/chromium',
  '/usr/lib/chromium/chromium',
  '/usr/bin/google-chrome',
  '/opt/google/chrome/chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
]

/**
 * The browser that the tests drive: the one named by WARDROSTER_CHROMIUM, else Playwright's own, else the system's.
 * @returns {string | undefined}
 */
export function findChromium() {
  const named = process.env.WARDROSTER_CHROMIUM
  if (named && !existsSync(named)) throw new Error(`WARDROSTER_CHROMIUM names ${named}, which does not exist.`)
  return named || [chromium.executablePath(), ...USUAL_PLACES].find((path) => existsSync(path))
}
