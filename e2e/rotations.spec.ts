import { codesIn, expect, test } from './editor'

test('the planner pastes the ward’s own rotation, mends it, and sees where a nurse departs from it', async ({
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
  await expect(editor.grid.locator('[data-departs]')).toHaveAccessibleName(/Early, locked\. The rotation has Day\./)
})
