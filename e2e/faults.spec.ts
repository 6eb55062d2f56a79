import type { Page } from '@playwright/test'
import { readFile } from 'node:fs/promises'
import { demo } from '../src/samples/demo'
import type { Ward } from '../src/ward/schema'
import { seriousFindings } from './axe'
import { claimCores } from './cores'
import { expect, test, type Editor } from './editor'
import { PLANTED, Workers } from './worker-faults'

const SHEET = {
  name: 'week.csv',
  text: [
    'Name,2027-02-01,2027-02-02,2027-02-03,2027-02-04,2027-02-05,2027-02-06,2027-02-07',
    'Bram de Wit,E,E,L,L,,,N',
    'Eva Lindqvist,L,L,,,E,E,E',
    'Noor Jansen,N,N,,,D,D,D',
  ].join('\n'),
}

test.beforeEach(({ guard }) => guard.allowErrors(PLANTED))

test.describe('a dead worker', () => {
  for (const death of ['throws an error', 'goes without a word', 'hangs'] as const) {
    test(`the solve goes on from the roster when the solver ${death}`, async ({ editor, page }) => {
      const workers = new Workers(page)
      if (death === 'hangs') await page.clock.install()
      await editor.visit('demo')
      await editor.type('bram', 10, 'e')
      await editor.startSolving()
      await workers.kill('solver', death)
      if (death === 'hangs') await workers.waitForRestart('solver')
      await expect.poll(() => workers.started('solver').length).toBe(2)
      // Only a living solver can mend this.
      await editor.type('eva', 16, 'n')
      await editor.type('eva', 17, '-')
      await editor.expectScored()
      await editor.expectValid()
      await expect(editor.cell('bram', 10)).toHaveAttribute('data-code', 'E')
      await expect(page.getByRole('alert')).toHaveCount(0)
    })
  }

  test('a solver that keeps dying is given up in words, and Solve starts another', async ({ editor, page, guard }) => {
    guard.allowErrors(/A worker has ended/)
    const workers = new Workers(page)
    await workers.doom('solver', 'solve', 'goes without a word', 4)
    await editor.visit('demo')
    await editor.type('bram', 10, 'e')
    const roster = await editor.roster()
    await editor.button('Solve').click()
    await expect(page.getByRole('alert')).toContainText('Solving stopped unexpectedly, several times in a row.')
    expect([await editor.roster(), workers.started('solver').length]).toEqual([roster, 4])
    await editor.startSolving()
  })

  test('Stop works on a solver that hangs', async ({ editor, page }) => {
    const workers = new Workers(page)
    await workers.doom('solver', 'solve', 'hangs', 1)
    await editor.visit('demo')
    await editor.button('Solve').click()
    await editor.button('Stop').click()
    await expect(editor.button('Solve')).toBeVisible()
    expect(workers.started('solver')).toHaveLength(1)
    await editor.startSolving()
  })

  test('a silent solver is not given up for a night’s sleep, or in a hidden tab', async ({ editor, page }) => {
    const workers = new Workers(page)
    const hide = (value: boolean) => Object.defineProperty(document, 'hidden', { value, configurable: true }).hidden
    await workers.doom('solver', 'solve', 'hangs', 1)
    await page.clock.install()
    await editor.visit('demo')
    await editor.button('Solve').click()
    for (let night = 0; night < 3; night++) await page.clock.fastForward('08:00:00')
    await page.evaluate(hide, true)
    for (let second = 0; second < 60; second++) await page.clock.fastForward(1000)
    expect(workers.started('solver')).toHaveLength(1)
    await page.evaluate(hide, false)
    await workers.waitForRestart('solver')
    await expect(editor.status).toContainText('penalty')
  })

  test('the bound still comes when the second prover dies', async ({ editor, page }) => {
    const workers = new Workers(page)
    await claimCores(page, 8)
    await workers.doom('proving', 'prove', 'goes without a word', 9)
    await editor.visit('demo')
    await editor.startSolving()
    await expect(editor.status).toContainText(/no roster can score below \d+|best possible/, { timeout: 60_000 })
    expect([workers.started('solver').length, workers.started('proving').length]).toEqual([1, 1])
  })

  test('a question is put again when the advice worker dies', async ({ editor, page }) => {
    const workers = new Workers(page)
    await workers.doom('advice', 'answer', 'goes without a word', 1)
    await workers.doom('advice', 'answer', 'throws an error', 1)
    await editor.visit('demo')
    await expect.poll(() => workers.started('advice').length).toBe(3)
    const ward = demo()
    await editor.open({
      name: 'few.ward.json',
      text: JSON.stringify({ ...ward, nurses: ward.nurses.slice(0, 3), cells: {} }),
    })
    await expect(page.getByRole('region', { name: 'Warnings' })).toBeVisible()
    expect(workers.started('advice')).toHaveLength(3)
  })

  test('a spreadsheet is read again when its worker dies, before the preview or during it', async ({
    editor,
    page,
  }) => {
    const workers = new Workers(page)
    await workers.doom('sheet', 'cells', 'throws an error', 1)
    await workers.doom('sheet', 'look', 'goes without a word', 1)
    await editor.visit('demo')
    await editor.open(SHEET)
    await expect(
      page
        .getByRole('dialog')
        .getByRole('gridcell', { name: /Noor Jansen/ })
        .first(),
    ).toBeVisible()
    expect(workers.started('sheet')).toHaveLength(3)
  })
})

test.describe('a crash', () => {
  const crash = (page: Page, chunk: string, name: string) =>
    page.route(`**/${chunk}-*.js`, (route) =>
      route.fulfill({
        contentType: 'text/javascript',
        body: `export function ${name}() { throw new Error('Planted fault') }`,
      }),
    )

  async function savedCode({ page }: Editor) {
    const save = page.getByRole('alert').getByRole('button', { name: 'Save file' })
    const [download] = await Promise.all([page.waitForEvent('download'), save.click()])
    const ward = JSON.parse(await readFile(await download.path(), 'utf8')) as Ward
    return ward.cells.bram['2027-02-10'].code
  }

  test('in a screen leaves the ward to save, and the other screens', async ({ editor, page }) => {
    await crash(page, 'fairness-screen', 'FairnessScreen')
    await editor.visit('demo')
    await editor.type('bram', 10, 'e')
    await page.getByRole('tab', { name: 'Fairness' }).click()
    await expect(page.getByRole('alert')).toContainText('This screen could not be shown')
    expect(await seriousFindings(page, 'body')).toEqual([])
    await expect(page.locator('body')).not.toContainText(PLANTED)
    expect(await savedCode(editor)).toBe('E')
    await page.getByRole('tab', { name: 'Roster' }).click()
    await expect(editor.cell('bram', 10)).toHaveAttribute('data-code', 'E')
  })

  test('in a dialog or a panel leaves the roster in use', async ({ editor, page }) => {
    await crash(page, 'help-dialog', 'HelpDialog')
    await crash(page, 'sick-call-answer', 'SickCallAnswer')
    await editor.visit('demo')
    await editor.type('bram', 10, 'e', '?')
    await expect(page.getByRole('heading', { name: 'A part of the page could not be shown' })).toBeFocused()
    await editor.button('Close').click()
    await page.getByRole('button', { name: /^Sick call/ }).click()
    await expect(page.getByRole('alert')).toContainText('This panel could not be shown')
    await editor.type('bram', 11, 'l')
    await expect(editor.cell('bram', 11)).toHaveAttribute('data-code', 'L')
  })

  test('a screen that cannot be loaded comes back with a reload, and the edit too', async ({ editor, page, guard }) => {
    guard.allowErrors(/ERR_FAILED|dynamically imported module/)
    await page.route('**/rules-screen-*.js', (route) => route.abort())
    await editor.visit('demo')
    await editor.type('bram', 10, 'e')
    await page.getByRole('tab', { name: 'Rules' }).click()
    await expect(page.getByRole('alert')).toContainText('It could not be loaded.')
    await page.unrouteAll()
    await editor.button('Reload the page').click()
    await expect(page.getByText('Whole weekends').first()).toBeVisible()
    await page.getByRole('tab', { name: 'Roster' }).click()
    await expect(editor.cell('bram', 10)).toHaveAttribute('data-code', 'E')
  })

  test('a ward that cannot be scored can be undone, saved and mended, also after a reload', async ({
    editor,
    page,
  }) => {
    // The scorer copies each row that it has judged. This fails on a Night on the 10th.
    await page.addInitScript(() => {
      Uint8Array.prototype.slice = function (this: Uint8Array, start?: number, end?: number) {
        if (this.length === 28 && this[9] === 4 && !('isMended' in window)) throw new Error('Planted fault')
        return new Uint8Array(this.subarray(start, end))
      }
    })
    await editor.visit('demo')
    await editor.type('bram', 10, 'n')
    await page.getByRole('alert').getByRole('button', { name: /^Undo/ }).click()
    await editor.type('bram', 10, 'n')
    await expect(page.getByRole('alert')).toContainText('while checking this ward')
    await expect(page.getByText('Saved on this computer')).toBeVisible()
    await page.reload()
    expect(await savedCode(editor)).toBe('N')
    await page.getByRole('tab', { name: 'Rules' }).click()
    await page.evaluate(() => void Object.assign(window, { isMended: true }))
    await page.getByRole('main').getByRole('checkbox', { checked: true }).first().click({ force: true })
    await page.getByRole('tab', { name: 'Roster' }).click()
    await expect(editor.cell('bram', 10)).toHaveAttribute('data-code', 'N')
  })

  test('a page that dies while it opens a ward comes back on the list of wards', async ({ editor, page }) => {
    // A page that dies hears nothing of its end.
    await page.addInitScript(() => addEventListener('pagehide', (event) => event.stopImmediatePropagation()))
    await page.route('**/demo-*.js', () => {}, { times: 1 })
    await Promise.all([page.waitForRequest('**/demo-*.js'), page.goto('/?sample=demo', { waitUntil: 'commit' })])
    await page.reload()
    await expect(page.getByRole('alert')).toContainText('The page stopped while it was opening your ward.')
    await expect(page.getByRole('button', { name: 'New ward' })).toBeVisible()
    await editor.visit('demo')
  })
})
