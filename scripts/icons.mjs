// Draws the icons of the installed editor from public/icon.svg.
import { readFileSync } from 'node:fs'
import { chromium } from 'playwright-core'
import { findChromium } from './chromium.mjs'

const svg = readFileSync('public/icon.svg', 'utf8')
const ruleInputs = /fill="([^"]+)"/.exec(svg)?.[1]
const ICONS = [
  { name: 'icon-192', size: 192, style: '' },
  { name: 'icon-512', size: 512, style: '' },
  // The system cuts its own shape out of this one, and may keep only a circle of four fifths.
  { name: 'icon-maskable', size: 512, style: `padding: 10%; background: ${ruleInputs}` },
]

const browser = await chromium.launch({ executablePath: findChromium() })
try {
  for (const { name, size, style } of ICONS) {
    const page = await browser.newPage({ viewport: { width: size, height: size } })
    await page.setContent(`<body style="margin: 0; display: grid; ${style}">${svg}</body>`)
    await page.screenshot({ path: `public/${name}.png`, omitBackground: true })
  }
} finally {
  await browser.close()
}
