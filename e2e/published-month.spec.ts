import type { Page } from '@playwright/test'
import { count } from '../src/rules/kinds/count'
import { runLength } from '../src/rules/kinds/run-length'
import { newRule, type NewRule } from '../src/rules/rule'
import { setDays } from '../src/samples/shorthand'
import { smallWard } from '../src/testing/small-ward'
import { FREE, WORK } from '../src/ward/days'
import { publish } from '../src/ward/publish-edits'
import type { Ward } from '../src/ward/schema'
import { Editor, codesIn, expect, test } from './editor'

const SLOW = { timeout: 30_000 }

function published(rows: Record<string, string>, needed: string, rules: NewRule[] = []): Ward {
  const ward = smallWard(rows, needed, rules)
  publish(ward, new Date('2027-01-15T09:30:00Z'))
  return ward
}

/** With today on that day of February, or else before it. */
async function openWard(editor: Editor, ward: Ward, today?: number) {
  await editor.page.clock.setFixedTime(today ? `2027-02-0${today}T10:00:00Z` : '2027-01-20T10:00:00Z')
  await editor.visit('twelve-hour')
  await editor.open({ name: 'small.ward.json', text: JSON.stringify(ward) })
  await editor.expectWard('Small')
}

const panelOf = (page: Page) => page.getByRole('complementary', { name: /Sick call|Check a swap|Why/ })

async function expectRow(editor: Editor, nurse: string, row: string) {
  const cells = editor.grid.locator(`[data-nurse="${nurse}"][data-date^="2027-02"]`)
  await expect.poll(() => codesIn(cells), SLOW).toBe(row)
}

async function ask(editor: Editor, question: 'Sick call…' | 'Swap…', nurse: string, day: number) {
  await editor.cell(nurse, day).click()
  await editor.button(question).click()
}

async function solve(editor: Editor) {
  await editor.button('Solve').click()
  await expect(editor.status).toContainText('Kept close to the published roster', SLOW)
}

test('the planner comes back to a sick call, corrects its dates, lets it run into next week and takes it out', async ({
  editor,
  page,
}) => {
  const panel = panelOf(page)
  const ward = published({ Ann: 'EEE----', Bea: '---EEEE', Cor: '-------' }, 'E')
  // Cor has taken Wednesday since it was published.
  setDays(ward, 'ann', [3], { code: '', locked: true })
  setDays(ward, 'cor', [3], { code: 'E', locked: true })
  await openWard(editor, ward)
  await ask(editor, 'Sick call…', 'cor', 3)
  await panel.getByLabel('Last day').selectOption('2027-02-05')
  await editor.button('Mark absent').click()
  await editor.button('Close').click()

  await ask(editor, 'Sick call…', 'cor', 3)
  await expect(panel.getByRole('region', { name: 'Wed 3 Feb, Early' })).toContainText('0 of 1 nurse')
  await expect(panel.getByLabel('Last day')).toHaveValue('2027-02-05')
  await editor.button('Give the shift: Bea').click()
  await expect(panel).toContainText('All the shifts are covered.')

  await panel.getByLabel('Last day').selectOption('2027-02-09')
  await editor.button('Add these days').click()
  await expectRow(editor, 'cor', '--SSSSS')
  await panel.getByLabel('First day').selectOption('2027-02-04')
  await expect(panel).toContainText('Cor gets back Early on Wed 3 Feb.')
  await expect(panel).toContainText('Bea keeps Early on Wed 3 Feb')
  await editor.button('Correct the absence').click()
  await expectRow(editor, 'cor', '--ESSSS')

  await editor.expectSaved()
  await page.reload()
  await ask(editor, 'Sick call…', 'cor', 6)
  await expect(panel).toContainText(/In the roster: Sick, 4.{1,3}9 Feb\./)
  await editor.button('Take the absence out…').click()
  await editor.button('Take it out').click()
  await expectRow(editor, 'cor', '--E----')
})

test('a nurse who is sick on a day off cannot be swapped onto it', async ({ editor, page }) => {
  await openWard(editor, published({ Ann: 'EEE', Bea: '---' }, 'E'))
  await ask(editor, 'Sick call…', 'bea', 2)
  await editor.button('Mark absent').click()
  await editor.button('Close').click()
  await ask(editor, 'Swap…', 'ann', 2)
  await panelOf(page).getByLabel('Colleague').selectOption('Bea')
  await expect(panelOf(page)).toContainText('Bea is away on Tue 2 Feb: Sick.')
})

test('a swap, a repair and going back leave past days and sickness alone', async ({ editor, page }) => {
  const panel = panelOf(page)
  await openWard(editor, published({ Ann: 'EEEEE', Bea: '-----' }, 'E'), 3)
  await ask(editor, 'Swap…', 'ann', 2)
  await panel.getByLabel('Colleague').selectOption('Bea')
  await expect(panel).toContainText('Tue 2 Feb is past.')
  await editor.button('Close').click()

  await ask(editor, 'Sick call…', 'ann', 2)
  await panel.getByLabel('Last day').selectOption('2027-02-03')
  await expect(panel).toContainText('it changes the record')
  await expect(panel).toContainText('Already past: Tue 2 Feb, Early.')
  await editor.button('Repair the whole gap').click()
  await editor.button('Accept the repair').click(SLOW)
  await expectRow(editor, 'bea', '--E--')

  await editor.button('Changes and versions').click()
  await editor.button('Go back to this version…').click()
  await expect(page.getByRole('dialog')).toContainText('It keeps 1 day of absence')
  await editor.button('Go back').click()
  await expectRow(editor, 'bea', '-----')
  await expectRow(editor, 'ann', 'ESSEE')
})

test('a granted wish changes little, and Solve keeps it, as it keeps a version that the planner went back to', async ({
  editor,
  page,
}) => {
  // A fresh solve would share the week out between them.
  const fewShifts = newRule(count, { range: { most: 3 }, of: ['E'], span: 'period', charge: 'each' }, 10)
  const ward = published({ Ann: 'EEEEEEE', Bea: '-------', Cor: '-------' }, 'E', [fewShifts])
  ward.nurses[2].cannotWork = ['E']
  setDays(ward, 'ann', [2], { requests: [{ wants: 'this', days: [FREE], weight: 20 }] })
  await openWard(editor, ward)
  await editor.type('ann', 2, 'F4')
  await expect(panelOf(page)).toContainText('changes 2 cells', SLOW)
  await expect(panelOf(page).getByRole('blockquote')).toContainText('You asked for the day off on Tue 2 Feb.')
  await editor.button('Accept').click()
  await solve(editor)
  await expectRow(editor, 'bea', '-E-----')

  await editor.button('Publish').click()
  await page.getByRole('dialog').getByRole('button', { name: 'Publish', exact: true }).click()
  await editor.button('Changes and versions').click()
  await page.getByLabel('Changes since').selectOption({ index: 1 })
  await editor.button('Go back to this version…').click()
  await editor.button('Go back').click()
  await solve(editor)
  await expectRow(editor, 'ann', 'EEEEEEE')
})

test('the planner is offered the fewest changes and the best roster, and Solve spares the heavy preference', async ({
  editor,
  page,
}) => {
  // Bea minds a single shift at 1000, and any shift at 600.
  const ward = published({ Ann: 'EEEEE', Bea: '-----' }, 'E', [
    newRule(runLength, { of: [WORK], range: { least: 2 } }, 1000, { who: { nurse: 'bea' } }),
    newRule(count, { range: { most: 0 }, of: [WORK], span: 'period', charge: 'each' }, 600, { who: { nurse: 'bea' } }),
  ])
  await openWard(editor, ward)
  await ask(editor, 'Sick call…', 'ann', 3)
  await editor.button('Repair the whole gap').click()
  await expect(panelOf(page)).toContainText('1 changed cell, the fewest', SLOW)
  await expect(panelOf(page)).toContainText('2 changed cells, the best roster found', SLOW)
  await editor.button('Mark absent').click()
  await solve(editor)
  await expect(editor.status).toHaveAttribute('data-penalty', '1200')
})

test('a clash names everyone who is away, eases all their leave, and never cancels sickness', async ({
  editor,
  page,
}) => {
  const panel = panelOf(page)
  await openWard(editor, smallWard({ Ann: 'A', Bea: 'A', Cor: 'A', Dee: 'E' }, 'EL'))
  await ask(editor, 'Sick call…', 'dee', 1)
  await editor.button('Mark absent').click()
  await editor.button('Close').click()
  await editor.press('Shift+F4')
  await expect(panel).toContainText('Proven impossible', SLOW)
  await expect(panel.getByRole('button', { name: /Sick/ })).toHaveCount(0)
  await expect(panel).toContainText('Ann has Annual leave')
  await expect(panel.getByRole('button', { name: /^Turn the Annual leave of these 3 nurses/ })).toBeVisible()
})

test('a tab that only follows says that it cannot publish', async ({ editor, context }) => {
  await editor.visit('twelve-hour')
  await editor.expectSaved()
  const second = new Editor(await context.newPage())
  const errors: Error[] = []
  second.page.on('pageerror', (error) => errors.push(error))
  await second.visit()
  await expect(second.button('Following another tab')).toBeVisible()
  await second.button('Publish').click()
  await second.page
    .getByRole('dialog')
    .getByRole('button', { name: /^Publish/ })
    .click()
  await expect(second.page.getByRole('alert')).toContainText('Nothing was changed')
  expect(errors).toEqual([])
})

test('taking an absence out names the stand-in, even after publishing again', async ({ editor, page }) => {
  const ward = published({ Ann: 'EEE', Bea: '---' }, 'E')
  await openWard(editor, ward)
  await ask(editor, 'Sick call…', 'ann', 2)
  await editor.button('Give the shift: Bea').click()
  await page.getByRole('button', { name: /^Publish/ }).click()
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Publish/ })
    .click()
  await editor.button('Take the absence out…').click()
  await editor.button('Take it out').click()
  await expect(page.locator('.notice')).toContainText('Bea keeps Early on Tue 2 Feb')
  await expect(panelOf(page)).toBeHidden()
})

test('going back says that it breaks a promise', async ({ editor, page }) => {
  const ward = published({ Ann: 'EEE', Bea: '---' }, '')
  setDays(ward, 'ann', [2], { code: '', requests: [{ wants: 'this', days: [FREE], weight: 'must' }] })
  await openWard(editor, ward)
  await editor.button('Changes and versions').click()
  await page.getByRole('button', { name: /^Go back/ }).click()
  await expect(page.getByText('It breaks 1 promise.')).toBeVisible()
})
