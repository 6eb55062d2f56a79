import { seriousFindings } from './axe'
import { Editor, codesIn, expect, test } from './editor'

test('the planner plans on with a new colleague and a rotation, checks fairness, and moves to another browser', async ({
  editor,
  page,
  browser,
  guard,
}) => {
  // Two solves, a design and a second profile.
  test.slow()
  const goTo = (name: string) => page.getByRole('tab', { name }).click()
  await editor.visit('demo')
  await editor.solveUntilValid()
  const lastDay = await editor.cell('eva', 28).getAttribute('data-code')
  await editor.button('Next period').click()
  await expect(editor.status).toContainText('Not solved yet')
  await expect(editor.cell('eva', 28)).toHaveAttribute('data-code', lastDay ?? '')

  await goTo('Nurses')
  await page.getByLabel('New nurse').fill('Ben Adler')
  await editor.press('Enter')
  await expect(page.getByLabel('Hours a week of Ben Adler')).toHaveValue('36')
  await page.getByLabel('First day of Ben Adler').fill('2027-03-08')

  await goTo('Rotations')
  await expect(page.getByRole('table', { name: 'What may follow what' })).toBeVisible()
  await page.getByLabel('Weeks', { exact: true }).fill('5')
  await editor.button('Design').click()
  await editor.button('Accept').click({ timeout: 45_000 })
  const rotation = page.getByRole('region', { name: 'Rotation 1' })
  await expect(rotation).toContainText('All must rules kept')
  const pattern = await codesIn(rotation.getByRole('gridcell'))
  const name = await rotation.getByRole('button', { name: /^Starts with week 1/ }).innerText()
  expect(await seriousFindings(page, 'main')).toEqual([])

  await goTo('Roster')
  await editor.solveUntilValid()
  const daysOf = (where: Editor, nurse: string, month: string) =>
    where.grid.getByRole('row').filter({ hasText: nurse }).locator(`[data-date^="2027-${month}"]`)
  expect(await codesIn(daysOf(editor, 'Ben Adler', '03'))).toMatch(/^-{7,}\w/)
  const march = await codesIn(daysOf(editor, name, '03'))
  const departures = march.split('').filter((code, day) => code !== pattern[day]).length
  expect(departures).toBeLessThan(16)
  await expect(daysOf(editor, name, '03').and(page.locator('[data-departs]'))).toHaveCount(departures)
  const planned = await editor.roster()

  await goTo('Fairness')
  await editor.button('The year').click()
  await page.getByRole('button', { name: /^Hana Sato: .* hours/ }).click()
  await page.getByRole('menuitem', { name: 'February 2027' }).click()
  await expect(editor.cell('hana', 8)).toHaveAttribute('data-ringed')
  await editor.button('Undo').click()
  await expect(editor.button('March 2027')).toBeVisible()

  await editor.button('Saved on this computer').click()
  const [file] = await Promise.all([page.waitForEvent('download'), editor.button('Save file').click()])
  const profile = await browser.newContext()
  await guard.watch(profile)
  const elsewhere = new Editor(await profile.newPage())
  await elsewhere.visit()
  await elsewhere.open(await file.path())
  await expect.poll(() => elsewhere.roster()).toBe(planned)
  await elsewhere.button('Next period').click()
  await expect.poll(() => codesIn(daysOf(elsewhere, name, '04'))).toBe(pattern.repeat(2).slice(31, 61))
  await profile.close()
})
