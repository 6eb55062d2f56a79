// A finger on a touch screen. Playwright itself can only tap, so the rest goes through Chromium's own protocol.
import { setTimeout } from 'node:timers/promises'
import type { CDPSession, Locator, Page } from '@playwright/test'
import { expect } from './editor'

export const TABLET = { viewport: { width: 1024, height: 768 }, hasTouch: true, isMobile: true }

const STEPS = 6
const REST_MS = 200

async function centreOf(target: Locator) {
  const box = await target.boundingBox()
  if (!box) throw new Error(`${String(target)} is not on screen.`)
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 }
}

export class Finger {
  private at = { x: 0, y: 0 }

  private constructor(private readonly screen: CDPSession) {}

  static async on(page: Page) {
    return new Finger(await page.context().newCDPSession(page))
  }

  async touch(target: Locator) {
    await target.scrollIntoViewIfNeeded()
    this.at = await centreOf(target)
    await this.screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [this.at] })
  }

  /** Rests on a cell until the grid takes hold of it. */
  async hold(cell: Locator) {
    await this.touch(cell)
    await expect(cell).toBeFocused()
  }

  async slideTo(target: Locator) {
    const [from, to] = [this.at, await centreOf(target)]
    for (let step = 1; step <= STEPS; step++) {
      this.at = { x: from.x + ((to.x - from.x) * step) / STEPS, y: from.y + ((to.y - from.y) * step) / STEPS }
      await this.screen.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [this.at] })
    }
    // It comes to rest. Lifted at speed it would fling, and the next tap would only stop that.
    await setTimeout(REST_MS)
  }

  /** Sent in one go, or on a busy machine it would count as a hold. */
  async swipe(from: Locator, to: Locator) {
    const points = [await centreOf(from), await centreOf(to)]
    const halfway = { x: (points[0].x + points[1].x) / 2, y: (points[0].y + points[1].y) / 2 }
    await Promise.all(
      [points[0], halfway, points[1]].map((point, step) =>
        this.screen.send('Input.dispatchTouchEvent', { type: step ? 'touchMove' : 'touchStart', touchPoints: [point] }),
      ),
    )
    await this.lift()
  }

  async lift() {
    await this.screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
  }
}
