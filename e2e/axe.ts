import { AxeBuilder } from '@axe-core/playwright'
import type { Page } from '@playwright/test'

/** What axe finds in a part of the page, by all its rules or `only` one. */
export async function seriousFindings(page: Page, part: string, only?: string) {
  // A tip that is still fading in has too little contrast.
  await page.addStyleTag({ content: '* { animation: none !important; transition: none !important }' })
  // The other mode opens a page for each run, for the sake of frames, and there are none.
  const axe = new AxeBuilder({ page })
    .setLegacyMode()
    .include(part)
    .options({ resultTypes: ['violations'] })
  const { violations } = await (only ? axe.withRules(only) : axe).analyze()
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`))
}
