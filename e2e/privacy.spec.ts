// The other origin in these tests is a second server on this computer.
import type { Page, Worker } from '@playwright/test'
import { wardFileText } from '../src/formats/ward-file'
import { demo } from '../src/samples/demo'
import { Editor, expect, test as withEditor } from './editor'
import { Guard } from './guard'
import { withStaticHost, type StaticHost } from './static-host'

const test = withEditor.extend<{ host: StaticHost; elsewhere: StaticHost }>({
  host: ({}, run) => withStaticHost(run),
  elsewhere: ({}, run) => withStaticHost(run),
})

async function send(from: Page | Worker, url: string) {
  await (from as Worker).evaluate((to) => fetch(to, { mode: 'no-cors' }).then(String, String), url)
}

async function workerOf(page: Page) {
  await expect.poll(() => page.workers().length).toBeGreaterThan(0)
  return page.workers()[0]
}

test('the policy holds page and workers on a host with no headers, and the guard sees each try', async ({
  browser,
  host,
  elsewhere,
}) => {
  const context = await browser.newContext({ serviceWorkers: 'allow' })
  const watcher = new Guard(new URL(host.url).origin)
  await watcher.watch(context)
  const page = await context.newPage()
  await page.goto(host.url)
  await send(page, `${elsewhere.url}page`)
  await expect.poll(() => watcher.findings().join()).toMatch(/Content Security Policy.*\/page/)

  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated')
  const second = await context.newPage()
  await second.goto(`${host.url}?sample=twelve-hour`)
  await send(await workerOf(second), `${elsewhere.url}worker`)
  await expect.poll(() => watcher.findings().join()).toContain(`${elsewhere.url}worker`)
  expect(elsewhere.asked).toEqual([])
  await context.close()
})

test('the guard sees a request that no policy stops, and an error', async ({ browser, host, elsewhere }) => {
  const context = await browser.newContext({ bypassCSP: true })
  const watcher = new Guard(new URL(host.url).origin)
  await watcher.watch(context)
  const page = await context.newPage()
  await page.goto(host.url)
  await expect(new Editor(page).grid).toBeVisible()
  expect(watcher.findings()).toEqual([])

  await send(page, `${elsewhere.url}icon.svg`)
  await send(await workerOf(page), `${elsewhere.url}notices.txt`)
  await page.evaluate(() => ['planted', 'unforeseen'].forEach((text) => console.error(text)))
  watcher.allowErrors(/planted|request/)
  await expect
    .poll(() => watcher.findings())
    .toEqual([
      `A request went to ${elsewhere.url}icon.svg`,
      `A request went to ${elsewhere.url}notices.txt`,
      'unforeseen',
    ])
  await context.close()
})

test('the policy lets a large workbook be zipped, which takes workers of its own', async ({ editor, page }) => {
  const ward = { ...demo(), name: 'Large', rules: [], period: { start: '2027-02-01', end: '2027-04-30' } }
  while (ward.nurses.length < 120) ward.nurses.push({ id: `n${ward.nurses.length}`, name: 'Nurse', groups: [] })
  await editor.visit('demo')
  await editor.open({ name: 'large.ward.json', text: wardFileText(ward) })
  await editor.expectWard('Large')
  await editor.button('Export').click()
  await page.getByRole('menuitem', { name: 'Excel workbook' }).click()
  const zipping = page.waitForEvent('worker', (worker) => worker.url().startsWith('blob:'))
  const [download] = await Promise.all([page.waitForEvent('download'), zipping, editor.button('Download').click()])
  expect(await download.failure()).toBeNull()
})
