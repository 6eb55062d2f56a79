// How the editor feels in Chromium, timed inside the page so that the driver's own delays do not count.
import { basename } from 'node:path'
import { chromium, type Page } from 'playwright-core'
import { claimCores } from '../e2e/cores'
import { findChromium } from '../scripts/chromium.mjs'
import { median, table } from './table'
import { publicFile } from './wards'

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
const LARGE_WARDS = ['Instance13.txt', 'Instance20.txt', 'Instance22.txt', 'Instance24.txt']
const LARGE_SOLVE_MS = 20_000
const WHEEL_TURNS = 20
const EDITS = 7
const PAUSE_MS = 300
/** For the saving of what went before. */
const SETTLING_MS = 1000
export const VIEWPORT = { width: 1366, height: 768 }

/** `url` serves the production build; `files` are opened through the Open button. `cores` is what the solver is told. */
export async function measureBrowser(url: string, files: string[], cores?: number): Promise<BrowserFigures[]> {
  const browser = await chromium.launch({ executablePath: findChromium() })
  const wards = [...SAMPLES.map((sample) => ({ sample, file: '' })), ...files.map((file) => ({ sample: 'demo', file }))]
  try {
    const figures: BrowserFigures[] = []
    for (const { sample, file } of wards) {
      const page = await browser.newPage({ viewport: VIEWPORT, serviceWorkers: 'block' })
      if (cores) await claimCores(page, cores)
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

/** From the click on Solve until the status line gives the proof, in a fresh page each time. */
export async function secondsToProof(url: string, file: string, runs: number): Promise<number[]> {
  const browser = await chromium.launch({ executablePath: findChromium() })
  try {
    const seconds: number[] = []
    while (seconds.length < runs) {
      const page = await browser.newPage({ viewport: VIEWPORT, serviceWorkers: 'block' })
      await page.goto(new URL('?sample=demo', url).href)
      await open(page, file)
      await page.getByText('Saved on this computer').waitFor()
      await page.waitForTimeout(SETTLING_MS)
      await page.getByRole('button', { name: 'Solve', exact: true }).click()
      const began = performance.now()
      const isProven = (): boolean => /best possible/.test(document.querySelector('[role="status"]')?.textContent ?? '')
      await page.waitForFunction(isProven, null, { polling: 50, timeout: 60_000 })
      seconds.push((performance.now() - began) / 1000)
      await page.close()
    }
    return seconds
  } finally {
    await browser.close()
  }
}

/** Prints its own table. The keys and the scrolling come after a stretch of solving, on a grid full of shifts. */
export async function benchLargeWards(url: string): Promise<void> {
  const files = LARGE_WARDS.flatMap((name) => publicFile(name) ?? [])
  if (files.length === 0) return
  const columns = {
    Ward: 16,
    Opening: 0,
    'Edit on screen': 0,
    'Longest task, scrolling': 0,
    'Longest task, solving': 0,
  }
  const print = table('Large wards in Chromium, in milliseconds', columns)
  const browser = await chromium.launch({ executablePath: findChromium() })
  try {
    for (const file of files) {
      const page = await browser.newPage({ viewport: VIEWPORT, serviceWorkers: 'block' })
      await page.goto(new URL('?sample=demo', url).href)
      await page.getByText('Saved on this computer').waitFor()
      const openingMs = await timeToScreen(page, 'change', () => open(page, file))
      await page.getByText('Saved on this computer').waitFor()
      const solvingMs = await longestTask(page, () => solveAWhile(page))
      const editMs = await timeEdits(page)
      const scrollingMs = await longestTask(page, () => scrollAbout(page))
      print(basename(file), openingMs, editMs, scrollingMs || 'under 50', solvingMs || 'under 50')
      await page.close()
    }
  } finally {
    await browser.close()
  }
}

export async function open(page: Page, file: string): Promise<void> {
  const button = page.getByRole('button', { name: 'Open', exact: true })
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button.click()])
  await chooser.setFiles(file)
  await page.waitForURL(({ search }) => search === '')
}

async function measure(page: Page): Promise<Omit<BrowserFigures, 'ward'>> {
  // Found before the clock starts: a search by role is a long task of the driver's own.
  const solve = await page.getByRole('button', { name: 'Solve', exact: true }).elementHandle()
  let [firstRosterMs, editMs] = [0, 0]
  const longestTaskMs = await longestTask(page, async () => {
    firstRosterMs = await timeToScreen(page, 'click', async () => solve?.click())
    editMs = await timeEdits(page, async () => {
      if ((await solve?.textContent()) === 'Solve') await page.keyboard.press('Control+Enter')
    })
    for (const key of ['Space', 'ArrowUp', 'Enter']) await page.keyboard.press(key)
  })
  return { firstRosterMs, editMs, longestTaskMs }
}

async function solveAWhile(page: Page): Promise<void> {
  const button = page.locator('.toolbar button').first()
  await button.click()
  await page.waitForFunction(
    () => !document.querySelector('[role="status"]')?.textContent.includes('Not solved'),
    null,
    { polling: PAUSE_MS, timeout: 120_000 },
  )
  await page.waitForTimeout(LARGE_SOLVE_MS)
  if ((await button.textContent()) === 'Stop') await button.click()
  await button.getByText('Solve').waitFor()
}

async function scrollAbout(page: Page): Promise<void> {
  await page.mouse.move(VIEWPORT.width / 2, VIEWPORT.height / 2)
  for (const [across, down] of [
    [0, 100],
    [100, 0],
  ]) {
    for (let turn = 0; turn < WHEEL_TURNS; turn++) {
      await page.mouse.wheel(across, down)
      await page.waitForTimeout(30)
    }
  }
}

export async function timeEdits(page: Page, beforeEach?: () => Promise<void>): Promise<number> {
  const edits: number[] = []
  const cursor = page.locator('[data-nurse][tabindex="0"]')
  await cursor.focus()
  for (let edit = 0; edit < EDITS; edit++) {
    await beforeEach?.()
    for (const key of ['ArrowRight', 'ArrowDown']) await page.keyboard.press(key)
    await page.waitForTimeout(PAUSE_MS)
    // A key that changes the cell even if it is locked: a day off for a shift, the first shift for a day off.
    const key = (await cursor.getAttribute('data-code')) ? '-' : '1'
    edits.push(await timeToScreen(page, 'keydown', () => page.keyboard.press(key)))
  }
  return median(edits)
}

export async function longestTask(page: Page, act: () => Promise<void>): Promise<number> {
  await page.waitForTimeout(SETTLING_MS)
  const tasks = await page.evaluateHandle(() => {
    const durations = [0]
    new PerformanceObserver((list) => durations.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: 'longtask',
    })
    return durations
  })
  await act()
  await page.waitForTimeout(PAUSE_MS)
  return Math.round(Math.max(...(await tasks.jsonValue())))
}

/** From the event that `act` causes until its effect is painted: a full roster for a click, a cell for a key, a grid for a file. */
export async function timeToScreen(
  page: Page,
  type: 'click' | 'keydown' | 'change',
  act: () => Promise<void>,
): Promise<number> {
  const watch = await page.evaluateHandle((eventType) => {
    const elapsed = new Promise<number>((resolve, reject) => {
      setTimeout(() => reject(new Error('Nothing was shown within a minute.')), 60_000)
      addEventListener(
        eventType,
        ({ timeStamp }) => {
          const grid = document.querySelector('[role="grid"]')
          const observer = new MutationObserver(() => {
            const status = document.querySelector('[role="status"]')?.textContent ?? ''
            if (eventType === 'click' && /unfilled|Not solved/.test(status)) return
            if (eventType === 'change' && grid?.isConnected) return
            observer.disconnect()
            requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)))
          })
          observer.observe(document.body, {
            subtree: true,
            childList: eventType === 'change',
            attributeFilter: ['data-code', 'data-locked'],
          })
        },
        { capture: true, once: true },
      )
    })
    return { elapsed }
  }, type)
  await act()
  return Math.round(await watch.evaluate(({ elapsed }) => elapsed))
}
