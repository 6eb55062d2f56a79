import type { Locator } from '@playwright/test'
import { expect, test } from './editor'
import { Finger, TABLET } from './finger'

test.use({ ...TABLET, viewport: { width: 768, height: 1024 } })

test('the planner fills a range, reads what is wrong with it, opens the menu and scrolls on', async ({
  editor,
  page,
}) => {
  const finger = await Finger.on(page)
  await editor.visit('dutch-icu')
  await finger.hold(editor.cell('anouk', 2))
  await finger.slideTo(editor.cell('anouk', 4))
  await finger.lift()
  await editor.button('Late').tap()
  await expect(editor.grid.locator('[data-nurse="anouk"][data-code="L"][data-locked]')).toHaveCount(3)

  await editor.cell('anouk', 3).tap()
  await page.getByRole('menuitem', { name: 'Unlock' }).tap()
  await expect(editor.grid.locator('[data-nurse="anouk"][data-code="L"]:not([data-locked])')).toHaveCount(3)

  await editor.cell('bram', 7).tap()
  await editor.cell('anouk', 2).tap()
  await expect(page.getByRole('tooltip')).toContainText('Cannot work Late')
  await expect(page.getByRole('menu')).toBeHidden()

  const gap = editor.grid.getByRole('gridcell', { name: /^Early, Tue 2 Feb/ })
  await gap.tap()
  await expect(page.getByRole('tooltip')).toContainText('Tap again for fixes.')
  await gap.tap()
  await page.getByRole('menuitem', { name: 'Show fixes' }).tap()
  await page.getByRole('list', { name: 'Fixes' }).getByRole('paragraph').first().tap()
  await expect(editor.grid.locator('[data-proposed]')).not.toHaveCount(0)

  await finger.swipe(editor.cell('eva', 10), editor.cell('eva', 3))
  await expect.poll(() => editor.grid.evaluate((grid) => grid.scrollLeft)).toBeGreaterThan(100)
})

test('the planner moves a nurse, and selects in a rotation and in a sheet', async ({ editor, page }) => {
  const finger = await Finger.on(page)
  const sweep = async (from: Locator, to: Locator) => {
    await finger.touch(from)
    await finger.slideTo(to)
    await finger.lift()
  }
  await editor.visit('demo')
  await page.getByRole('tab', { name: 'Nurses' }).tap()
  const handle = (name: string) => page.getByRole('button', { name: `Move ${name}` })
  await sweep(handle('Eva'), handle('Anouk'))
  await expect(handle('Eva')).toHaveAccessibleName(/place 1$/)

  await page.getByRole('tab', { name: 'Rotations' }).tap()
  await editor.button('Type one in').tap()
  const rotation = page.getByRole('region', { name: 'Rotation 1' })
  await sweep(rotation.getByRole('gridcell').nth(0), rotation.getByRole('gridcell').nth(2))
  await expect(rotation.getByRole('gridcell', { selected: true })).toHaveCount(3)

  await editor.open({ name: 'bare.txt', text: 'Anouk\tE\tE\tL\tL\nBram\tD\tD\tN\tN\nDaan\tL\tL\tE\tE' })
  const cell = (row: number, column: number) => page.locator(`[data-row="${row}"][data-column="${column}"]`)
  await cell(0, 1).tap()
  await sweep(cell(0, 1), cell(2, 4))
  await editor.button('These are the shifts').tap()
  await expect(page.locator('td[data-taken="shift"]')).toHaveCount(12)
})
