// Makes sure that the browser tests have a Chromium.
import { execSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { findChromium } from './chromium.mjs'

/** @param {string} command */
function run(command) {
  console.error(`No Chromium was found. Running: ${command}`)
  execSync(command, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } })
}

/** Ubuntu has apt too, but its Chromium is a snap, which Playwright cannot drive. */
function isRootOnDebian() {
  const release = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : ''
  return process.getuid?.() === 0 && /^ID="?debian"?$/m.test(release)
}

if (!findChromium()) {
  try {
    if (isRootOnDebian())
      run('apt-get update && apt-get install --yes --no-install-recommends chromium fonts-liberation')
    else run('npx playwright install --no-shell chromium')
  } catch {
    // The installer has said why; what to do about it follows.
  }
  if (!findChromium()) {
    console.error('Chromium could not be installed. Install it or Chrome, or set WARDROSTER_CHROMIUM to its path.')
    process.exitCode = 1
  }
}
