// The main story with the mouse in Firefox, and with a finger alone in Chromium.
import { unzipSync } from 'fflate'
import { readFile, readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { findFirefox } from '../scripts/firefox.mjs'
import { expect, test } from './editor'
import { Finger, TABLET } from './finger'
import { dragWithMouse, makeAMonth } from './story'

test.describe('in Firefox', { tag: '@firefox' }, () => {
  test.skip(!findFirefox(), 'No Firefox was found. Install it, or set WARDROSTER_FIREFOX to its path.')

  test('the planner makes a month', async ({ editor, launchOptions: { downloadsPath = '' } }) => {
    await makeAMonth(editor, {
      press: (target) => target.click(),
      drag: dragWithMouse,
      // Playwright hears of no download that a stock Firefox makes from a blob, so the folder is watched.
      async download(button) {
        await button.click()
        let bytes = Buffer.of()
        await expect(async () => {
          bytes = await readFile(join(downloadsPath, (await readdir(downloadsPath))[0]))
          expect(Object.keys(unzipSync(bytes))).toContain('xl/workbook.xml')
        }).toPass({ timeout: 20_000 })
        return bytes
      },
    })
  })
})

test.describe('on a tablet', () => {
  test.use(TABLET)

  test('the planner makes a month @long', async ({ editor, page }) => {
    const finger = await Finger.on(page)
    await makeAMonth(editor, {
      press: (target) => target.tap(),
      async drag(from, to) {
        await finger.hold(from)
        await finger.slideTo(to)
        await finger.lift()
      },
      async download(button) {
        const [download] = await Promise.all([page.waitForEvent('download'), button.tap()])
        return readFile(await download.path())
      },
    })
  })
})
