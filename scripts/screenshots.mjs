// Makes the README's picture from the production build.
import { chromium } from 'playwright-core'
import { preview } from 'vite'
import { findChromium } from './chromium.mjs'

const server = await preview({ preview: { host: '127.0.0.1' } })
const browser = await chromium.launch({ executablePath: findChromium() })
try {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en-GB' })
  await page.goto(`${server.resolvedUrls?.local[0]}?sample=demo`)
  await page.getByRole('button', { name: 'Solve', exact: true }).click()
  await page.getByText(/Finished|best possible/).waitFor({ timeout: 120_000 })
  await page.getByText('Saved on this computer').waitFor()
  await page.screenshot({ path: 'docs/images/editor.png' })
} finally {
  await browser.close()
  await server.close()
}
