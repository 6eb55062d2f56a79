// Makes the pictures of the README and the guide from the production build.
import { chromium } from 'playwright-core'
import { preview } from 'vite'
import { findChromium } from './chromium.mjs'

const server = await preview({ preview: { host: '127.0.0.1', port: 0 } })
const browser = await chromium.launch({ executablePath: findChromium() })
const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en-GB' })

/** @type {(name: string) => import('playwright-core').Locator} */
const button = (name) => page.getByRole('button', { name, exact: true })

/** @type {(nurse: string, day: number) => import('playwright-core').Locator} */
const cell = (nurse, day) => page.locator(`[data-nurse="${nurse}"][data-date="2027-02-${day}"]`)

/** @param {string} name */
async function picture(name) {
  await page.getByText('Saved on this computer').waitFor()
  await page.screenshot({ path: `docs/images/${name}.png`, animations: 'disabled' })
}

try {
  await page.goto(`${server.resolvedUrls?.local[0]}?sample=demo`)
  await page.getByRole('tab', { name: 'Rules' }).click()
  await button('Add a rule').waitFor()
  await picture('rules')

  await page.getByRole('tab', { name: 'Roster' }).click()
  await button('Requests').click()
  await cell('eva', 13).click()
  await page.keyboard.press('Shift+ArrowRight')
  await page.keyboard.press('0')
  await picture('requests')
  await button('Undo').click()
  await page.reload()

  await button('Solve').click()
  await button('Stop').waitFor()
  await button('Solve').waitFor({ timeout: 120_000 })
  await picture('editor')

  const late = page.locator('[data-date="2027-02-16"][data-code="L"]')
  await late.first().hover()
  await page.mouse.down()
  await late.last().hover()
  await picture('dragging')
  await page.keyboard.press('Escape')
  await page.mouse.up()

  // The roster differs from run to run, and some of its shifts nobody can take.
  for (const shift of await page.locator('[data-date^="2027-02-1"][data-code="L"]').all()) {
    await shift.click()
    await button('Sick call…').click()
    await page.getByText('Who cannot, and why').waitFor()
    if (await page.getByText('Nobody can take it').isHidden()) break
    await button('Close').click()
  }
  await picture('sick-call')
} finally {
  await browser.close()
  await server.close()
}
