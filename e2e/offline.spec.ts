import type { Page } from '@playwright/test'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { seriousFindings } from './axe'
import { Editor, expect, test as base } from './editor'
import { withStaticHost, type StaticHost } from './static-host'

const test = base.extend<{ host: StaticHost }>({
  serviceWorkers: 'allow',
  host: ({}, run) => withStaticHost(run),
  baseURL: ({ host }, run) => run(host.url),
})

async function visitOnce(page: Page, sample = 'demo') {
  await page.goto(`./?sample=${sample}`)
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated')
}

const offerOn = (page: Page) => page.getByRole('region', { name: 'New version' })
const copiesIn = (page: Page) => page.evaluate(async () => (await caches.keys()).length)
const scriptOf = (page: Page) => page.locator('script[type=module]').getAttribute('src')

test('after one visit the planner works with no network: screens, samples, solving, Excel out and in', async ({
  editor,
  page,
  context,
  host,
}) => {
  await visitOnce(page)
  await editor.type('eva', 10, 'd')
  await expect(page.getByText('Saved on this computer')).toBeVisible()
  const session = await context.newCDPSession(page)
  expect((await session.send('Page.getAppManifest')).errors).toEqual([])
  await session.send('Network.clearBrowserCache')
  host.stop()
  await context.setOffline(true)

  await page.reload()
  await expect(editor.cell('eva', 10)).toHaveAttribute('data-code', 'D')
  for (const tab of await page.getByRole('tab').all()) {
    await tab.click()
    await expect(page.getByRole('tabpanel').getByRole('main')).toBeVisible()
  }
  await page.goto('./?sample=twelve-hour')
  await editor.expectWard('Twelve-hour shifts')
  await editor.solveUntilValid()

  await editor.button('Export').click()
  await page.getByRole('menuitem', { name: 'Excel workbook' }).click()
  const [download] = await Promise.all([page.waitForEvent('download'), editor.button('Download').click()])
  const workbook = test.info().outputPath('roster.xlsx')
  await download.saveAs(workbook)
  await editor.open(workbook)
  await expect(page.getByRole('grid', { name: 'Your sheet' })).toBeVisible()
  await editor.button('Cancel').click()

  await editor.press('?')
  const licences = page.getByRole('link', { name: 'Licences' })
  expect(await licences.evaluate(async ({ href }: HTMLAnchorElement) => (await fetch(href)).text())).toContain('xlsx')
})

test('an update waits, and the page keeps working when another tab takes it', async ({
  editor,
  page,
  context,
  host,
}) => {
  await visitOnce(page)
  await editor.type('eva', 10, 'd')
  await expect(offerOn(page)).toBeHidden()
  const other = new Editor(await context.newPage())
  await visitOnce(other.page, 'twelve-hour')

  await host.release()
  await page.evaluate(() => dispatchEvent(new Event('online')))
  await offerOn(other.page).getByRole('button', { name: 'Reload now' }).click()
  await expect(other.page.locator('script[src$="-next.js"]')).toBeAttached()
  await expect(other.grid).toBeVisible()
  await expect(offerOn(other.page)).toBeHidden()

  await page.bringToFront()
  await expect(offerOn(page)).toBeVisible()
  expect(await seriousFindings(page, '.update-offer')).toEqual([])
  await page.getByRole('tab', { name: 'Rules' }).click()
  await expect(page.getByRole('tabpanel').getByRole('main')).toContainText('Must')
  expect(await scriptOf(page)).not.toContain('-next')
  await expect(editor.button('Undo')).toBeEnabled()

  await other.page.close()
  await page.getByRole('tab', { name: 'Roster' }).click()
  await editor.type('eva', 11, 'n')
  await Promise.all([page.waitForEvent('load'), editor.button('Reload now').click()])
  expect(await scriptOf(page)).toContain('-next')
  await expect(editor.cell('eva', 11)).toHaveAttribute('data-code', 'N')
  await expect.poll(() => copiesIn(page)).toBe(1)
})

test('a build that is only half on the host is not taken', async ({ editor, page, host, guard }) => {
  guard.allowErrors(/does not have this build|404/)
  await visitOnce(page)
  await host.release()
  rmSync(join(host.site, 'notices.txt'))
  const ending = await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready
    await registration.update()
    const worker = registration.installing
    await new Promise((resolve) => worker?.addEventListener('statechange', resolve))
    return worker?.state
  })
  expect(ending).toBe('redundant')
  await page.reload()
  await expect(editor.grid).toBeVisible()
  expect(await scriptOf(page)).not.toContain('-next')
})
