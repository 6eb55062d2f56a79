import { wardFileText } from '../src/formats/ward-file'
import { wardWith } from '../src/testing/one-nurse'
import { expect, test } from './editor'

test('the planner works out entitlements, books leave across a month’s end, and takes it back', async ({
  editor,
  page,
}) => {
  const nurses = [
    { id: 'ann', name: 'Ann', groups: [], hoursPerWeek: 20 },
    { id: 'bea', name: 'Bea', groups: [], hoursPerWeek: 40 },
  ]
  const ward = wardWith([], '?'.repeat(28), { ward: { nurses, monthly: true, mostOnLeave: 1 } })
  for (const shift of ward.shifts) if (shift.kind === 'absence') shift.credit = 'contract'
  ward.cells.bea = { '2027-03-01': { code: 'AL', locked: true } }
  await editor.visit()
  await editor.open({ name: 'test.ward.json', text: wardFileText(ward) })
  await editor.expectWard('Test')
  const dialog = page.getByRole('dialog')

  await editor.cell('ann', 24).click({ button: 'right' })
  await page.getByRole('menuitem', { name: 'Leave or absence…' }).click()
  await dialog.getByLabel('Last day').fill('2027-02-23')
  await expect(dialog).toContainText(/It ends on .*23.* 2027, before it starts on .*24.* 2027\./)
  await dialog.getByLabel('Last day').fill('2027-03-02')
  // From Wednesday to Tuesday is one week of Ann's contract.
  await expect(dialog).toContainText('It draws 20 h of leave.')
  await expect(dialog).toContainText('2 on leave, and 1 allowed. Ann and Bea.')
  await editor.button('Enter it').click()
  await expect(editor.cell('ann', 26)).toHaveAttribute('data-code', 'AL')
  await expect(editor.cell('ann', 27)).toHaveAttribute('data-locked')

  await page.getByRole('tab', { name: 'Hours' }).click()
  await editor.button('Leave').click()
  await editor.button('Entitlements…').click()
  await dialog.getByLabel('Or hours, for full time').fill('200')
  await editor.press('Enter')
  await editor.button('Work out for everyone').click()
  await dialog.getByLabel('Hours of leave of Bea').fill('7:30')
  await editor.button('Done').click()
  // Ann has half of 200 hours, and 80 are left, or 20 days of 4. Bea's one day is 8 hours.
  const figuresOf = (name: string) =>
    page
      .getByRole('row')
      .filter({ has: editor.button(name) })
      .getByRole('cell')
  await expect(figuresOf('Ann')).toHaveText(['100', '20', '80', '20', ''])
  await expect(figuresOf('Bea')).toHaveText(['7:30', '8', '0:30 overdrawn', '', ''])
  await expect(page.getByText('Too many are on leave on 1 day')).toBeVisible()

  await editor.button('Ann').focus()
  await editor.press('ArrowRight', 'Delete')
  await expect(dialog).toContainText('It gives back 20 h of leave.')
  await editor.button('Take it back').click()
  await expect(figuresOf('Ann')).toHaveText(['100', '0', '100', '25', ''])
  await editor.button('Undo').click()
  await expect(figuresOf('Ann')).toHaveText(['100', '20', '80', '20', ''])

  await page.getByRole('button', { name: /^Bea: Annual leave/ }).click()
  await expect(editor.grid.locator('[data-nurse="bea"][data-date="2027-03-01"]')).toBeFocused()
})
