import { expect, test } from './editor'

test('Back, Forward and a reload keep the screen, the month and the ward', async ({ editor, page }) => {
  const tab = (name: string) => page.getByRole('tab', { name })
  const expectAt = async (screen: string, month: string) => {
    await expect(tab(screen)).toHaveAttribute('aria-selected', 'true')
    await expect(editor.button(month)).toBeVisible()
  }
  await editor.visit('demo')
  await editor.type('eva', 10, 'n')
  await tab('Rules').click()
  await editor.button('Next period').click()
  await expect(page).toHaveURL(/\?sample=demo#\/rules\/2027-03$/)
  await editor.expectSaved()
  await page.reload()
  await expectAt('Rules', 'March 2027')
  await page.goBack()
  await expectAt('Rules', 'February 2027')
  await page.goBack()
  await expect(editor.cell('eva', 10)).toHaveAttribute('data-code', 'N')
  await page.goForward()
  await page.goForward()
  await expectAt('Rules', 'March 2027')

  await editor.showAllWards('Intensive care')
  await page
    .getByRole('button', { name: /Ikegami/ })
    .first()
    .click()
  await expect(editor.grid).toBeVisible()
  await page.goBack()
  await expect(page.getByRole('heading', { name: 'Your wards' })).toBeVisible()
  await page.goBack()
  await editor.expectWard('Intensive care')
  await expectAt('Rules', 'March 2027')
})

test('an address can be typed, and Back does not drop a rule that is being written', async ({ editor, page }) => {
  await page.goto('/?sample=demo#/nurses/2027-04')
  await expect(editor.button('Paste a list')).toBeVisible()
  await expect(editor.button('April 2027')).toBeVisible()
  await page.goto('/?sample=demo#/nowhere/2027-99')
  await expect(editor.grid).toBeVisible()
  await expect(page).toHaveURL(/#\/roster\/2027-04$/)

  await page.getByRole('tab', { name: 'Rules' }).click()
  await editor.button('Add a rule').click()
  await page.getByRole('button', { name: /^Length of runs/ }).click()
  await page.getByRole('textbox', { name: 'Days in a row' }).fill('3')
  await editor.press('Tab')
  await page.goBack()
  await expect(page).toHaveURL(/#\/rules\/2027-04$/)
  await expect(page.getByRole('textbox', { name: 'Days in a row' })).toHaveValue('3')
})
