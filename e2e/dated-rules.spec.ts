import { wardFileText } from '../src/formats/ward-file'
import { count } from '../src/rules/kinds/count'
import { newRule } from '../src/rules/rule'
import { smallWard } from '../src/testing/small-ward'
import { turnToPeriod } from '../src/ward/periods'
import { expect, test } from './editor'
import { RuleForm } from './rule-form'

/** The week of 1 February is planned, and the next is open. */
function secondWeek(): string {
  const earlies = newRule(count, { range: { most: 4 }, of: ['E'], span: 'period', charge: 'each' }, 10)
  const ward = smallWard({ Ada: 'EEEEELL', Bo: 'LLLLLEE' }, 'EL', [earlies])
  turnToPeriod(ward, { start: '2027-02-08', end: '2027-02-14' })
  return wardFileText(ward)
}

test('the planner changes a rule and the cover from a date, and the week before keeps its score', async ({
  editor,
  page,
}) => {
  const goTo = (name: string) => page.getByRole('tab', { name }).click()
  const form = new RuleForm(page)
  await editor.visit()
  await editor.open({ name: 'small.ward.json', text: secondWeek() })
  await editor.expectWard('Small')

  await form.show()
  await form.line('at most 4').getByRole('button', { name: 'Change' }).click()
  await editor.button('Leave someone out').click()
  await form.tick('Except', 'Ada')
  await form.press('Save')
  await expect(form.line('at most 4')).toContainText('except Ada.')
  await form.line('at most 4').getByRole('button', { name: 'Delete' }).click()
  await page.getByText('Rules that have ended').click()
  await expect(form.line('at most 4')).toContainText(/until .*7/)

  await goTo('Shifts and cover')
  const most = page.getByLabel('Most for Early, every day')
  await most.fill('3')
  await editor.press('Enter')
  await expect(most).toBeFocused()
  await page.getByLabel('Least for Early, every day').fill('2')
  await editor.press('Enter')
  await editor.button('History of the cover for Early').click()
  await expect(page.getByRole('table', { name: 'Versions' }).getByRole('row')).toHaveCount(3)
  await page.getByLabel('First day of version 2').fill('2027-02-11')
  await editor.button('Done').click()
  await expect(page.getByLabel(/^Least for Early, until .*10/)).toHaveValue('1')
  await expect(page.getByLabel(/^Least for Early, from .*11/)).toHaveValue('2')

  await goTo('Roster')
  await expect(editor.grid.getByRole('gridcell', { name: /^Early, / })).toContainText(
    '0/1 0/1 0/1 0/2 0/2 0/2 0/2'.split(' '),
  )
  await expect(editor.grid.getByRole('rowheader', { name: 'Early' })).toHaveCount(1)
  await editor.button('Previous period').click()
  // Ada's five Earlies are one more than four, at 10.
  await expect(editor.status).toHaveAttribute('data-penalty', '10')
  await expect(editor.status).toHaveAttribute('data-hard', '0')
})
