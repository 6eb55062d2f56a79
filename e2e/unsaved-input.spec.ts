// Whatever is typed or chosen is kept, or the planner is asked before it goes.
import type { Page } from '@playwright/test'
import { rotating } from '../src/testing/readings'
import { expect, test, type Editor } from './editor'

async function openTab(editor: Editor, name: string) {
  await editor.visit()
  await editor.page.getByRole('tab', { name }).click()
}

/** Tries to close the page, and stays when the browser asks. */
async function expectAskedToStay(page: Page) {
  const [question] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })])
  expect(question.type()).toBe('beforeunload')
  await question.dismiss()
}

test('text in a field is not called saved, and outlasts a reload', async ({ editor, page }) => {
  await openTab(editor, 'Nurses')
  await editor.expectSaved()
  await page.getByLabel('Name of Eva').fill('Eva Visser')
  await expect(editor.button('Not saved yet')).toBeVisible()
  await page.reload()
  await expect(page.getByLabel('Name of Eva Visser')).toHaveValue('Eva Visser')
})

test('a refused value holds up closing, and is named when its screen is left', async ({ editor, page }) => {
  await openTab(editor, 'Nurses')
  await page.getByLabel('Name of Eva').fill('')
  await expectAskedToStay(page)
  await page.getByRole('tab', { name: 'Roster' }).click()
  await expect(page.getByRole('alert')).toContainText('What you typed in “Name of Eva Lindqvist” was not saved.')
  await editor.expectSaved()
})

test('a half-finished new ward outlasts a reload and a closed tab, until it is discarded', async ({ editor, page }) => {
  await editor.visit()
  await editor.button('Intensive care').click()
  await page.getByRole('menuitem', { name: 'New ward' }).click()
  await page.getByRole('radio', { name: 'Two 12-hour shifts' }).check()
  await page.getByLabel('Names').fill('Ada\nBo')
  await page.getByLabel('Name of the ward').fill('Larch')
  await page.reload()
  await expect(page.getByLabel('Name of the ward')).toHaveValue('Larch')
  await expect(page.getByRole('radio', { name: 'Two 12-hour shifts' })).toBeChecked()

  const later = await page.context().newPage()
  await page.close()
  await later.goto('/')
  await later.getByRole('button', { name: 'Finish it' }).click()
  await expect(later.getByLabel('Names')).toHaveValue('Ada\nBo')
  await later.getByRole('button', { name: 'Cancel' }).click()
  await later.getByRole('button', { name: 'Discard' }).click()
  await later.getByRole('button', { name: 'New ward' }).click()
  await expect(later.getByLabel('Names')).toHaveValue('')
})

test('corrections to a proposed ward outlast Back, Escape and another file', async ({ editor, page }) => {
  const dates = Array.from({ length: 28 }, (_, day) => `${day + 1} Feb 2027`)
  const rows = rotating('ELN..').map((cells, at) => [['Ada', 'Bo', 'Cas', 'Dev', 'Els'][at], ...cells])
  const text = [['Name', ...dates], ...rows].map((row) => row.join('\t')).join('\n')
  await editor.visit()
  await editor.open({ name: 'february.txt', text })
  await page.getByRole('radio', { name: /new ward/i }).check()
  await editor.button('Continue').click()
  await page.getByLabel('Name of the ward').fill('Larch')
  await page.getByLabel('Times of N').fill('22-7')
  await editor.button('Back').click()
  await editor.button('Continue').click()
  await expect(page.getByLabel('Times of N')).toHaveValue('22:00–07:00')

  await editor.press('Escape')
  await editor.button('Keep editing').click()
  const dataTransfer = await page.evaluateHandle((sheet) => {
    const transfer = new DataTransfer()
    transfer.items.add(new File([sheet], 'march.txt'))
    return transfer
  }, text)
  await page.dispatchEvent('body', 'drop', { dataTransfer })
  await editor.button('Keep editing').click()
  await editor.button('Create ward').click()
  await editor.expectWard('Larch')
})

test('a rule that is being written is not dropped by Escape or by closing the page', async ({ editor, page }) => {
  await openTab(editor, 'Rules')
  await editor.button('Add a rule').click()
  await page.getByRole('button', { name: /^What follows a shift/ }).click()
  await page.getByLabel('Your name for it').fill('Rest')
  await editor.press('Enter', 'Escape')
  await expect(editor.button('Keep editing')).toBeFocused()
  await editor.press('Escape')
  await expect(page.getByLabel('Your name for it')).toBeFocused()
  await expectAskedToStay(page)
  await expect(page.getByLabel('Your name for it')).toHaveValue('Rest')
  await editor.press('Escape')
  await editor.button('Discard').click()
  await expect(page.getByRole('dialog')).toBeHidden()
  await editor.expectSaved()
})

test('each deletion in the setup says so', async ({ editor, page }) => {
  await openTab(editor, 'Rotations')
  await editor.button('Type one in').click()
  await editor.button('Delete week 2').click()
  await expect(page.getByText(/^Week 2 of .* is deleted\. You can undo this\.$/)).toBeVisible()

  await page.getByRole('tab', { name: 'Shifts and cover' }).click()
  await page.getByLabel('Date of a public holiday').fill('2027-05-05')
  await editor.button('Add holiday').click()
  await page.getByRole('button', { name: /^Delete .*5 May 2027/ }).click()
  await expect(page.getByText(/^The holiday on .*5 May 2027 is deleted/)).toBeVisible()

  await page.getByLabel('Days of Early').selectOption({ index: 0 })
  await expect(page.getByText(/^The days of Early that now share a row/)).toBeVisible()

  await editor.button('More for Early').click()
  await editor.button('Add public holidays').click()
  await editor.button('Delete Public holidays').click()
  await editor.button('Bring them back').click()
  await expect(page.getByRole('rowheader', { name: 'Public holidays' })).toBeVisible()
})
