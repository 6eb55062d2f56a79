import { expect, test, type Editor } from './editor'

/** With the solver running, Eva has a Day on the 10th and Gijs the day off. Both are typed, and so stay put. */
async function solveWithAShiftToMove(editor: Editor) {
  await editor.visit('dutch-icu')
  await editor.type('gijs', 10, '-')
  await editor.type('eva', 10, 'd')
  await editor.startSolving()
}

async function expectMoveToHold(editor: Editor) {
  await expect(editor.cell('gijs', 10)).toHaveAttribute('data-code', 'D')
  const dropped = await editor.roster()
  await expect.poll(() => editor.roster(), 'the solver goes on').not.toBe(dropped)
  await editor.stop()
  await expect(editor.cell('gijs', 10)).toHaveAttribute('data-code', 'D')
  await expect(editor.cell('eva', 10)).toHaveAttribute('data-code', '')
}

test('the planner drags a shift during a solve, and it holds when the solve ends', async ({ editor, page }) => {
  await solveWithAShiftToMove(editor)
  await editor.sweep(['eva', 10], ['gijs', 10])
  await expect(editor.grid.locator('.drop-cost')).toHaveCount(15)
  await expect(page.getByText(/^To Gijs Mulder\..*It replaces a locked cell\.$/)).toBeVisible()

  const held = await editor.roster()
  await page.waitForTimeout(600)
  expect(await editor.roster(), 'the grid holds still').toBe(held)

  await page.mouse.up()
  await expectMoveToHold(editor)
})

test('the planner does the same by keyboard', async ({ editor, page }) => {
  await solveWithAShiftToMove(editor)
  await editor.cell('eva', 10).focus()
  await editor.press('Space', 'ArrowDown', 'ArrowDown')
  await expect(editor.grid.locator('.drop-cost')).toHaveCount(15)
  await expect(page.getByText(/^To Gijs Mulder\./)).toBeVisible()
  await editor.press('Enter')
  await expect(editor.cell('gijs', 10)).toBeFocused()
  await expectMoveToHold(editor)
})

test.describe('on a tablet', () => {
  test.use({ hasTouch: true })

  test('the planner holds a shift with a finger and drags it', async ({ editor, page, context }) => {
    await solveWithAShiftToMove(editor)
    await editor.cell('anouk', 1).tap()
    const screen = await context.newCDPSession(page)
    const [from, to] = [await editor.centreOf('eva', 10), await editor.centreOf('gijs', 10)]
    await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] })
    await expect(editor.cell('eva', 10)).toBeFocused()
    await screen.send('Input.dispatchTouchEvent', {
      type: 'touchMove',
      touchPoints: [await editor.centreOf('farah', 10)],
    })
    await screen.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [to] })
    await expect(page.getByText(/^To Gijs Mulder\./)).toBeVisible()
    await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
    await expectMoveToHold(editor)
  })
})

test('the planner swaps a run of days; the drop breaks a must, as the preview said, and is marked', async ({
  editor,
  page,
}) => {
  await editor.visit('dutch-icu')
  await editor.type('anouk', 2, 'e')
  await editor.sweep(['bram', 2], ['bram', 4])
  await page.mouse.up()
  await editor.press('l')
  await editor.sweep(['bram', 3], ['anouk', 3])
  await expect(page.getByText(/^To Anouk Visser\. This breaks a must rule\./)).toBeVisible()
  await page.mouse.up()
  await expect(editor.cell('bram', 2)).toHaveAttribute('data-code', 'E')
  await expect(editor.cell('anouk', 4)).toHaveAccessibleName(/Late, locked\. Must rule broken: Cannot work Late/)
})

test('Escape puts a shift back, and leave never changes hands', async ({ editor, page }) => {
  await editor.visit('demo')
  await editor.type('gijs', 9, 'd')
  const before = await editor.roster()
  await editor.sweep(['gijs', 9], ['eva', 9])
  await editor.press('Escape')
  await page.mouse.up()
  await editor.type('gijs', 9, 'Space', 'ArrowDown', 'Space')
  await expect(page.getByText(/^Nothing was moved/)).toBeVisible()
  expect(await editor.roster()).toBe(before)
})
