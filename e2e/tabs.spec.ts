import type { BrowserContext } from '@playwright/test'
import { seriousFindings } from './axe'
import { Editor, expect, test } from './editor'

async function newTab(context: BrowserContext) {
  const tab = new Editor(await context.newPage())
  await tab.visit()
  return tab
}

test('of two tabs one edits, and the other follows and can take over', async ({ editor: first, context }) => {
  await first.visit()
  await first.expectSaved()
  const second = await newTab(context)
  await expect(second.button('Following another tab')).toBeVisible()
  await first.type('eva', 10, 'n')
  await expect(second.cell('eva', 10)).toHaveAttribute('data-code', 'N')

  await second.type('eva', 10, 'd')
  await expect(second.page.getByRole('alert')).toContainText('Nothing was changed')
  expect(await seriousFindings(second.page, '.persistence-bar, .notice')).toEqual([])
  await expect(second.cell('eva', 10)).toHaveAttribute('data-code', 'N')

  await first.startSolving()
  await second.button('Edit here').click()
  await second.expectSaved()
  await expect(first.button('Following another tab')).toBeVisible()
  expect(await second.roster()).toBe(await first.roster())
  await second.type('eva', 11, 'n')
  await second.expectSaved()
  const saved = await second.roster()

  await second.page.close()
  await first.expectSaved()
  expect(await first.roster()).toBe(saved)
  await first.type('eva', 12, 'n')
  await expect(first.cell('eva', 12)).toHaveAttribute('data-locked')
})

test('where tabs cannot hear each other, the changes of both are kept', async ({ editor: first, context }) => {
  await context.addInitScript(() => {
    Reflect.deleteProperty(Navigator.prototype, 'locks')
    BroadcastChannel.prototype.postMessage = () => {}
  })
  await first.visit()
  await first.expectSaved()
  const second = await newTab(context)
  await second.expectSaved()
  await first.type('eva', 10, 'n')
  await first.expectSaved()
  await second.type('eva', 10, 'd')
  await expect(second.page.getByRole('alert')).toContainText('Both are kept')
  await second.expectSaved()

  await Promise.all([first.page.reload(), second.page.reload()])
  await expect(first.cell('eva', 10)).toHaveAttribute('data-code', 'N')
  await second.expectWard('Intensive care (second copy)')
  await expect(second.cell('eva', 10)).toHaveAttribute('data-code', 'D')
})

test('a ward that another tab is editing cannot be deleted from under it', async ({ editor: first, context }) => {
  await first.visit()
  await first.expectSaved()
  const second = await newTab(context)
  await second.showAllWards('Intensive care')
  await second.button('Delete Intensive care').click()
  await second.button('Delete').click()
  await expect(second.page.getByRole('alert')).toContainText('It is being edited in another tab.')
})
