// A ward of 160 nurses with ten years behind it, in Chromium: how quick it is, and what an hour's work leaves in memory.
import { mkdir, writeFile } from 'node:fs/promises'
import { chromium, type Browser, type Locator, type Page } from 'playwright-core'
import { findChromium } from '../scripts/chromium.mjs'
import { wardFileText } from '../src/formats/ward-file'
import { yearsWard } from '../src/testing/years-ward'
import { VIEWPORT, longestTask, open, timeEdits, timeToScreen } from './browser'
import { heapsIn } from './heaps'
import type { Options } from './options'
import { alarm, median, namedTable, table } from './table'

const FILE = '.cache/years.ward.json'
const MOST_MS = { opening: 2000, edit: 50, screen: 300 }
const OPENINGS = 3

/** An hour is 12 rounds of five minutes, each with an edit every six seconds and a solve. Pauses are left out. */
const HOUR = { rounds: 12, edits: 50, solveSeconds: 4 }
const ROUNDS_PER_LOOK = 3
/** From the middle of the hour to its end, by when the caches have had time to fill. */
const MOST_GROWTH = 1.25

export async function benchYears(url: string): Promise<void> {
  await withYears(async (browser) => {
    const print = table('160 nurses with ten years of history, in milliseconds', { What: 34, Time: 8, Target: 0 })
    const check = (what: string, ms: number, most: number): void => {
      print(what, ms, most)
      if (ms > most) alarm(`${what} took ${ms} ms, and the target is ${most}`)
    }
    const [fromFile, fromStore, hours, leave]: number[][] = [[], [], [], []]
    let page: Page | undefined
    while (!page || fromFile.length < OPENINGS) {
      await page?.close()
      const fresh = (page = await visit(browser, url))
      fromFile.push(await timeToScreen(fresh, 'change', () => open(fresh, FILE)))
      await saved(fresh)
      fromStore.push(await timeReload(fresh))
      await saved(fresh)
      hours.push(await timeScreen(fresh, tabOf(fresh, 'Hours'), '.hours-table'))
      leave.push(await timeScreen(fresh, fresh.locator('.choice button', { hasText: 'Leave' }), '.leave-table'))
      await tabOf(fresh, 'Roster').click()
    }
    check('Opening the file', median(fromFile), MOST_MS.opening)
    check('Opening on a reload', median(fromStore), MOST_MS.opening)
    check('Opening the Hours screen', median(hours), MOST_MS.screen)
    check('Opening the year of leave', median(leave), MOST_MS.screen)
    await saved(page)
    check('Key to screen', await timeEdits(page), MOST_MS.edit)
    const account = page.locator('.unfold button', { hasText: 'hours account' })
    await account.click()
    check('Key to screen, with the account', await timeEdits(page), MOST_MS.edit)
    await account.click()
    await startSolving(page)
    check('Key to screen, during a solve', await timeEdits(page), MOST_MS.edit)
    const solving = page
    print('Longest task, solving', (await longestTask(page, () => solving.waitForTimeout(8000))) || 'under 50', '')
    await stopSolving(page)
    for (const [what, ms] of Object.entries(await timeTasks(page))) print(what, ms, '')
  })
}

export async function benchHour(url: string, { seconds = HOUR.solveSeconds }: Options): Promise<void> {
  await withYears(async (browser) => {
    const page = await visit(browser, url)
    await open(page, FILE)
    await saved(page)
    const columns = { Minute: 0, page: 6, solver: 0, proving: 0, advice: 0 }
    const print = namedTable('An hour on that ward: megabytes held by the page and its workers', columns)
    const looks: Record<string, number>[] = []
    for (let round = 1; round <= HOUR.rounds; round++) {
      await workARound(page, round, seconds)
      if (round % ROUNDS_PER_LOOK !== 0) continue
      looks.push(await heapsIn(browser))
      print({ Minute: (60 * round) / HOUR.rounds, ...looks.at(-1) })
    }
    const [middle, end] = [looks[looks.length / 2 - 1], looks[looks.length - 1]]
    for (const [name, held] of Object.entries(end)) {
      if (held > MOST_GROWTH * middle[name] + 10) alarm(`the ${name} grew from ${middle[name]} to ${held} MB`)
    }
  })
}

async function withYears(measure: (browser: Browser) => Promise<void>): Promise<void> {
  await mkdir('.cache', { recursive: true })
  await writeFile(FILE, wardFileText(yearsWard(160, 10)))
  const browser = await chromium.launch({ executablePath: findChromium() })
  try {
    await measure(browser)
  } finally {
    await browser.close()
  }
}

async function visit(browser: Browser, url: string): Promise<Page> {
  const page = await browser.newPage({ viewport: VIEWPORT, serviceWorkers: 'block' })
  page.setDefaultTimeout(120_000)
  await page.goto(new URL('?sample=demo', url).href)
  await saved(page)
  return page
}

/** Shifts and requests along a slant of the grid, an undo, a solve with edits in it, and a look at next month. */
async function workARound(page: Page, round: number, seconds: number): Promise<void> {
  const cursor = page.locator('[data-nurse][tabindex="0"]')
  const enter = async (count: number): Promise<void> => {
    await cursor.focus()
    for (let edit = 0; edit < count; edit++) {
      for (const key of [edit % 3 === 0 ? 'ArrowRight' : 'ArrowDown', '123-'[(edit + round) % 4]])
        await page.keyboard.press(key)
    }
  }
  await cursor.focus()
  // Back to the first of the month, so that the slant stays within it.
  const day = Number((await cursor.getAttribute('data-date'))?.slice(8))
  for (let step = 1; step < day; step++) await page.keyboard.press('ArrowLeft')
  await enter(0.5 * HOUR.edits)
  await page.locator('.toolbar').getByText('Requests', { exact: true }).click()
  await enter(0.3 * HOUR.edits)
  for (const key of ['Control+z', 'Control+y']) await page.keyboard.press(key)
  await startSolving(page)
  await enter(0.2 * HOUR.edits)
  await page.waitForTimeout(1000 * seconds)
  await stopSolving(page)
  if (round % ROUNDS_PER_LOOK === 0) for (const way of ['Next', 'Previous']) await turner(page, way).click()
  // The warnings are worked out once the planner pauses.
  await page.waitForTimeout(2000)
  await saved(page)
}

async function timeTasks(page: Page): Promise<Record<string, number>> {
  const inBar = (name: string): Locator => page.locator('.top-bar button', { hasText: name })
  const time = async (control: Locator): Promise<number> => {
    await saved(page)
    return longestTask(page, () => control.click().then(() => page.waitForTimeout(1000)))
  }
  const times: Record<string, number> = {}
  times['Longest task, undoing a solve'] = await time(inBar('Undo'))
  await inBar('Redo').click()
  await inBar('Publish').click()
  times['Longest task, publishing'] = await time(page.locator('.dialog button', { hasText: /^Publish/ }))
  times['Longest task, turning the month'] = await time(turner(page, 'Next'))
  times['Longest task, Fairness'] = await time(tabOf(page, 'Fairness'))
  await inBar('Export').click()
  times['Longest task, Save file'] = await time(page.locator('[role="menuitem"]', { hasText: 'Save file' }))
  return times
}

/** From the start of the navigation until the grid is painted. */
async function timeReload(page: Page): Promise<number> {
  await page.addInitScript(() => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector('[data-nurse]')) return
      observer.disconnect()
      requestAnimationFrame(() => setTimeout(() => performance.mark('shown')))
    }).observe(document, { subtree: true, childList: true })
  })
  await page.reload()
  const shown = await page.waitForFunction(() => performance.getEntriesByName('shown').at(0)?.startTime)
  await page.locator('[data-nurse="nurse-1"]').first().waitFor()
  return Math.round((await shown.jsonValue()) ?? NaN)
}

/** From the click on `control` until what `shown` selects is painted. */
async function timeScreen(page: Page, control: Locator, shown: string): Promise<number> {
  // The warnings are worked out in the first seconds.
  await page.waitForTimeout(2000)
  const watch = await control.evaluateHandle((element, selector) => {
    const elapsed = new Promise<number>((resolve) => {
      const observe = ({ timeStamp }: Event): void =>
        new MutationObserver((_, observer) => {
          if (!document.querySelector(selector)) return
          observer.disconnect()
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)))
        }).observe(document.body, { subtree: true, childList: true })
      element.addEventListener('click', observe, { once: true })
    })
    return { elapsed }
  }, shown)
  await control.click()
  return Math.round(await watch.evaluate(({ elapsed }) => elapsed))
}

function tabOf(page: Page, name: string): Locator {
  return page.locator('[role="tab"]', { hasText: name })
}

function turner(page: Page, way: string): Locator {
  return page.locator(`.top-bar button[aria-label^="${way}"]`)
}

/** Returns once there is a roster. */
async function startSolving(page: Page): Promise<void> {
  await page.locator('.toolbar button').first().click()
  await page.locator('[data-hard]', { hasText: /penalty/i }).waitFor()
}

async function stopSolving(page: Page): Promise<void> {
  const button = page.locator('.toolbar button').first()
  await button.evaluate((element: HTMLElement) => element.textContent === 'Stop' && element.click())
  await button.getByText('Solve').waitFor()
}

async function saved(page: Page): Promise<void> {
  await page.locator('.saved-state.saved').waitFor()
}
