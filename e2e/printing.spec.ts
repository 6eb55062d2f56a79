// What stands on paper and on screen for a ward, or a computer, that is less usual.
import type { Page } from '@playwright/test'
import { wardFileText } from '../src/formats/ward-file'
import { demo } from '../src/samples/demo'
import { changeCell } from '../src/ward/cells'
import { expect, test } from './editor'

async function showPaper(page: Page) {
  await page.emulateMedia({ media: 'print' })
  // The code that prints loads after the first screen.
  await expect(async () => {
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')))
    expect(await page.getByText(/^Printed /).count()).toBe(1)
  }).toPass()
}

test('the wall has every cover line, names a study day, and keeps times in order', async ({ editor, page }) => {
  const ward = { ...demo(), name: 'Many lines' }
  const [early] = ward.shifts
  early.name = 'صباح'
  ward.cover = Array.from({ length: 8 }, (_, at) => ({ ...ward.cover[at % ward.cover.length], id: `line${at}` }))
  const absence = { kind: 'absence', minutes: 480, worked: true, colour: early.colour } as const
  ward.shifts.push({ ...absence, code: 'T', name: 'Study day' }, { ...absence, code: 'H', name: 'Half day of leave' })
  for (const [at, code] of [early.code, 'T', 'H'].entries())
    changeCell(ward, { nurse: 'eva', date: `2027-02-1${at}` }, { code })
  await editor.visit('demo')
  await editor.open({ name: 'many.ward.json', text: wardFileText(ward) })
  await editor.expectWard('Many lines')
  await showPaper(page)

  await expect.soft(page.getByRole('row')).toHaveCount(1 + ward.nurses.length + 8)
  await expect.soft(page.getByRole('row', { name: 'Eva' })).toContainText('ETAbs')
  const [start, end] = await page
    .getByRole('listitem')
    .filter({ hasText: early.name })
    .evaluate((line) => {
      const text = line.lastChild as Text
      return Array.from(text.data.matchAll(/\d\d:\d\d/g), ({ index }) => {
        const range = new Range()
        range.setStart(text, index)
        range.setEnd(text, index + 1)
        return range.getBoundingClientRect().x
      })
    })
  expect(start).toBeLessThan(end)
})

test.describe('with a Persian locale', () => {
  test.use({ locale: 'fa-IR' })

  test('dates keep the months and the digits of the grid', async ({ editor, page }) => {
    await editor.visit('demo')
    await expect(editor.cell('eva', 10)).toHaveAccessibleName(/10 فوریه/)
    await expect(editor.grid).not.toContainText(/[۰-۹]/)
    await showPaper(page)
    await expect(page.getByRole('heading')).toContainText(/فوریه.* 2027/)
  })
})
