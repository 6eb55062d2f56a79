// What comes out of the printer.
import { expect, type Page } from '@playwright/test'

/** A headless browser has no print window, so the PDF is asked for in its place. */
export async function holdPrints(page: Page) {
  await page.addInitScript(() => {
    window.print = () => document.body.setAttribute('data-printing', '')
  })
}

export async function printed(page: Page, format: 'A4' | 'Letter' = 'A4') {
  await expect(page.locator('body[data-printing]')).toBeAttached()
  await page.evaluate(() => {
    const keep = () => (document.body.dataset.printed = document.querySelector('.printout')?.textContent ?? '')
    window.addEventListener('beforeprint', keep, { once: true })
  })
  const pdf = await page.pdf({ format, landscape: true })
  return {
    pages: pdf.toString('latin1').match(/\/Type \/Page\b/g)?.length,
    text: await page.locator('body').getAttribute('data-printed'),
  }
}
