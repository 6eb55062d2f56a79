// Slips of the hand in the grid, and what must outlast them.
import type { Page } from '@playwright/test'
import { succession } from '../src/rules/kinds/succession'
import { newRule } from '../src/rules/rule'
import { setDays } from '../src/samples/shorthand'
import { smallWard } from '../src/testing/small-ward'
import { publish } from '../src/ward/publish-edits'
import type { Ward } from '../src/ward/schema'
import { codesIn, expect, test, type Editor } from './editor'

async function open(editor: Editor, ward: Ward) {
  await editor.visit('twelve-hour')
  await editor.open({ name: 'small.ward.json', text: JSON.stringify(ward) })
  await editor.expectWard(ward.name)
}

const expectRow = ({ grid }: Editor, nurse: string, codes: string) =>
  expect.poll(() => codesIn(grid.locator(`[data-nurse="${nurse}"]`))).toBe(codes)

const notice = (page: Page) => page.locator('.notice')

test('booked leave and promises outlast Clear, a paste and typing over a day', async ({ editor, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  const ward = smallWard({ Ann: 'EEAAAEE', Bea: 'LLLL-LL' }, '')
  setDays(ward, 'bea', [5], { requests: [{ wants: 'this', days: ['@free'], weight: 'must' }] })
  await open(editor, ward)

  await editor.type('ann', 1, 'Shift+Space', 'Delete', 'Delete')
  await expectRow(editor, 'ann', '--AAA--')
  await expect(editor.cell('ann', 1)).not.toHaveAttribute('data-locked')

  await editor.type('ann', 5, 'ControlOrMeta+Space', 'e')
  await expect(notice(page)).toContainText('Kept 1 day of absence and 1 promise.')
  await expectRow(editor, 'bea', 'LLLL-LL')

  await page.evaluate(() => navigator.clipboard.writeText('L\tL\tL\tL'))
  await editor.type('ann', 1, 'ControlOrMeta+v')
  await expectRow(editor, 'ann', 'LLAAA--')
  await editor.button('Replace them too').click()
  await expectRow(editor, 'ann', 'LLLLA--')

  await editor.type('ann', 5, 'e')
  await expect(notice(page)).toContainText('That cell held Annual leave.')
  await editor.button('Undo').click()
  await expect(notice(page)).toBeHidden()
  await expectRow(editor, 'ann', 'LLLLA--')
})

test('earlier locks outlast locking and unlocking the row, and a cut request moves whole', async ({ editor, page }) => {
  await open(editor, smallWard({ Ann: 'EEEEEEE', Bea: 'LLLLLLL' }, ''))
  await editor.type('ann', 2, 'Shift+ArrowRight', '.', 'Shift+Space', '.')
  await editor.expectSaved()
  await page.reload()
  await editor.type('ann', 1, 'Shift+Space', '.')
  await expect(editor.grid.locator('[data-locked]')).toHaveCount(2)
  await editor.button('Unlock them too').click()
  await expect(editor.grid.locator('[data-locked]')).toHaveCount(0)

  await editor.button('Requests').click()
  await editor.button('Promise').click()
  await editor.type('ann', 3, '-')
  await editor.button('Wish').click()
  await editor.type('ann', 3, 'ControlOrMeta+x')
  await editor.type('bea', 4, 'ControlOrMeta+v')
  await expect(editor.cell('bea', 4)).toHaveAccessibleName(/Was promised the day off/)
  await expect(editor.cell('ann', 3)).not.toHaveAccessibleName(/promised/)
  await expectRow(editor, 'ann', 'EEEEEEE')
})

test('Undo after a typo during a solve takes back the typo', async ({ editor }) => {
  await editor.visit('demo')
  await editor.startSolving()
  // Anouk cannot work Late, so only the typo can put it there.
  await editor.type('anouk', 17, 'l')
  const typed = await editor.roster()
  await expect.poll(() => editor.roster()).not.toBe(typed)
  await editor.press('ControlOrMeta+z')
  await expect(editor.cell('anouk', 17)).not.toHaveAttribute('data-code', 'L')
  expect(await editor.grid.locator('[data-code="N"]').count()).toBeGreaterThan(20)
})

test('a wish for leave is granted or refused whole, and approved leave is a fact', async ({ editor }) => {
  // Only Ann can work on the Wednesday.
  await open(editor, smallWard({ Ann: '-------', Bea: '--A----' }, 'E'))
  await expect(editor.problems).toContainText('approved leave')
  await editor.button('Requests').click()
  await editor.type('ann', 2, 'Shift+ArrowRight', 'Shift+ArrowRight', 'a')
  await editor.type('ann', 6, 'Shift+ArrowRight', 'a')
  await editor.type('bea', 1, 'a')
  await editor.button('It is approved: book it').click()
  await expect(editor.cell('bea', 1)).toHaveAttribute('data-locked')
  await editor.button('Solve').click()
  await expect(editor.status).toContainText('best possible')
  expect(await codesIn(editor.grid.locator('[data-nurse="ann"]'))).toMatch(/^E[^A]E[^A]{2}AA$/)
  expect(await editor.penalty()).toBe(60)
  await expect(editor.button('Show fixes')).toHaveCount(0)
})

test('Show fixes may change the cell that was just typed', async ({ editor, page }) => {
  const rest = newRule(succession, { first: ['L'], is: 'never', next: ['E'] }, 'must')
  await open(editor, smallWard({ Ann: '--', Bea: 'EE' }, '', [rest]))
  await editor.type('ann', 1, 'l', 'ArrowRight', 'e')
  await editor.expectScored()
  await editor.press('ControlOrMeta+.')
  const fix = page.getByRole('list', { name: 'Fixes' }).getByRole('listitem').first()
  await expect(fix).toContainText('that you entered or locked')
  await fix.getByRole('button', { name: 'Apply' }).click()
  await editor.expectValid()
})

test('an edit of a published day that has passed says that it changes the record', async ({ editor, page }) => {
  await page.clock.setFixedTime('2027-02-04T12:00:00Z')
  const ward = smallWard({ Ann: 'EEEEEEE', Bea: 'LLLLLLL' }, '')
  publish(ward, new Date('2027-01-15'))
  await open(editor, ward)
  await editor.type('ann', 4, 'l')
  await expectRow(editor, 'ann', 'EEELEEE')
  await expect(notice(page)).toBeHidden()
  await editor.type('ann', 3, 'l')
  await expect(notice(page)).toContainText('changes the record')
  await editor.button('Take it back').click()
  await editor.sweep(['ann', 2], ['bea', 2])
  await page.mouse.up()
  await expect(notice(page)).toContainText('changes the record')
  await expectRow(editor, 'ann', 'ELELEEE')
})
