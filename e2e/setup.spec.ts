import { AxeBuilder } from '@axe-core/playwright'
import type { Page } from '@playwright/test'
import { expect, test } from './editor'

const goTo = (page: Page, name: string) => page.getByRole('tab', { name, exact: true }).click()
const field = (page: Page, label: string) => page.getByLabel(label, { exact: true })

async function enter(page: Page, label: string, text: string) {
  await field(page, label).fill(text)
  await page.keyboard.press('Enter')
}

async function expectAxeToPass(page: Page) {
  const { violations } = await new AxeBuilder({ page }).options({ resultTypes: ['violations'] }).analyze()
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
}

test('she pastes new nurses, puts one in a new group and moves them', async ({ editor, page }) => {
  await editor.visit('demo')
  await goTo(page, 'Nurses')
  await editor.button('Paste a list').click()
  await page.getByLabel('Names, one a line').fill('Okafor, Ada\t37,5\nAnouk Visser\t36\nZoë Ng')
  await editor.button('Add 2 nurses').click()
  await expect(field(page, 'Hours a week of Okafor, Ada')).toHaveValue('37.5')
  await enter(page, 'Hours a week of Zoë Ng', '22.30')
  await expect(page.getByText('Read as 22 h 30 min.')).toBeVisible()
  await enter(page, 'New group', 'Mentors')
  await field(page, 'Zoë Ng in Mentors').check()

  const handle = (name: string) => page.getByRole('button', { name: `Move ${name}` })
  await handle('Zoë Ng').dragTo(handle('Okafor, Ada'))
  await expect(handle('Zoë Ng')).toHaveAccessibleName(/place 18$/)
  await handle('Anouk Visser').focus()
  await editor.press('ArrowDown', 'ArrowDown')
  await expect(handle('Anouk Visser')).toHaveAccessibleName(/place 3$/)
  await expectAxeToPass(page)

  await expect(page.getByText('Saved on this computer')).toBeVisible()
  await page.reload()
  await goTo(page, 'Nurses')
  await expect(field(page, 'Zoë Ng in Mentors')).toBeChecked()
})

test('a nurse who is leaving keeps her earlier shifts', async ({ editor, page }) => {
  await editor.visit('demo')
  await editor.type('eva', 3, 'e')
  await editor.type('eva', 20, 'l')
  await goTo(page, 'Nurses')
  await editor.button('Delete Eva Lindqvist').click()
  await expect(page.getByRole('dialog')).toContainText('2 cells in this period will be emptied.')
  await field(page, 'Last day').fill('2027-02-14')
  await expect(page.getByRole('dialog')).toContainText('Her 1 filled cell')
  await editor.button('Keep her, with this last day').click()
  await enter(page, 'First day of Eva Lindqvist', '2027-02-15')
  await expect(page.getByRole('alert')).toHaveText('Her first day cannot be after her last.')
  await editor.press('Escape')
  await field(page, 'Last day of Eva Lindqvist').press('Backspace')
  await editor.press('Enter')
  await expect(page.getByRole('alert')).toHaveText('Give a day, month and year that exist.')
  await goTo(page, 'Roster')
  await expect(editor.cell('eva', 3)).toHaveAttribute('data-code', 'E')
  await expect(editor.cell('eva', 20)).not.toHaveAttribute('data-code', 'L')
})

test('she adds a shift with its cover, and what makes no sense is refused', async ({ editor, page }) => {
  await editor.visit('demo')
  await goTo(page, 'Shifts and cover')
  await editor.button('Add shift').click()
  await page.keyboard.type('Twilight\n')
  await expect(field(page, 'Letter of Twilight')).toHaveValue('T')
  await enter(page, 'Letter of Twilight', 'E')
  await expect(page.getByRole('alert')).toHaveText('Early already has the letter E.')
  await editor.press('Escape')
  await enter(page, 'Start of Twilight', '7pm')
  await enter(page, 'End of Twilight', '0230')
  await expect(field(page, 'Paid hours of Twilight')).toHaveValue('7.5')
  await expect(page.getByRole('group', { name: 'Twilight' }).getByLabel('Night')).toBeChecked()

  await enter(page, 'Most for Twilight, every day', '1')
  await enter(page, 'Least for Twilight, every day', '2')
  await expect(page.getByRole('alert')).toHaveText('The least cannot be above the most, which is 1.')
  await enter(page, 'Most for Twilight, every day', '3')
  await field(page, 'Days of Twilight').selectOption('Weekend differs')
  await enter(page, 'Least for Twilight, Sat–Sun', '1')
  await editor.button('More for Twilight').click()
  await field(page, 'A date with its own numbers').fill('2027-02-10')
  await editor.button('Add date').click()
  await page.getByLabel(/^Least for Wed,? 10 Feb 2027/).fill('3')
  await editor.button('Done').click()
  await editor.button('Add cover for a time of day').click()
  await expect(field(page, 'On duty from')).toBeFocused()
  await editor.button('Delete the cover for 08:00–12:00').click()
  await field(page, 'Date of a public holiday').fill('2027-04-27')
  await editor.button('Add holiday').click()
  await expect(page.getByRole('list', { name: 'Public holidays' })).toContainText(/Tue,? 27 Apr 2027/)
  await expectAxeToPass(page)

  await goTo(page, 'Roster')
  for (const need of ['Tue 9 Feb: 0/2', 'Wed 10 Feb: 0/3', 'Sat 13 Feb: 0/1']) {
    await expect(editor.grid.getByLabel(`Twilight, ${need}`)).toBeAttached()
  }
})

test('a new letter reaches the roster, and a deleted shift comes back with undo', async ({ editor, page }) => {
  await editor.visit('demo')
  await editor.type('eva', 3, 'l')
  await goTo(page, 'Shifts and cover')
  await enter(page, 'Letter of Late', 'S')
  await editor.button('Delete Late').click()
  await expect(page.getByRole('dialog')).toContainText('1 cell in this period will be emptied.')
  await expect(page.getByRole('dialog')).toContainText('1 cover line will be deleted')
  await editor.button('Delete').click()
  await expect(field(page, 'Letter of Late')).toBeHidden()
  await editor.button('Undo').click()
  await goTo(page, 'Roster')
  await expect(editor.cell('eva', 3)).toHaveAttribute('data-code', 'S')
})
