// Whatever happens to the browser, nothing that was shown as saved is lost.
import type { Page } from '@playwright/test'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { seriousFindings } from './axe'
import { Editor, expect, test } from './editor'
import type { Guard } from './guard'

test('a killed browser loses nothing that was shown as saved', async ({
  playwright,
  launchOptions,
  baseURL,
  guard,
}) => {
  const profile = mkdtempSync(join(tmpdir(), 'wardroster-'))
  const start = async () => {
    const context = await playwright.chromium.launchPersistentContext(profile, { ...launchOptions, baseURL })
    await guard.watch(context)
    const editor = new Editor(await context.newPage())
    await editor.visit()
    return { context, editor }
  }
  const { context, editor } = await start()
  const session = await context.browser()?.newBrowserCDPSession()
  await editor.startSolving()
  await editor.stop()
  const processes = (await session?.send('SystemInfo.getProcessInfo'))?.processInfo ?? []
  await editor.type('eva', 10, 'n')
  await editor.expectSaved()
  const saved = await editor.roster()
  const closed = context.waitForEvent('close')
  for (const { id } of processes.toReversed()) process.kill(id, 'SIGKILL')
  await closed

  const again = await start()
  expect(await again.editor.roster()).toBe(saved)
  await again.context.close()
  rmSync(profile, { recursive: true, maxRetries: 3 })
})

test('a full store says so, offers the file, and saves by itself once there is room', async ({
  editor,
  page,
  baseURL,
}) => {
  const session = await page.context().newCDPSession(page)
  const { origin } = new URL(baseURL ?? '')
  // Chromium asks for the quota only when it has used up what it was last promised.
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 150_000 })
  await editor.visit()
  await editor.type('eva', 10, 'n')
  await editor.expectSaved()
  await page.evaluate(fillStorage)
  await editor.startSolving()
  await editor.stop()
  await editor.type('eva', 11, 'n')
  await expect(page.getByRole('alert')).toContainText('storage is full')
  await expect(editor.button('Not saved')).toBeVisible()
  const [file] = await Promise.all([page.waitForEvent('download'), editor.button('Save file').click()])
  expect(JSON.parse(readFileSync(await file.path(), 'utf8'))).toMatchObject({
    cells: { eva: { '2027-02-10': { code: 'N' }, '2027-02-11': { code: 'N' } } },
  })

  const other = new Editor(await page.context().newPage())
  await other.visit()
  await expect(other.cell('eva', 10)).toHaveAttribute('data-code', 'N')
  await other.page.close()

  await session.send('Storage.overrideQuotaForOrigin', { origin })
  await editor.expectSaved()
  const saved = await editor.roster()
  await page.reload()
  await expect.poll(() => editor.roster()).toBe(saved)
})

test('a store that is forbidden is never called saved, and the editor still works', async ({ editor, page }) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException('Access is denied.', 'SecurityError')
    }
    IDBFactory.prototype.open = refuse
    Object.defineProperty(window, 'localStorage', { get: refuse })
  })
  await editor.visit()
  await expect(page.getByRole('alert')).toContainText('does not allow Wardroster to store anything')
  await editor.type('eva', 10, 'd')
  await expect(editor.cell('eva', 10)).toHaveAttribute('data-code', 'D')
  await expect(editor.button('Not saved')).toBeVisible()
  await expect(editor.button('Save file')).toBeVisible()
  expect(await seriousFindings(page, '.persistence-bar')).toEqual([])
})

test('a damaged record is mended from its spare or a snapshot, is told, and is kept', async ({ editor, page }) => {
  await editor.visit()
  await editor.type('eva', 10, 'n')
  await editor.expectSaved()
  await damage(page, ['parts'])
  await page.reload()
  await expect(page.getByRole('alert')).toContainText('was damaged. Its spare copy is open, and nothing was lost.')
  await expect(editor.cell('eva', 10)).toHaveAttribute('data-code', 'N')
  await editor.expectSaved()
  await expect.poll(() => page.evaluate(countSnapshots)).toBe(2)

  await damage(page, ['parts', 'spares'])
  await page.reload()
  await expect(page.getByRole('alert')).toContainText('was damaged. Its last good snapshot is open')
  await expect(editor.cell('eva', 10)).toHaveAttribute('data-code', 'N')
  await editor.button('Saved on this computer').click()
  const [kept] = await Promise.all([page.waitForEvent('download'), editor.button('Download it').last().click()])
  expect(readFileSync(await kept.path(), 'utf8')).toContain('{damaged')
})

test('clearing the browser’s data under the open page does not take the ward', async ({ editor, page, guard }) => {
  await editor.visit()
  await editor.type('eva', 10, 'n')
  await editor.expectSaved()
  await clearData(page, guard)
  await editor.expectSaved()
  await page.reload()
  await expect(editor.cell('eva', 10)).toHaveAttribute('data-code', 'N')
})

test('workers that start after the browser’s data was cleared are not taken for dead', async ({
  editor,
  page,
  guard,
}) => {
  await editor.visit()
  await editor.expectSaved()
  await expect.poll(() => page.workers().length).toBeGreaterThan(0)
  await clearData(page, guard)
  const earlier = page.workers()
  guard.allowErrors(/planted/)
  await Promise.allSettled(earlier.map((worker) => worker.evaluate(() => reportError(new Error('planted')))))
  await expect.poll(() => page.workers().filter((worker) => earlier.includes(worker))).toHaveLength(0)
  await editor.solveUntilValid()
})

/** Ends when the page has made its store again. */
async function clearData(page: Page, guard: Guard) {
  // A read that is under way is cut off.
  guard.allowErrors(/Force close delete origin/)
  const session = await page.context().newCDPSession(page)
  await session.send('Storage.clearDataForOrigin', { origin: new URL(page.url()).origin, storageTypes: 'all' })
  // Chromium may never answer a question that is put to it while it clears.
  const listStores = () => Promise.race([indexedDB.databases(), new Promise((giveUp) => setTimeout(giveUp, 1000, []))])
  await expect.poll(() => page.evaluate(listStores)).toHaveLength(1)
}

async function damage(page: Page, stores: string[]) {
  await page.evaluate(async (names) => {
    const opening = indexedDB.open('wardroster store')
    await new Promise((resolve) => (opening.onsuccess = resolve))
    const transaction = opening.result.transaction(names, 'readwrite')
    for (const name of names) transaction.objectStore(name).put('{damaged', ['sample demo', 'cells 2027 eva'])
    await new Promise((resolve) => (transaction.oncomplete = resolve))
  }, stores)
}

async function countSnapshots() {
  const opening = indexedDB.open('wardroster store')
  await new Promise((resolve) => (opening.onsuccess = resolve))
  const counting = opening.result.transaction('snapshots').objectStore('snapshots').count()
  await new Promise((resolve) => (counting.onsuccess = resolve))
  return counting.result
}

/** Writes to a database of its own until the browser refuses even a little. */
async function fillStorage() {
  const opening = indexedDB.open('ballast')
  opening.onupgradeneeded = () => opening.result.createObjectStore('bytes', { autoIncrement: true })
  await new Promise((resolve) => (opening.onsuccess = resolve))
  for (let size = 32_768; size >= 256;) {
    const transaction = opening.result.transaction('bytes', 'readwrite')
    transaction.objectStore('bytes').add(crypto.getRandomValues(new Uint8Array(size)))
    const fits = await new Promise((resolve) => {
      transaction.oncomplete = () => resolve(true)
      transaction.onabort = () => resolve(false)
    })
    if (!fits) size /= 2
  }
}
