import { AxeBuilder } from '@axe-core/playwright'
import type { Locator } from '@playwright/test'
import { expect, test } from './editor'

function codesIn(cells: Locator) {
  return cells.evaluateAll((all) => all.map(({ dataset }) => dataset.code || '-').join(''))
}

test('she designs a rotation, solves around it, and finds it going on next month', async ({ editor, page }) => {
  await editor.visit('dutch-icu')
  await page.getByRole('tab', { name: 'Rotations' }).click()
  await expect(page.getByRole('table', { name: 'What may follow what' })).toBeVisible()
  await page.getByLabel('Weeks', { exact: true }).fill('5')
  await editor.button('Design').click()
  await editor.button('Accept').click({ timeout: 45_000 })

  const rotation = page.getByRole('region', { name: 'Rotation 1' })
  await expect(rotation).toContainText('All must rules kept')
  const pattern = await codesIn(rotation.getByRole('gridcell'))
  const name = await rotation.getByRole('button', { name: /^Starts with week 1/ }).innerText()
  const { violations } = await new AxeBuilder({ page }).options({ resultTypes: ['violations'] }).analyze()
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([])

  await page.getByRole('tab', { name: 'Roster' }).click()
  await editor.solveUntilValid()
  const row = editor.grid.getByRole('row').filter({ hasText: name })
  const february = await codesIn(row.locator('[data-date^="2027-02"]'))
  const departures = february.split('').filter((code, day) => code !== pattern[day]).length
  expect(departures).toBeLessThan(14)
  await expect(row.locator('[data-departs]')).toHaveCount(departures)

  await editor.button('Next period').click()
  await expect(editor.status).toContainText('Not solved yet')
  expect(await codesIn(row.locator('[data-date^="2027-03"]'))).toBe(pattern.repeat(2).slice(28, 56))
})

test('she pastes her ward’s own rotation, mends it, and sees where a nurse departs from it', async ({
  editor,
  page,
}) => {
  await editor.visit('dutch-icu')
  await page.getByRole('tab', { name: 'Rotations' }).click()
  await page.getByLabel('Weeks', { exact: true }).fill('1')
  await editor.button('Type one in').click()
  await page.evaluate(() => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', 'N\tE\tE\tE\t\t\t\nL\tL\tL\t\t\t\t\n')
    document.activeElement?.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }))
  })
  const rotation = page.getByRole('region', { name: 'Rotation 1' })
  await expect(rotation.getByRole('gridcell').first()).toHaveAccessibleName(/Monday: Night\. Must rule broken/)
  await editor.press('Shift+ArrowRight', 'd')
  expect(await codesIn(rotation.getByRole('gridcell'))).toBe('DDEE---LLL----')
  await expect(rotation).toContainText('All must rules kept')

  await rotation.getByRole('button', { name: /^Starts with week 2/ }).click()
  await page.getByRole('checkbox', { name: 'Eva Lindqvist' }).check()
  await editor.press('Escape')
  await editor.button('Apply to the roster').click()
  await page.getByRole('tab', { name: 'Roster' }).click()
  await expect(editor.cell('eva', 8)).toHaveAttribute('data-code', 'D')
  await editor.type('eva', 8, 'e')
  await expect(editor.grid.locator('[data-departs]')).toHaveAccessibleName(/Early, locked\. Her rotation has Day\./)
})
