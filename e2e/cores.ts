import type { Page } from 'playwright-core'

/** Makes the solver believe in so many cores. It starts its second worker only where it has more than two. */
export async function claimCores(page: Page, cores: number): Promise<void> {
  await page.context().route('**/solver.worker-*.js', async (route) => {
    const response = await route.fetch()
    const claim = `Object.defineProperty(navigator, 'hardwareConcurrency', { value: ${cores} });`
    await route.fulfill({ response, body: claim + (await response.text()) })
  })
}
