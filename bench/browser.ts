// How the editor feels in Chromium, timed inside the page so that the driver's own delays do not count.
import { basename } from 'node:path'
import { chromium, type Page } from 'playwright-core'
import { findChromium } from '../scripts/chromium.mjs'

export interface BrowserFigures {
  readonly ward: string
  /** From the click on Solve to the frame that shows a roster with no shift unfilled. */
  readonly firstRosterMs: number
  /** From a key press during the solve to the frame that shows it: the median of several. */
  readonly editMs: number
  /** From Solve to the end of a drag. Chromium reports no task under 50 ms, so 0 means that there was none longer. */
  readonly longestTaskMs: number
}

const SAMPLES = ['demo', 'dutch-icu']
const EDITS = 7
const PAUSE_MS = 300

/** `url` serves the production build; `files` are opened as she would, through the Open button. */
export async function measureBrowser(url: string, files: string[]): Promise<BrowserFigures[]> {
  const browser = await chromium.launch({ executablePath: findChromium() })
  const wards = [...SAMPLES.map((sample) => ({ sample, file: '' })), ...files.map((file) => ({ sample: 'demo', file }))]
  try {
    const figures: BrowserFigures[] = []
    for (const { sample, file } of wards) {
      const page = await browser.newPage({ viewport: { width: 1366, height: 768 } })
      await page.goto(new URL(`?sample=${sample}`, url).href)
      if (file) await open(page, file)
      await page.getByText('Saved on this computer').waitFor()
      figures.push({ ward: file ? basename(file) : sample, ...(await measure(page)) })
      await page.close()
    }
    return figures
  } finally {
    await browser.close()
  }
}

async function open(page: Page, file: string): Promise<void> {
  const button = page.getByRole('button', { name: 'Open', exact: true })
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button.click()])
  await chooser.setFiles(file)
  await page.waitForURL(({ search }) => search === '')
}

async function measure(page: Page): Promise<Omit<BrowserFigures, 'ward'>> {
  await page.waitForTimeout(PAUSE_MS)
  // Found before the clock starts: a search by role is a long task of the driver's own.
  const solve = await page.getByRole('button', { name: 'Solve', exact: true }).elementHandle()
  const tasks = await page.evaluateHandle(() => {
    const durations = [0]
    new PerformanceObserver((list) => durations.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: 'longtask',
    })
    return durations
  })

  const firstRosterMs = await timeToScreen(page, 'click', async () => solve?.click())
  const edits: number[] = []
  const cursor = page.locator('[data-nurse][tabindex="0"]')
  await cursor.focus()
  for (let edit = 0; edit < EDITS; edit++) {
    if ((await solve?.textContent()) === 'Solve') await page.keyboard.press('Control+Enter')
    for (const key of ['ArrowRight', 'ArrowDown']) await page.keyboard.press(key)
    await page.waitForTimeout(PAUSE_MS)
    // A key that changes the cell even if it is locked: a day off for a shift, the first shift for a day off.
    const key = (await cursor.getAttribute('data-code')) ? '-' : '1'
    edits.push(await timeToScreen(page, 'keydown', () => page.keyboard.press(key)))
  }
  for (const key of ['Space', 'ArrowUp', 'Enter']) await page.keyboard.press(key)
  await page.waitForTimeout(PAUSE_MS)

  const editMs = edits.sort((a, b) => a - b)[Math.floor(EDITS / 2)]
  return { firstRosterMs, editMs, longestTaskMs: Math.max(...(await tasks.jsonValue())) }
}

/** From the event that `act` causes until its effect is painted: a full roster for a click, a cell for a key. */
async function timeToScreen(page: Page, type: 'click' | 'keydown', act: () => Promise<void>): Promise<number> {
  const watch = await page.evaluateHandle((eventType) => {
    const elapsed = new Promise<number>((resolve, reject) => {
      setTimeout(() => reject(new Error('Nothing was shown within a minute.')), 60_000)
      addEventListener(
        eventType,
        ({ timeStamp }) => {
          const observer = new MutationObserver(() => {
            const status = document.querySelector('[role="status"]')?.textContent ?? ''
            if (eventType === 'click' && /unfilled|Not solved/.test(status)) return
            observer.disconnect()
            requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)))
          })
          observer.observe(document.body, { subtree: true, attributeFilter: ['data-code', 'data-locked'] })
        },
        { capture: true, once: true },
      )
    })
    return { elapsed }
  }, type)
  await act()
  return Math.round(await watch.evaluate(({ elapsed }) => elapsed))
}
