import { existsSync } from 'node:fs'
import { firefox } from 'playwright-core'

const USUAL_PLACES = [
  '/usr/lib/firefox-esr/firefox-esr',
  '/usr/lib/firefox/firefox',
  '/usr/lib64/firefox/firefox',
  '/opt/firefox/firefox',
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
]

/**
 * The Firefox that the tests drive: the one named by WARDROSTER_FIREFOX, else Playwright's own, else the system's.
 * Playwright's own is patched. Any other is driven over WebDriver BiDi, which the channel asks for.
 * @returns {{ executablePath: string, channel?: string } | undefined}
 */
export function findFirefox() {
  const named = process.env.WARDROSTER_FIREFOX
  if (named && !existsSync(named)) throw new Error(`WARDROSTER_FIREFOX names ${named}, which does not exist.`)
  if (!named && existsSync(firefox.executablePath())) return { executablePath: firefox.executablePath() }
  const executablePath = named || USUAL_PLACES.find((path) => existsSync(path))
  return executablePath ? { executablePath, channel: 'moz-firefox' } : undefined
}
