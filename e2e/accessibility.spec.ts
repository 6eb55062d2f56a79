import { AxeBuilder } from '@axe-core/playwright'
import type { Page } from '@playwright/test'
import { expect, test } from './editor'

async function expectAxeToPass(page: Page) {
  const { violations } = await new AxeBuilder({ page }).options({ resultTypes: ['violations'] }).analyze()
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([])
}

test('axe finds nothing serious in a roster with problems, its breakdown or the help', async ({ editor, page }) => {
  await editor.visit('demo')
  await editor.solveUntilValid()
  await editor.type('anouk', 16, 'l')
  await editor.button('Show penalty by rule').click()
  await expectAxeToPass(page)
  await editor.press('?')
  await expect(page.getByRole('dialog', { name: 'Keys' })).toContainText('Lock or unlock')
  await expectAxeToPass(page)
})

test('the grid is one tab stop, and the arrows reach the totals and the cover', async ({ editor, page }) => {
  await editor.visit('demo')
  await editor.type('eva', 10, 'Tab')
  await expect(editor.button('Show earlier days')).toBeFocused()
  await editor.press('Shift+Tab')
  await expect(editor.cell('eva', 10)).toBeFocused()
  await editor.press('End', 'ArrowRight')
  await expect(page.locator(':focus')).toHaveAccessibleName('Hours: 0 on a contract of 144.')
  await editor.press('Control+End', 'ArrowDown')
  await expect(page.locator(':focus')).toHaveAccessibleName('Early, Sun 28 Feb: 0/2.')
})
