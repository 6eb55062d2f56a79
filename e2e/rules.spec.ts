import { say } from '../src/messages/translator'
import { RULE_KINDS } from '../src/rules/catalogue'
import { seriousFindings } from './axe'
import { expect, test } from './editor'
import { RuleForm } from './rule-form'

test('the planner adds a preference for one nurse, sees it missed and goes to the cells', async ({ editor, page }) => {
  const rules = new RuleForm(page)
  await editor.visit('dutch-icu')
  await editor.type('bram', 9, 'd')
  await editor.type('bram', 10, 'l')
  await rules.show()
  await rules.begin('What follows a shift')
  await rules.choose('Applies to', 'Bram de Wit')
  await rules.tick('One day', 'Day', 'Any night')
  await rules.tick('The next day', 'Late', 'Any leave')
  await rules.choose('Importance', 'Important')
  await rules.press('Add rule')

  // A copy is broken as often as its original.
  const line = rules.line('Ideally: Day is never followed by Late.')
  await line.getByRole('button', { name: 'Copy' }).click()
  await rules.press('Add rule')
  await expect(line).toHaveText([/Missed once, costs 100/, /Missed once, costs 100/])
  await line.last().getByRole('button', { name: 'Delete' }).click()

  await line.getByRole('checkbox').uncheck()
  await expect(line).toContainText('Switched off')
  await editor.button('Undo').click()
  await line.getByRole('button', { name: 'Missed once' }).click()
  await line.getByRole('button', { name: 'Bram de Wit' }).click()
  await expect(editor.cell('bram', 9)).toBeFocused()
})

test('a value that makes no sense is refused in words and stays out of the ward', async ({ editor, page }) => {
  const rules = new RuleForm(page)
  await editor.visit('dutch-icu')
  await rules.show()
  await rules.line('Runs of nights').getByRole('button', { name: 'Change' }).click()
  await rules.field('Days in a row: least').fill('four')
  await rules.press('Save')
  await expect(rules.dialog.getByRole('alert')).toContainText('Type a number')
  await rules.field('Days in a row: least').fill('4')
  await rules.press('Save')
  await expect(rules.dialog.getByRole('alert')).toHaveText('The first number cannot be above the second.')
  await rules.field('Days in a row: most').fill('6')
  await rules.press('Save')
  await expect(rules.line('Runs of nights')).toContainText('lasts 4 to 6 days')

  await rules.line('once in 21 days').getByRole('button', { name: 'Change' }).click()
  await rules.field('Exception: hours').fill('11:30')
  await rules.press('Save')
  await expect(rules.dialog.getByRole('alert')).toHaveText('The exception must be shorter than the usual rest.')
  await rules.press('Cancel')
  await editor.button('Undo').click()
  await expect(rules.line('Runs of nights')).toContainText('lasts 2 or 3 days')
  await expect(editor.button('Undo')).toBeDisabled()
})

test('the planner draws a pattern on a strip of days, and finds it again after a reload', async ({ editor, page }) => {
  const rules = new RuleForm(page)
  await editor.visit('dutch-icu')
  await rules.show()
  await rules.begin('A pattern of your own')
  await rules.choose('It starts', 'on a Friday')
  await rules.dialog.getByRole('button', { name: 'Remove Friday' }).click()
  await rules.tick('Friday', 'Late')
  await rules.choose('Applies to', 'Under 30 hours')
  await rules.field('Your name for it').fill('Early start to the weekend')
  expect(await seriousFindings(page, '.dialog')).toEqual([])
  await rules.press('Add rule')
  await expect(page.getByText('Saved on this computer')).toBeVisible()

  await editor.visit()
  await rules.show()
  await page.getByLabel('Find a rule').fill('start weekend')
  await expect(page.getByRole('listitem')).toHaveText([/Never “Late, then a free day” from a Friday/])
  await page.getByLabel('Rules for').selectOption({ label: 'Bram de Wit' })
  await expect(page.getByText('No rule matches.')).toBeVisible()
})

test('the planner adds a weekly rest, sees it broken and solves', async ({ editor, page }) => {
  const rules = new RuleForm(page)
  await editor.visit('dutch-icu')
  for (let day = 8; day <= 14; day++) await editor.type('bram', day, 'd', '.')
  await rules.show()
  await rules.begin('Weekly rest')
  await rules.press('Add rule')
  const line = rules.line('Each nurse has an unbroken rest of at least 35 hours in each week.')
  await line.getByRole('button', { name: 'Broken once' }).click()
  await line.getByRole('button', { name: 'The longest rest in the week is 15 hours; at least 35 needed.' }).click()
  await editor.solveUntilValid()
  await rules.show()
  await expect(line).toContainText('Kept')
})

test('every kind of rule can be added', async ({ editor, page }) => {
  const rules = new RuleForm(page)
  await editor.visit('dutch-icu')
  await rules.show()
  const lines = page.getByRole('listitem')
  await expect(lines.first()).toBeVisible()
  const before = await lines.count()
  for (const { title, fields } of RULE_KINDS) {
    await rules.begin(say(title))
    for (const { label } of Object.values(fields).filter(({ input }) => input.type === 'nurses')) {
      await rules.press('Add rule')
      await expect(rules.dialog.getByRole('alert')).toHaveText('Choose at least one nurse.')
      await rules.tick(say(label), 'Bram de Wit')
    }
    await rules.press('Add rule')
  }
  await expect(lines).toHaveCount(before + RULE_KINDS.length)
})
