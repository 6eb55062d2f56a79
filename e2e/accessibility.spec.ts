import { seriousFindings } from './axe'
import { expect, test } from './editor'
import { TABLET } from './finger'
import { Tour } from './tour'

/** In pixels. The cells of a grid are not held to it. */
const FINGER = 40

test('the keyboard keeps its place on every screen, and axe finds nothing serious', async ({ editor, page }) => {
  test.slow()
  await new Tour(editor, async (name, part) => {
    expect.soft(await seriousFindings(page, part), name).toEqual([])
  }).walk()
})

test.describe('in the dark scheme', () => {
  test.use({ colorScheme: 'dark' })

  test('every screen has enough contrast @long', async ({ editor, page }) => {
    test.slow()
    await new Tour(editor, async (name, part) => {
      expect.soft(await seriousFindings(page, part, 'color-contrast'), name).toEqual([])
    }).walk()
  })
})

test.describe('at 200% zoom, with a finger', () => {
  test.use({ ...TABLET, viewport: { width: 683, height: 384 } })

  test('no screen is wider than the window, and every control is large enough @long', async ({ editor, page }) => {
    await new Tour(editor, async (name) => {
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(683)
      const small = await page
        .locator('button:not([tabindex="-1"]), select, input, summary, [role="menuitem"]')
        .evaluateAll(
          (controls, least) =>
            controls
              .map((control) =>
                control.matches('[type="checkbox"], [type="radio"]') ? (control.closest('label') ?? control) : control,
              )
              .filter((control) => {
                const { width, height } = control.getBoundingClientRect()
                return width > 1 && Math.round(Math.min(width, height)) < least
              })
              .map(({ outerHTML }) => outerHTML),
          FINGER,
        )
      expect.soft(small, name).toEqual([])
    }).walk()
  })
})

test('paper stays light in the dark', async ({ editor, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' })
  await editor.visit('demo')
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark')
  await page.emulateMedia({ media: 'print' })
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'normal')
  await expect(page.locator('html')).toHaveCSS('color', 'rgb(28, 35, 51)')
})

test('the grid is two keys away and one tab stop, and the arrows reach the totals and the cover', async ({
  editor,
  page,
}) => {
  await editor.visit('demo')
  await editor.press('Tab', 'Enter')
  await expect(editor.cell('anouk', 1)).toBeFocused()
  await editor.type('eva', 10, 'Tab')
  await expect(editor.button('Show earlier days')).toBeFocused()
  await editor.press('Shift+Tab')
  await expect(editor.cell('eva', 10)).toBeFocused()
  await editor.press('End', 'ArrowRight')
  await expect(page.locator(':focus')).toHaveAccessibleName('Hours: 0 on a contract of 144.')
  await editor.press('Control+End', 'ArrowDown')
  await expect(page.locator(':focus')).toHaveAccessibleName('Early, Sun 28 Feb: 0/2.')
})
