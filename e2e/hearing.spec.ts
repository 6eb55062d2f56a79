// What a screen reader would be given to say: new text in live regions, and a new name for what has the focus.
import type { Page } from '@playwright/test'
import { expect, test } from './editor'

async function listen(page: Page) {
  const heard = await page.evaluateHandle(() => {
    const lines: string[] = []
    const wordsOf = ({ type, target, addedNodes }: MutationRecord) => {
      const element = target instanceof Element ? target : target.parentElement
      if (type === 'attributes') return element === document.activeElement ? element?.ariaLabel : undefined
      const region = element?.closest('[aria-live], [role="status"], [role="alert"]')
      if (!region || region.ariaLive === 'off' || (type === 'childList' && addedNodes.length === 0)) return undefined
      if (region.matches('[role], [aria-atomic]') || type === 'characterData') return region.textContent
      return [...addedNodes].map(({ textContent }) => textContent).join(' ')
    }
    const what = { subtree: true, childList: true, characterData: true, attributeFilter: ['aria-label'] }
    new MutationObserver((changes) => {
      for (const words of new Set(changes.map(wordsOf))) if (words) lines.push(words)
    }).observe(document.body, what)
    return lines
  })
  return () => heard.jsonValue()
}

test('a solve is heard as its start, its first valid roster and its result', async ({ editor, page }) => {
  await editor.visit('dutch-icu')
  await editor.grid.locator('.total .penalty').focus()
  const heard = await listen(page)
  const began = Date.now()
  await editor.press('Control+Enter')
  await editor.expectValid()
  await editor.stop()

  await expect.poll(heard).toContainEqual(expect.stringMatching(/^All must rules kept.*penalty \d/))
  const lines = await heard()
  const figures = lines.filter((line) => /^[\d,]+$/.test(line))
  expect(lines.filter((line) => !figures.includes(line))).toEqual([
    'Solving. You will hear the result.',
    'The roster now keeps every must.',
    expect.stringMatching(/^All must rules kept/),
  ])
  // The focus is on the total penalty, which each better roster changes. It is said every five seconds, and at the end.
  expect(figures.length).toBeLessThanOrEqual(2 + (Date.now() - began) / 5000)
})

test('an entry, a range, a drop, an undo and an answer are heard', async ({ editor, page }) => {
  await editor.visit('dutch-icu')
  const heard = await listen(page)
  const expectToHear = (words: string | RegExp) => expect.poll(heard).toContainEqual(expect.stringMatching(words))
  await editor.type('eva', 10, 'Shift+ArrowRight', 'd')
  await expectToHear('Eva Lindqvist, Thu 11 Feb: Day, locked.')
  await expectToHear('Selected: 2 days of 1 nurse.')
  await editor.press('Space', 'Escape')
  await expectToHear('Put back.')
  await editor.press('Space', 'ArrowDown', 'ArrowDown')
  await expectToHear(/^To Gijs Mulder\. .*penalty/)
  await editor.press('Enter')
  await expectToHear('Dropped on Gijs Mulder.')
  await editor.press('Control+z')
  await expectToHear('Undone: the move.')

  await editor.cell('eva', 10).click()
  await editor.button('Sick call…').click()
  await expectToHear(/^Wed 10 Feb, Day: \d+ nurses can take it\.$/)
  expect((await heard()).filter((line) => line.length > 200)).toEqual([])
})
