// Makes sure that the browser tests have a Chromium and, if one can be had, a Firefox.
import { execSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { findChromium } from './chromium.mjs'
import { findFirefox } from './firefox.mjs'

/** Ubuntu has apt too, but its browsers are snaps, which Playwright cannot drive. */
function isRootOnDebian() {
  const release = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : ''
  return process.getuid?.() === 0 && /^ID="?debian"?$/m.test(release)
}

/**
 * @param {string} name
 * @param {string} debianPackage
 */
function install(name, debianPackage) {
  const command = isRootOnDebian()
    ? `apt-get update && apt-get install --yes --no-install-recommends ${debianPackage} fonts-liberation`
    : `npx playwright install --no-shell ${name.toLowerCase()}`
  console.error(`No ${name} was found. Running: ${command}`)
  try {
    execSync(command, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } })
  } catch {
    // The installer has said why; what to do about it follows.
  }
}

if (!findChromium()) install('Chromium', 'chromium-headless-shell')
if (!findChromium()) {
  console.error('Chromium could not be installed. Install it or Chrome, or set WARDROSTER_CHROMIUM to its path.')
  process.exit(1)
}

if (!findFirefox()) install('Firefox', 'firefox-esr')
if (!findFirefox()) {
  console.error('Firefox could not be installed, so its test is skipped. Set WARDROSTER_FIREFOX to its path.')
}
