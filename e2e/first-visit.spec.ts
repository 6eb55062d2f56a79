import { expect, test } from './editor'
import { holdPrints, printed } from './paper'

test('on a first visit the planner solves, fixes a problem by dragging, and prints', async ({ editor, page }) => {
  await holdPrints(page)
  await editor.visit()
  await expect(editor.problems).toContainText('Press Solve')
  await expect(editor.problems, 'the earlier days are there').not.toContainText('Show earlier days')

  // What the planner types is locked, so the solver has to keep this breach and fill the rest.
  await editor.type('eva', 8, 'Shift+ArrowRight', 'n')
  await editor.type('eva', 10, 'e')
  await editor.type('gijs', 10, '-')
  await editor.startSolving()
  await expect(editor.status).toContainText(/^\d+ must rules? broken · penalty/)
  await editor.stop()
  await expect(editor.button('Set up your own ward')).toBeVisible()

  const problem = editor.problems.getByRole('button', { name: /Eva Lindqvist, 9\W+10 Feb/ })
  await problem.first().click()
  await expect(editor.cell('eva', 10)).toHaveAttribute('data-ringed')
  await editor.cell('eva', 10).hover()
  await expect(page.getByRole('tooltip')).toContainText(/Eva Lindqvist, 9\W+10 Feb/)
  await editor.sweep(['eva', 10], ['gijs', 10])
  await page.mouse.up()
  await expect(editor.cell('gijs', 10)).toHaveAttribute('data-code', 'E')
  await expect(editor.cell('eva', 9), 'only the shift that was taken moves').toHaveAttribute('data-code', 'N')
  await expect(problem).toHaveCount(0)

  await editor.button('Export').click()
  await page.getByRole('menuitem', { name: 'Print or PDF' }).click()
  await editor.button('Print').click()
  expect(await printed(page)).toEqual({ pages: 1, text: expect.stringContaining('Intensive care, February 2027') })
})
