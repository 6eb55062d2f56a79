import { AxeBuilder } from '@axe-core/playwright'
import type { Page } from '@playwright/test'
import { strToU8, zipSync } from 'fflate'
import { expect, test } from './editor'

const dates = (first: number) => Array.from({ length: 7 }, (_, day) => `${first + day} Feb 2027`).join('\t')
const lines = (...rows: string[]) => rows.map((row) => row.replaceAll('|', '\t')).join('\n')
const cellOn = (page: Page, row: number, column: number) =>
  page.getByRole('grid', { name: 'Your sheet' }).locator(`[data-row="${row}"][data-column="${column}"]`)

const week = (first: number) =>
  lines(
    `Nurse|${dates(first)}`,
    'ANOUK|E|E||X|L|L|',
    'Hana|D|D|D|D||X|E',
    'Bram|L|L|X||E|E|D',
    'Zelda Novak|N|N|||X|D|D',
  )

test('the planner takes in a sheet in one step, and is not asked the same again', async ({ editor, page }) => {
  await editor.visit()
  const before = await editor.roster()
  await editor.open({ name: 'week.txt', text: week(8) })
  const dialog = page.getByRole('dialog')
  await expect(cellOn(page, 1, 0)).toHaveAttribute('data-taken', 'name')
  await expect(dialog.getByLabel('Zelda Novak')).toHaveValue('new')
  await expect(dialog).toContainText('Locks keep 3 cells unchanged')
  await dialog.getByLabel('“X”').selectOption('A day off')
  expect((await new AxeBuilder({ page }).include('.dialog').analyze()).violations).toEqual([])
  await editor.button('Accept').click()
  await expect(editor.cell('anouk', 12)).toHaveAttribute('data-code', 'L')
  await expect(editor.cell('hana', 8)).toHaveAttribute('data-code', 'AL')
  await expect(editor.grid).toContainText('Zelda')

  await editor.open({ name: 'week.txt', text: week(15) })
  await expect(dialog).toContainText('Already known: 4 names')
  await expect(dialog).not.toContainText(/Who are these|What do these mean/)
  await editor.button('Cancel').click()
  await editor.button('Undo').click()
  await expect.poll(() => editor.roster()).toBe(before)
})

test('the planner points out a roster that has no dates, by keyboard', async ({ editor, page }) => {
  await editor.visit()
  await editor.open({ name: 'bare.txt', text: lines('Anouk|E|E|L|L', 'Bram|D|D|N|N', 'Daan|L|L|E|E') })
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('No roster was found')
  await page.getByRole('grid', { name: 'Your sheet' }).focus()
  await editor.press('ArrowRight', 'Control+Shift+End')
  await editor.button('These are the shifts').press('Enter')
  await expect(cellOn(page, 2, 4)).toHaveAttribute('data-taken', 'shift')
  await page.getByLabel('First date', { exact: true }).fill('2027-02-03')
  await cellOn(page, 1, 0).click()
  await editor.button('Leave out row 2').click()
  await expect(cellOn(page, 1, 0)).toHaveAttribute('data-taken', 'out')
  await editor.button('Accept').click()
  await expect(editor.cell('anouk', 5)).toHaveAttribute('data-code', 'L')
  await expect(editor.cell('bram', 3)).toHaveAttribute('data-code', '')
})

test('the planner pastes a block of requests with its names and dates', async ({ editor, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  await editor.visit()
  const block = lines('Requests', `Nurse|${dates(1)}`, 'Anouk|off!||no N||||', 'Bram||E|||||off')
  await page.evaluate((text) => navigator.clipboard.writeText(text), block)
  await editor.type('anouk', 1, 'Control+v')
  await expect(page.getByRole('radio', { name: 'Requests' })).toBeChecked()
  await editor.button('Accept').click()
  await expect(page.getByText('4 requests came in')).toBeVisible()
  await expect(editor.cell('anouk', 1)).toHaveAccessibleName(/strong/i)
})

test('a damaged workbook is refused, and the ward is untouched', async ({ editor, page }) => {
  await editor.visit()
  const half = zipSync({ 'xl/workbook.xml': strToU8(week(8)) }).subarray(0, 100)
  await page.locator('input[type=file]').setInputFiles({ name: 'cut.xlsx', mimeType: '', buffer: Buffer.from(half) })
  await expect(page.getByRole('alert')).toContainText(/“cut\.xlsx” was not opened\..*damaged.*Your ward is unchanged/)
  await expect(page.getByRole('dialog')).toBeHidden()
  await expect(editor.button('Undo')).toBeDisabled()
})

test('a row with no name can be taken in, and is called by its number', async ({ editor, page }) => {
  await editor.visit()
  await editor.open({ name: 'week.txt', text: lines(week(8), '', '|E|E|L|L|||D') })
  await expect(page.getByRole('dialog')).toContainText('Row 7 has shifts but no name, and was left out.')
  await cellOn(page, 6, 1).click()
  await editor.button('Take in row 7').click()
  await expect(page.getByLabel('Row 7', { exact: true })).toHaveValue('new')
})
