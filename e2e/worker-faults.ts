// Ways to kill the editor's workers, and to hurry the page's wait for one that hangs.
import { expect, type Page, type Worker } from '@playwright/test'

export type Kind = 'solver' | 'proving' | 'advice' | 'sheet'

export const PLANTED = /Planted fault/

const DEATHS = {
  'throws an error': 'throw new Error("Planted fault")',
  'goes without a word': 'close()',
  hangs: 'for (;;);',
}

export type Death = keyof typeof DEATHS

export class Workers {
  private readonly all: Worker[] = []

  constructor(private readonly page: Page) {
    page.on('worker', (worker) => this.all.push(worker))
  }

  /** The dead ones too. */
  started(kind: Kind) {
    return this.all.filter((worker) => worker.url().includes(`/${kind}.worker`))
  }

  async kill(kind: Kind, death: Death) {
    await expect.poll(() => this.started(kind).length).toBeGreaterThan(0)
    const [worker] = this.started(kind).slice(-1)
    await worker.evaluate(`setTimeout(() => { ${DEATHS[death]} })`).catch(() => undefined)
  }

  /** The next `times` workers of this kind die when they are first asked to do `task`. */
  async doom(kind: Kind, task: string, death: Death, times: number) {
    const trap = `addEventListener('message', (event) => {
      if (event.data.path?.[0] !== '${task}') return
      event.stopImmediatePropagation()
      ${DEATHS[death]}
    });`
    await this.page.context().route(
      `**/${kind}.worker-*.js`,
      async (route) => {
        const response = await route.fetch()
        await route.fulfill({ response, body: trap + (await response.text()) })
      },
      { times },
    )
  }

  /** Needs `page.clock`. The seconds pass one by one, so that a living worker has time to answer. */
  async waitForRestart(kind: Kind) {
    const passed = async () => {
      await this.page.clock.fastForward(1000)
      return this.started(kind).length
    }
    await expect.poll(passed, { intervals: [20], timeout: 45_000 }).toBeGreaterThan(1)
  }
}
