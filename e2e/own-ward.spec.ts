import { codesIn, expect, test } from './editor'
import { RuleForm } from './rule-form'

const RED = 'Amara Beth Chloe Dev Erin Fatima Grace Harry Isla Joy Kasia Liam'.split(' ')
const BLUE = 'Maria Nia Omar Priya Rosa Sam Tess Uma Vera Will Yasmin'.split(' ')
const PART_TIME: Partial<Record<string, number>> = { Dev: 23, Harry: 30, Kasia: 18.75, Priya: 23, Uma: 30, Will: 15 }

/** As copied from the spreadsheet. Zoe is the student. */
const STAFF = [
  ...RED.map((name) => [name, PART_TIME[name] ?? 37.5, 'Red', 'Qualified']),
  ...BLUE.map((name) => [name, PART_TIME[name] ?? 37.5, 'Blue', 'Qualified']),
  ['Zoe', 37.5],
]

test('the planner sets up two teams with a short shift, a student and a nurse on nights only, and solves', async ({
  editor,
  page,
}) => {
  const field = (label: string) => page.getByLabel(label, { exact: true })
  async function enter(label: string, text: string) {
    await field(label).fill(text)
    await editor.press('Enter')
  }

  await editor.visit()
  await editor.button('Set up your own ward').click()
  await field('Name of the ward').fill('Ward 7')
  await page.getByRole('radio', { name: 'Two 12-hour shifts' }).check()
  await page.getByRole('textbox', { name: 'Names' }).fill(STAFF.map((row) => row.join('\t')).join('\n'))
  await expect(page.getByText('Groups: Red, Qualified, Blue.')).toBeVisible()
  await field('Month').selectOption('February')
  await field('Year').fill('2027')
  await field('From day').fill('31')
  await editor.button('Create ward').click()
  await expect(page.getByRole('alert')).toHaveText('It cannot be more than 28.')
  await field('From day').fill('1')
  await editor.button('Create ward').click()
  await editor.expectWard('Ward 7')

  await page.getByRole('tab', { name: 'Shifts and cover' }).click()
  await editor.button('Add shift').click()
  await page.keyboard.type('Short\n')
  await expect(field('Letter of Short')).toHaveValue('SH')
  await enter('End of Short', '13')
  for (const shift of ['Day', 'Night', 'Short']) await field(`Who counts for ${shift}`).selectOption('Qualified')
  for (const line of ['Day, Red', 'Day, Blue', 'Night, Red', 'Night, Blue']) {
    await editor.button('Add cover for a shift').click()
    await enter(`Least for ${line}, every day`, line.startsWith('Day') ? '2' : '1')
  }

  await page.getByRole('tab', { name: 'Nurses' }).click()
  await page.getByRole('button', { name: 'Vera cannot work' }).click()
  for (const shift of ['Day', 'Short']) await field(shift).check()
  await editor.press('Escape')

  const rules = new RuleForm(page)
  await rules.show()
  await rules.begin('Only with a mentor')
  await rules.choose('Applies to', 'Zoe')
  await rules.tick('Mentors', 'Nia')
  await rules.press('Add rule')

  await page.getByRole('tab', { name: 'Roster' }).click()
  await editor.startSolving()
  const rowOf = (name: string) => editor.grid.getByRole('row').filter({ hasText: name })
  const shiftsOf = async (name: string) => (await codesIn(rowOf(name).locator('[data-date]'))).replaceAll('SH', 's')
  await editor.cell('n1', 1).click()
  await editor.press('Control+End')
  // 12 or 13 nights are within 6 hours of the 150.
  await expect.poll(() => shiftsOf('Vera'), { timeout: 45_000 }).toMatch(/^-*(N-*){12,13}$/)
  await editor.expectValid()
  await editor.stop()
  const [student, mentor] = [await shiftsOf('Zoe'), await shiftsOf('Nia')]
  expect(student).toMatch(/[DNs]/)
  // Short lies within Day, so a mentor on either is there all through it.
  expect(mentor).toMatch(new RegExp(`^${student.replaceAll('-', '.').replaceAll('s', '[sD]')}$`))
})
