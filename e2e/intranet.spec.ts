// A hospital's own web server: plain HTTP under a name of its own, which the browser does not count as secure.
import type { Locator } from '@playwright/test'
import { strFromU8, unzipSync } from 'fflate'
import { readFile } from 'node:fs/promises'
import { fixturePath } from '../src/testing/files'
import { Editor, expect, test as base } from './editor'
import { holdPrints, printed } from './paper'
import { withStaticHost, type StaticHost } from './static-host'
import { dragWithMouse, makeAMonth } from './story'

const NAME = 'roster.hospital.test'

const test = base.extend<{ host: StaticHost }>({
  launchOptions: [
    ({ launchOptions }, run) => run({ ...launchOptions, args: [`--host-resolver-rules=MAP ${NAME} 127.0.0.1`] }),
    { scope: 'worker' },
  ],
  // Playwright's way of blocking them needs a secure context.
  serviceWorkers: 'allow',
  host: ({}, run) => withStaticHost(run),
  baseURL: ({ host }, run) => run(host.url.replace('127.0.0.1', NAME)),
})

async function download(button: Locator) {
  const [file] = await Promise.all([button.page().waitForEvent('download'), button.click()])
  return readFile(await file.path())
}

test('the planner makes a month and every export', async ({ editor, page, guard }) => {
  // A Chromium with toolbars says this of each download.
  guard.allowErrors(/was loaded over an insecure connection/)
  const item = async (name: string) => {
    await editor.button('Export').click()
    return page.getByRole('menuitem', { name })
  }
  const choose = async (name: string) => (await item(name)).click()
  await holdPrints(page)
  await makeAMonth(editor, { press: (target) => target.click(), drag: dragWithMouse, download })
  expect(await page.evaluate(() => isSecureContext)).toBe(false)
  const manifest = page.locator('link[rel=manifest]')
  expect(await manifest.evaluate(async ({ href }: HTMLLinkElement) => (await fetch(href)).status)).toBe(200)

  await choose('Calendar files')
  await expect(page.getByRole('dialog')).toContainText('choose “Keep”')
  const calendars = unzipSync(await download(editor.button('Download')))
  expect(strFromU8(calendars['Daan Kuiper 2027-02-01.ics'])).toContain('DTSTART:20270218T220000Z')
  await choose('Calendar files')
  await page.getByLabel('For', { exact: true }).selectOption('Daan Kuiper')
  expect(String(await download(editor.button('Download')))).toContain('DTSTART:20270218T220000Z')

  await choose('CSV file')
  await expect(page.getByRole('dialog')).not.toContainText('Keep')
  expect(String(await download(editor.button('Download')))).toContain('D,D,N,N')
  const requests = unzipSync(await download(await item('Request sheet')))
  expect(strFromU8(requests['xl/sharedStrings.xml'])).toContain('Daan Kuiper')
  await expect(page.getByText(/holds “.* requests.xlsx” back as insecure, choose “Keep”/)).toBeVisible()
  expect(JSON.parse(String(await download(await item('Save file'))))).toMatchObject({ name: 'Intensive care' })

  for (const pages of ['Print or PDF', 'Slips']) {
    await choose(pages)
    await editor.button('Print').click()
    expect((await printed(page)).text).toContain('Daan Kuiper')
  }

  await editor.button('Help').click()
  await expect(page.getByRole('dialog')).toContainText('does not let it work offline')
  await editor.press('Escape')

  await editor.open(fixturePath('small.ros'))
  await editor.expectWard('Small ward')
  expect(String(await download(await item('Benchmark roster')))).toContain('<Employee ID="A">')
})

test('two tabs, which have no lock there, see each other’s entries', async ({ editor, page, context }) => {
  await page.goto('./?sample=demo')
  await editor.type('eva', 10, 'd')
  await editor.expectSaved()
  const other = new Editor(await context.newPage())
  await other.page.goto(page.url())
  await expect(other.cell('eva', 10)).toHaveAttribute('data-code', 'D')
  await other.type('eva', 11, 'n')
  await page.bringToFront()
  await expect(editor.cell('eva', 11)).toHaveAttribute('data-code', 'N')
})

test('the planner copies the changes for a message', async ({ editor, page }) => {
  await page.goto('./?sample=demo')
  await editor.button('Publish').click()
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Publish/ })
    .click()
  await editor.type('eva', 10, 'd')
  await editor.button('Changes and versions').click()
  await editor.button('Copy all').click()
  await expect(page.getByText('Copied the changes for everyone.')).toBeVisible()
  await editor.press('Escape')
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement('textarea'), { title: 'Message' })),
  )
  await page.getByTitle('Message', { exact: true }).press('ControlOrMeta+v')
  await expect(page.getByTitle('Message', { exact: true })).toHaveValue(/Eva Lindqvist\nOn Wed 10 Feb you work Day/)
})
