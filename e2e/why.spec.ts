import type { Page } from '@playwright/test'
import { succession } from '../src/rules/kinds/succession'
import { newRule, type NewRule } from '../src/rules/rule'
import { cover, exactly, setDays } from '../src/samples/shorthand'
import { wardWith, writeRow } from '../src/testing/one-nurse'
import { FREE, NIGHT } from '../src/ward/days'
import type { Ward } from '../src/ward/schema'
import { expect, test, type Editor } from './editor'

test.use({ permissions: ['clipboard-read', 'clipboard-write'] })

const SLOW = { timeout: 45_000 }

/** A week from Monday 1 February, with one Early and one Night each day. */
function smallWard(rules: NewRule[]): Ward {
  const nurses = ['Ann', 'Bea', 'Cor'].map((name) => ({ id: name.toLowerCase(), name, groups: [] }))
  const lines = ['E', 'N'].map((code) => cover(code, { usual: exactly(1) }))
  return wardWith(rules, '???????', { ward: { nurses, cover: lines } })
}

async function openWard(editor: Editor, ward: Ward) {
  await editor.visit()
  await editor.open({ name: 'test.ward.json', text: JSON.stringify(ward) })
  await editor.expectWard('Test')
}

const panel = (page: Page, name: string) => page.getByRole('complementary', { name, exact: true })

test('more leave is promised than can be given: the planner finds out why, decides, and tells a nurse the reason', async ({
  editor,
  page,
}) => {
  const warnings = page.getByRole('region', { name: 'Warnings' })
  const why = panel(page, 'Why?')
  await openWard(editor, smallWard([]))
  await editor.button('Requests').click()
  await editor.button('Promise').click()
  const selectBothWeeks = async () => {
    await editor.cell('ann', 2).click()
    await editor.cell('bea', 5).click({ modifiers: ['Shift'] })
  }
  await selectBothWeeks()
  await editor.button('Annual leave').click()
  await expect(warnings).toContainText('each need 2 nurses; only 1 is available.')

  await editor.button('Solve').click()
  await expect(why).toContainText('Proven impossible', SLOW)
  await expect(why).toContainText('Ann and Bea were promised Annual leave')
  await expect(editor.grid.locator('[data-nurse][data-cited]')).toHaveCount(2)
  await expect(editor.status).not.toContainText('can score below')

  const soften = why.getByRole('button', { name: /^Turn the promises to these 2 nurses/ })
  await soften.click()
  await expect(warnings).toBeHidden()
  await editor.button('Undo').click()
  await expect(warnings).toBeVisible()
  await soften.click(SLOW)
  await editor.button('Use that roster').click(SLOW)
  await editor.expectValid()
  await editor.button('Solve').click()
  await expect(editor.problems).toContainText('1 of 2 requests granted', SLOW)
  await editor.stop()

  // The planner asks about a cell in the middle of what is selected.
  await selectBothWeeks()
  const isAnnRefused = (await editor.cell('ann', 3).getAttribute('data-request')) === 'refused'
  await editor.cell(isAnnRefused ? 'ann' : 'bea', 3).click({ button: 'right' })
  await page.getByRole('menuitem', { name: 'Why not what was asked for?' }).click()
  await editor.button('Copy for the nurse').click(SLOW)
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/^You asked for Annual leave on 2.{1,3}5 Feb\..* 1 colleague would lose a request/)
})

test('from a refused request to its reason, and to granting it', async ({ editor, page }) => {
  const ward = smallWard([newRule(succession, { first: [NIGHT], is: 'never', next: ['E'] }, 'must')])
  for (const [nurse, row] of Object.entries({ ann: 'EEEEEEE', bea: 'NNNNNNN', cor: '-------' }))
    writeRow(ward, nurse, row)
  setDays(ward, 'ann', [3, 6], { requests: [{ wants: 'this', days: [FREE], weight: 20 }] })
  setDays(ward, 'cor', [3], { code: 'AL', locked: true })
  await openWard(editor, ward)
  const whyNot = panel(page, 'Why not?')

  await editor.problems.getByRole('button', { name: 'Why not?' }).first().click()
  await expect(whyNot).toContainText('Proven impossible', SLOW)
  await expect(editor.cell('cor', 3)).toHaveAttribute('data-cited')
  await editor.button('Copy for the nurse').click()
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/^You asked .* 1 colleague cannot step in/)
  await editor.press('Escape')
  await expect(whyNot).toBeHidden()

  const before = await editor.roster()
  await editor.cell('ann', 6).click({ button: 'right' })
  await page.getByRole('menuitem', { name: 'Why not what was asked for?' }).click()
  await expect(editor.cell('ann', 6)).toHaveAttribute('data-proposed', '', SLOW)
  expect(await editor.roster()).toBe(before)
  await editor.button('Accept').click()
  await expect(editor.cell('ann', 6)).toHaveAttribute('data-request', 'granted')
  await editor.expectValid()
  await editor.button('Undo').click()
  expect(await editor.roster()).toBe(before)

  await editor.type('cor', 1, 'F4')
  await whyNot.getByRole('button', { name: 'Night' }).click()
  await expect(editor.cell('cor', 1)).toHaveAttribute('data-proposed', 'N', SLOW)
  // The answer was for a roster in which Bea's night was still there to give away.
  await editor.type('bea', 1, '.')
  await expect(editor.grid.locator('[data-proposed]')).toHaveCount(0)
  await expect(whyNot).toContainText('Proven impossible', SLOW)
})

test('an answer that could not be worked out says so, and can be asked for again', async ({ editor, page, guard }) => {
  guard.allowErrors(/A worker has ended/)
  await page.route('**/advice.worker*', (route) => route.abort())
  await openWard(editor, smallWard([]))
  await editor.press('Shift+F4')
  await expect(panel(page, 'Why?')).toContainText('stopped unexpectedly')
  await page.unrouteAll()
  await editor.button('Try again').click()
  await expect(panel(page, 'Why?')).toContainText('It can be done', SLOW)
})
