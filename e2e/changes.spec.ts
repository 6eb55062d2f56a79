import type { Page } from '@playwright/test'
import { wardFileText } from '../src/formats/ward-file'
import { setDays } from '../src/samples/shorthand'
import { weekOf } from '../src/testing/editing'
import { seriousFindings } from './axe'
import { expect, test } from './editor'

const goTo = (page: Page, name: string) => page.getByRole('tab', { name, exact: true }).click()
const field = (page: Page, label: string) => page.getByLabel(label, { exact: true })

async function enter(page: Page, label: string, text: string) {
  await field(page, label).fill(text)
  await page.keyboard.press('Enter')
}

/** Ann and Bea, of 40 and 20 hours, worked the week before the open one. Bea has two days of leave of 8 hours each. */
function secondWeek(): string {
  const ward = weekOf('EEE----', 'AA-----')
  ward.nurses = [
    { id: 'ann', name: 'Ann', hoursPerWeek: 40, groups: [] },
    { id: 'bea', name: 'Bea', hoursPerWeek: 20, groups: [] },
  ]
  ward.shifts[2].name = 'Late'
  ward.shifts[5].name = 'Leave'
  ward.plannedPeriods = [{ start: '2027-01-25', end: '2027-01-31' }]
  setDays(ward, 'ann', [-2, -1], { code: 'L' })
  return wardFileText(ward)
}

test('the planner changes the staff and the shifts from a date, and the week before stays as it was', async ({
  editor,
  page,
}) => {
  await editor.visit()
  await editor.open({ name: 'test.ward.json', text: secondWeek() })
  await editor.expectWard('Test')
  await goTo(page, 'Nurses')
  await expect(page.getByText(/^Changes apply from .*2027\./)).toBeVisible()
  await enter(page, 'New nurse', 'Cy')
  await expect(field(page, 'First day of Cy')).toHaveValue('2027-02-01')
  await enter(page, 'Hours a week of Ann', '30')
  await expect(page.getByText(/^40 h until .*, 30 h from /)).toBeVisible()
  await editor.button('History of Ann').click()
  await enter(page, 'First day of: 30 h', '2027-02-04')
  await editor.button('Done').click()

  await goTo(page, 'Shifts and cover')
  await expect(page.getByText('A week of Leave counts 40 hours for Bea, whose contract is 20.')).toBeVisible()
  await editor.button('Count by the contract').click()
  await editor.button('Delete Late').click()
  await editor.button('Keep it, with this last day').click()
  await expect(editor.button('Show 1 no longer in use')).toBeVisible()
  expect(await seriousFindings(page, 'main')).toEqual([])

  await goTo(page, 'Roster')
  const names = editor.grid.getByRole('rowheader', { name: /^(Ann|Bea|Cy)/ })
  await expect(names).toHaveText(['Ann 40→30 h', 'Bea 20 h', 'Cy 40 h'])
  // Two days of a fifth of 20 hours.
  await expect(editor.grid.getByRole('row', { name: /^Bea/ }).locator('.figure').first()).toHaveText(/^8\b/)
  await expect(editor.button('Late')).toHaveCount(0)
  await editor.button('Previous period').click()
  await expect(names).toHaveText(['Ann 40 h', 'Bea 20 h'])
  await expect(editor.button('Late')).toBeVisible()
})
