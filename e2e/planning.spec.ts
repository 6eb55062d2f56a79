import { dutchIcu } from '../src/samples/dutch-icu'
import { expect, test } from './editor'

test('a first visit invites a solve, and the solve ends by itself with every must kept', async ({ editor }) => {
  test.slow()
  await editor.visit()
  await editor.expectWard('Intensive care')
  await expect(editor.status).toContainText('Press Solve')
  await expect(editor.grid.locator('[data-mark]')).toHaveCount(0)
  await editor.startSolving()
  await expect(editor.status).toContainText(/Finished|best possible/, { timeout: 240_000 })
  await editor.expectValid()
})

test('one request is granted and one refused', async ({ editor }) => {
  await editor.visit('demo')
  await editor.button('Requests').click()
  // Anouk cannot work Late.
  await editor.type('anouk', 17, 'l')
  await editor.button('Promise').click()
  await editor.type('bram', 17, 'a', 'l')
  await expect(editor.cell('bram', 17)).toHaveAttribute('data-code', '')
  await editor.solveUntilValid()
  await expect(editor.cell('bram', 17)).toHaveAccessibleName(/: Annual leave\. Was promised Annual leave\. Granted\./)
  await expect(editor.cell('anouk', 17)).toHaveAccessibleName(/Asked for Late\. Refused\./)

  await editor.problems.getByRole('button', { name: /Anouk Visser.*Asked for Late/ }).click()
  await expect(editor.cell('anouk', 17)).toBeFocused()
  await editor.button('Requests').click()
  await editor.type('bram', 17, 'Delete')
  await expect(editor.cell('bram', 17)).toHaveAttribute('data-code', '')
})

test('the solver leaves locked cells and a locked nurse alone, and one key unlocks', async ({ editor }) => {
  await editor.visit('demo')
  await editor.type('eva', 16, 'Shift+ArrowRight', 'n')
  await editor.grid.getByRole('rowheader', { name: 'Ines Duarte' }).click()
  await editor.button('Lock').click()
  await editor.startSolving()
  await expect.poll(() => editor.grid.locator('[data-code="N"]').count()).toBeGreaterThan(25)
  await editor.stop()
  await expect(editor.grid.locator('[data-nurse="eva"][data-code="N"][data-locked]')).toHaveCount(2)
  await expect(editor.grid.locator('[data-nurse="ines"][data-code=""][data-locked]')).toHaveCount(28)
  await editor.type('eva', 16, '.')
  await expect(editor.cell('eva', 16)).not.toHaveAttribute('data-locked')
})

test('undo takes back a solve in one step and an edit in another, and redo brings both back', async ({ editor }) => {
  await editor.visit('demo')
  const empty = await editor.roster()
  await editor.type('eva', 10, 'd')
  const edited = await editor.roster()
  await editor.solveUntilValid()
  const solved = await editor.roster()

  await editor.button('Undo').click()
  expect(await editor.roster()).toBe(edited)
  await editor.press('ControlOrMeta+z')
  expect(await editor.roster()).toBe(empty)
  await expect(editor.button('Undo')).toBeDisabled()
  await editor.button('Redo').dblclick()
  expect(await editor.roster()).toBe(solved)
})

test('emptying a needed cell after a solve shows a cover gap at once', async ({ editor }) => {
  await editor.visit('demo')
  await editor.solveUntilValid()
  await editor.grid.locator('[data-date="2027-02-16"][data-code="L"]').first().click()
  await editor.press('Delete')
  await expect(editor.status).toContainText('1 shift unfilled')
  await editor.problems.getByRole('button', { name: 'Tue 16 Feb, Late 2 of 3 nurses.' }).click()
  await expect(editor.grid.getByRole('gridcell', { name: 'Late, Tue 16 Feb: 2/3. Unfilled' })).toBeFocused()
})

test('a ward short of staff gets unfilled shifts, and nobody’s must is broken', async ({ editor }) => {
  const ward = dutchIcu()
  await editor.visit()
  await editor.open({ name: 'short.ward.json', text: JSON.stringify({ ...ward, nurses: ward.nurses.slice(0, 10) }) })
  await editor.expectWard(ward.name)
  await editor.startSolving()
  await expect(editor.status).toContainText(/^\d+ shifts unfilled · penalty/)
  await editor.stop()
  await expect(editor.grid.getByRole('gridcell', { name: 'Unfilled' }).first()).toBeVisible()
})

test('the penalty column sorts, and opens into rules that add up to the total', async ({ editor }) => {
  await editor.visit('demo')
  await editor.solveUntilValid()
  await editor.type('pim', 16, '-', 'ArrowRight', 'd', 'ArrowRight', '-')
  await editor.expectScored()
  const numbers = async (selector: string) =>
    (await editor.grid.locator(selector).allTextContents()).map((text) => Number(text.replace(/\d+ must|,/g, '')))
  const sum = (figures: number[]) => figures.reduce((a, b) => a + b, 0)

  await editor.grid.getByRole('columnheader', { name: 'Penalty' }).click()
  const penalties = await numbers('.body .penalty')
  expect(penalties).toEqual(penalties.toSorted((a, b) => b - a))
  expect(penalties[0]).toBeGreaterThanOrEqual(1000)
  await editor.button('Show penalty by rule').click()
  await expect(editor.grid.getByRole('columnheader', { name: 'No single shifts' })).toBeVisible()
  expect([sum(penalties), sum(await numbers('.body .by-rule'))]).toEqual([
    await editor.penalty(),
    await editor.penalty(),
  ])
})

test('the planner copies cells within the roster, and pastes from a spreadsheet', async ({ editor, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  await editor.visit('dutch-icu')
  await editor.type('bram', 1, 'e', 'ArrowRight', 'l', 'Shift+Home', 'ControlOrMeta+c')
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^E\tL\r?\n$/)
  await editor.type('eva', 8, 'ControlOrMeta+v')
  await expect(editor.cell('eva', 9)).toHaveAttribute('data-code', 'L')

  await page.evaluate(() => navigator.clipboard.writeText('n\tn\r\n\tAL\r\n'))
  await editor.type('gijs', 3, 'ControlOrMeta+v')
  await expect(editor.cell('gijs', 4)).toHaveAttribute('data-code', 'N')
  await expect(editor.cell('hana', 4)).toHaveAttribute('data-code', 'AL')
})
