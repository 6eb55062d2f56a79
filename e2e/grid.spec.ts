// The grid under a careless hand, and whether its figures can be read and added up.
import type { Locator } from '@playwright/test'
import { wardFileText } from '../src/formats/ward-file'
import { count } from '../src/rules/kinds/count'
import { neverTogether } from '../src/rules/kinds/never-together'
import { newRule, type NewRule } from '../src/rules/rule'
import { cover, exactly, setDays } from '../src/samples/shorthand'
import { wardWith, writeRow } from '../src/testing/one-nurse'
import { NIGHT } from '../src/ward/days'
import type { Ward } from '../src/ward/schema'
import { codesIn, expect, test, type Editor } from './editor'

const nights = (most: number, weight: number | 'must') =>
  newRule(count, { range: { most }, of: [NIGHT], span: 'period', charge: 'each' }, weight)

/** The rows are those of Ann, Bea and Cor, written as in `one-nurse.ts`. */
function wardOf(rows: string[], rules: NewRule[] = [], start?: string): Ward {
  const nurses = ['Ann', 'Bea', 'Cor'].map((name) => ({ id: name.toLowerCase(), name, groups: [], hoursPerWeek: 36 }))
  const ward = wardWith(rules, rows[0], { start, ward: { nurses } })
  for (const [at, row] of rows.entries())
    writeRow(ward, nurses[at].id, row.replace('|', ''), -Math.max(0, row.indexOf('|')))
  return ward
}

async function open(editor: Editor, ward: Ward) {
  await editor.visit('twelve-hour')
  await editor.open({ name: 'test.ward.json', text: wardFileText(ward) })
  await editor.expectWard('Test')
}

const selected = (editor: Editor) => editor.grid.getByRole('gridcell', { selected: true })
const heading = (editor: Editor, name: string | RegExp) => editor.grid.getByRole('columnheader', { name })

function rowOf(editor: Editor, name: string): Locator {
  return editor.grid.getByRole('row').filter({ has: editor.page.getByRole('rowheader', { name }) })
}

async function expectOrder(editor: Editor, ...names: string[]) {
  await expect(editor.grid.getByRole('rowheader', { name: /^(Ann|Bea|Cor)/ })).toContainText(names)
}

/** The figures that reach out of their cell, or that another cell covers. */
function cutOff(editor: Editor) {
  return editor.grid.getByRole('gridcell').evaluateAll((cells) =>
    cells.flatMap((cell) => {
      if (cell.dataset.nurse !== undefined || !cell.textContent) return []
      const range = document.createRange()
      range.selectNodeContents(cell)
      const { left, right, top, height } = range.getBoundingClientRect()
      const isShown = [left + 1, right - 1].every((x) => cell.contains(document.elementFromPoint(x, top + height / 2)))
      return isShown ? [] : [cell.textContent]
    }),
  )
}

test('the rows and the columns add up to the total, with a rule between nurses and with cover', async ({ editor }) => {
  const apart = newRule(neverTogether, { on: 'shift', nurses: ['bea'] }, 50, { who: { nurse: 'ann' } })
  const ward = wardOf(['EE-----', 'EE-----', '----NNN'], [nights(2, 7), apart])
  ward.cover = [cover('L', { usual: { preferred: 1 } })]
  ward.cover[0].weights = { ...ward.cover[0].weights, underPreferred: 3 }
  await open(editor, ward)
  await editor.button('Show penalty by rule').click()
  // The last four columns: nights, never together, cover, and the penalty.
  const figures = async (name: string) => (await rowOf(editor, name).getByRole('gridcell').allTextContents()).slice(-4)
  await expect.poll(() => figures('Total')).toEqual(['7', '100', '21', '128'])
  expect(await figures('Cor')).toEqual(['7', '', '', '7'])
  expect(await figures('Between nurses')).toEqual(['', '100', '', '100'])
  expect(await figures('Late')).toEqual(['', '', '21', '21'])
  await rowOf(editor, 'Between nurses').getByRole('gridcell').last().hover()
  await expect(editor.page.getByRole('tooltip')).toContainText(/Ann, Bea, .*Both are on duty at the same time/)
})

test('a slip in a click and the selecting of a block move no shift', async ({ editor, page }) => {
  await open(editor, wardOf(['EEEE---', 'LLLL---', 'NNNN---']))
  const before = await editor.roster()
  const [ann, bea] = [await editor.centreOf('ann', 2), await editor.centreOf('bea', 2)]
  const edge = (ann.y + bea.y) / 2
  await page.mouse.move(ann.x, edge - 3)
  await page.mouse.down()
  await page.mouse.move(ann.x, edge + 3)
  await page.mouse.up()
  expect(await editor.roster()).toBe(before)
  expect(await codesIn(selected(editor))).toBe('E')

  // Down first and then across, as many hands do.
  await editor.sweep(['ann', 1], ['cor', 1])
  await editor.cell('cor', 3).hover()
  await page.mouse.up()
  expect(await editor.roster()).toBe(before)
  expect(await codesIn(selected(editor))).toBe('EEELLLNNN')

  // Nor does a block that begins in a run that is selected.
  await editor.type('ann', 1, 'Shift+ArrowRight', 'Shift+ArrowRight')
  await editor.sweep(['ann', 1], ['cor', 2])
  await page.mouse.up()
  expect(await editor.roster()).toBe(before)
  expect(await codesIn(selected(editor))).toBe('EELLNN')

  // A drag that strays into the next day and comes back is still a drag.
  await editor.sweep(['ann', 4], ['bea', 4])
  await editor.cell('cor', 5).hover()
  await editor.cell('cor', 4).hover()
  await page.mouse.up()
  await expect(editor.cell('cor', 4)).toHaveAttribute('data-code', 'E')
})

test('a double click on Solve or on Lock does it once', async ({ editor }) => {
  await editor.visit('dutch-icu')
  await editor.cell('eva', 3).click()
  await editor.button('Lock').dblclick()
  await editor.button('Solve').dblclick()
  await editor.expectValid()
  await expect(editor.status).not.toContainText('Stopped')
  await editor.stop()
  await expect(editor.cell('eva', 3)).toHaveAttribute('data-locked')
})

test('the order and the selection outlast a solve and a look at another screen', async ({ editor, page }) => {
  const ward = wardOf(['-------', '-----NN', 'NNNNN--'], [nights(0, 5)])
  await open(editor, ward)
  await heading(editor, 'Nights').click()
  await expectOrder(editor, 'Cor', 'Bea', 'Ann')
  await editor.type('cor', 2, 'Shift+ArrowDown', 'Shift+ArrowRight')
  await editor.button('Solve').click()
  await expect(editor.status).toContainText('best possible')
  await expectOrder(editor, 'Cor', 'Bea', 'Ann')
  await expect(selected(editor)).toHaveCount(4)

  await page.getByRole('tab', { name: 'Rules' }).click()
  await page.getByRole('tab', { name: 'Roster' }).click()
  await expectOrder(editor, 'Cor', 'Bea', 'Ann')
  await expect(selected(editor)).toHaveCount(4)
  await expect(editor.cell('bea', 3)).toHaveAttribute('tabindex', '0')

  // The heading stops claiming an order that no longer holds, and a click renews it.
  await editor.type('ann', 1, 'n')
  await expect(heading(editor, 'Nights')).toHaveAttribute('aria-sort', 'other')
  await heading(editor, 'Nights').click()
  await expectOrder(editor, 'Ann', 'Bea', 'Cor')
  await expect(heading(editor, 'Nights')).toHaveAttribute('aria-sort', 'descending')
})

test('a month of 31 days starts with its problems listed, and no total is cut off', async ({ editor, page }) => {
  const rows = ['N', 'E', 'L'].map((letter) => `EEE|${letter.repeat(31)}`)
  const ward = wardOf(rows, [nights(0, 9999), nights(3, 'must')], '2027-03-01')
  ward.cover = [cover('E', { usual: exactly(12) })]
  // A long palette leaves the status little room.
  ward.shifts.push(...['S', 'T', 'H'].map((code) => ({ ...ward.shifts[0], code, name: code })))
  await open(editor, ward)
  await expect(editor.problems.getByRole('heading', { name: /^Must fix/ })).toBeVisible()
  await expect(heading(editor, 'Nights')).toBeVisible()
  expect(await cutOff(editor)).toEqual([])

  await expect(editor.status.getByText('309,969', { exact: true })).toBeInViewport({ ratio: 0.99 })

  // An answer is wider than the list.
  await editor.button('Swap…').click()
  await expect(editor.problems).toBeHidden()
  await expect.poll(() => cutOff(editor)).toEqual([])
  await page.getByRole('button', { name: /^Close/ }).click()

  await editor.problems.getByRole('button', { name: 'Problems', exact: true }).click()
  await page.getByRole('tab', { name: 'Rules' }).click()
  await page.getByRole('tab', { name: 'Roster' }).click()
  await expect(editor.problems.getByRole('button', { name: /^Problems \d+$/, expanded: false })).toBeVisible()
  expect(await cutOff(editor)).toEqual([])
})

test('a request is refused only once Solve has had it, and is then listed as refused', async ({ editor }) => {
  const ward = wardOf(['EEEEEEE', '???????', '-------'])
  ward.cover = [cover('E', { usual: exactly(1) }), cover('L', { usual: exactly(0) })]
  setDays(ward, 'bea', [2], { requests: [{ wants: 'this', days: ['L'], weight: 20 }] })
  // A lock on one day of a stretch refuses all of it.
  setDays(ward, 'ann', [5, 6], { requests: [{ wants: 'not', days: ['E'], weight: 20, whole: true }] })
  setDays(ward, 'ann', [5], { locked: true })
  setDays(ward, 'ann', [6], { code: '' })
  await open(editor, ward)
  await expect(editor.cell('ann', 6)).toHaveAccessibleName(/day off\. .* One wish for 5\W+6 Feb\. Refused\./)
  await editor.button('Requests').click()
  await editor.type('cor', 4, 'e')
  await expect(editor.cell('bea', 2)).toHaveAccessibleName(/Asked for Late\. Not yet answered\./)
  await expect(editor.cell('cor', 4)).toHaveAccessibleName(/Asked for Early\. Not yet answered\./)
  await expect(editor.problems.getByRole('heading', { name: /request/i })).toHaveText([
    'Requests waiting for Solve · 2',
    'Requests refused · 1',
  ])

  await editor.button('Solve').click()
  await expect(editor.status).toContainText('best possible')
  await expect(editor.cell('bea', 2)).toHaveAccessibleName(/Asked for Late\. Refused\./)
  await expect(editor.problems.getByRole('heading', { name: /request/i })).toHaveText(['Requests refused · 2'])
  await expect(editor.problems).toContainText('1 of 3 requests granted')
  // The roster is the best possible, so only the planner's own lock is left to change.
  await expect(editor.button('Show fixes')).toHaveCount(1)
})
