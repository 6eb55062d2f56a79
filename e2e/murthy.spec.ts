// Murthy's ward, which ships as the sample `leave-goals`, set up from nothing as a head nurse would.
import type { Locator, Page } from '@playwright/test'
import { expect, test, type Editor } from './editor'
import { RuleForm } from './rule-form'

const SENIORS = ['Anita', 'Bindu', 'Chitra', 'Deepa', 'Elsy', 'Farida']
const OTHERS = ['Geeta', 'Hema', 'Indira', 'Jaya', 'Kavita', 'Latha', 'Manoj', 'Nisha', 'Padma', 'Rekha']
const SHIFT_ENDS = { Morning: '1pm', Evening: '7pm', Night: '7am' }
const LEAVE_ASKED = {
  Anita: [3, 4],
  Bindu: [8, 10],
  Geeta: [11, 14],
  Indira: [29, 30],
  Kavita: [2, 7],
  Manoj: [16, 20],
}

const field = (within: Page | Locator, label: string | RegExp) => within.getByLabel(label, { exact: true })
const goTo = (page: Page, name: string) => page.getByRole('tab', { name, exact: true }).click()

async function enter(input: Locator, text: string) {
  await input.fill(text)
  await input.press('Enter')
}

async function createWard(editor: Editor) {
  const { page } = editor
  await page.getByRole('heading', { level: 1 }).getByRole('button').click()
  await page.getByRole('menuitem', { name: 'New ward' }).click()
  await field(page, 'Name of the ward').fill('Ward 7')
  await page.getByRole('radio', { name: 'Empty' }).check()
  await page.getByRole('textbox', { name: 'Names' }).fill([...SENIORS, ...OTHERS].join('\n'))
  await field(page, 'Month').selectOption({ label: 'April' })
  await enter(field(page, 'Year'), '2027')
  await editor.button('Create ward').click()
  await editor.expectWard('Ward 7')

  await goTo(page, 'Nurses')
  await enter(field(page, 'New group'), 'Senior')
  for (const name of SENIORS) await field(page, `${name} in Senior`).check()
}

async function addShiftsAndCover(editor: Editor) {
  const { page } = editor
  await goTo(page, 'Shifts and cover')
  // Each shift starts when the last one ends, and the first at 07:00.
  for (const [name, end] of Object.entries(SHIFT_ENDS)) {
    await editor.button('Add shift').click()
    await enter(page.locator(':focus'), name)
    await enter(field(page, `End of ${name}`), end)
    await enter(field(page, `Least for ${name}, every day`), '4')
  }
  await expect(field(page, 'Paid hours of Night')).toHaveValue('12')
  await editor.button('Add absence').click()
  await enter(page.locator(':focus'), 'Leave')
  await page.getByRole('group', { name: 'Leave' }).getByLabel('Worth').selectOption('fixed')
  await enter(field(page, 'Paid hours of Leave'), '0')

  for (const name of Object.keys(SHIFT_ENDS)) {
    await editor.button('Add cover for a shift').click()
    await enter(field(page, `Least for ${name}, Senior, every day`), '1')
  }
}

async function addRules(rules: RuleForm) {
  await rules.show()
  await rules.begin('Length of runs')
  await rules.field('Days in a row').fill('6')
  await rules.press('Add rule')

  await rules.begin('Hours')
  await rules.field('Hours').fill('192')
  await rules.choose('Counted over', 'in the period')
  await rules.press('Add rule')

  await rules.begin('What follows a shift')
  await rules.choose('Never or always', 'always')
  await rules.tick('The next day', 'Any night', 'A free day (off or leave)')
  await rules.press('Add rule')

  await rules.begin('What follows a shift')
  await rules.press('Add rule')

  for (const name of Object.keys(SHIFT_ENDS)) {
    await rules.begin('Length of runs')
    await rules.tick('What', name)
    await rules.choose('Days in a row: limit', 'at least')
    await rules.field('Days in a row').fill('2')
    await rules.press('Add rule')
  }

  await rules.begin('Number of shifts or days off')
  await rules.field('How many').fill('8')
  await rules.field('Counted over').selectOption('carried')
  await rules.choose('Importance', 'A number')
  await rules.field('Importance, as a number').fill('2')
  await rules.press('Add rule')
}

async function askForLeave(editor: Editor) {
  await goTo(editor.page, 'Roster')
  await editor.button('Requests').click()
  for (const [name, [first, last]] of Object.entries(LEAVE_ASKED)) {
    const row = editor.grid.getByRole('row').filter({ hasText: name })
    const cell = (day: number) => row.locator(`[data-date="2027-04-${String(day).padStart(2, '0')}"]`)
    await cell(first).click()
    await cell(last).click({ modifiers: ['Shift'] })
    await editor.press('l')
  }
}

test('the planner sets up Murthy’s ward from an empty one, enters the leave and solves it to 0', async ({
  editor,
  page,
}) => {
  test.slow()
  await editor.visit()
  await createWard(editor)
  await addShiftsAndCover(editor)
  await addRules(new RuleForm(page))
  await expect(page.getByRole('listitem')).toContainText([
    'A run of shifts lasts at most 6 days.',
    'Each nurse works at most 192 hours in the period.',
    'A night is always followed by a night or a free day.',
    'A night is never followed by leave.',
    'A run of Morning shifts lasts at least 2 days.',
    'A run of Evening shifts lasts at least 2 days.',
    'A run of Night shifts lasts at least 2 days.',
    'Ideally: Each nurse has at most 8 nights in the period',
  ])
  await askForLeave(editor)

  await editor.startSolving()
  await expect(editor.status.and(page.locator('[data-hard="0"][data-penalty="0"]'))).toBeVisible({ timeout: 60_000 })
  await expect(editor.grid.locator('[data-code="L"]')).toHaveCount(22)
  for (const code of ['M', 'E', 'N']) {
    expect(await editor.grid.locator(`[data-code="${code}"]`).count()).toBeGreaterThanOrEqual(4 * 30)
  }
})
