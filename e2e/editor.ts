// The editor as a head nurse handles it. `guard.ts` says what fails any test, and how to allow a planted error.
import { expect, type Locator, type Page } from '@playwright/test'
import { test as guarded } from './guard'

export class Editor {
  readonly grid: Locator
  readonly status: Locator
  readonly problems: Locator

  constructor(readonly page: Page) {
    this.grid = page.getByRole('grid', { name: 'Roster' })
    this.status = page.getByRole('status')
    this.problems = page.getByRole('complementary', { name: 'Problems' })
  }

  async visit(sample?: string) {
    await this.page.goto(sample ? `/?sample=${sample}` : '/')
    await expect(this.grid).toBeVisible()
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true })
  }

  /** The samples plan February 2027. */
  cell(nurse: string, day: number) {
    return this.grid.locator(`[data-nurse="${nurse}"][data-date="2027-02-${String(day).padStart(2, '0')}"]`)
  }

  async type(nurse: string, day: number, ...keys: string[]) {
    await this.cell(nurse, day).click()
    await this.press(...keys)
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key)
  }

  async centreOf(nurse: string, day: number) {
    const box = await this.cell(nurse, day).boundingBox()
    if (!box) throw new Error(`The cell of ${nurse} on day ${day} is not on screen.`)
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 }
  }

  /** Presses the mouse on one cell and moves it to another, without letting go. */
  async sweep(from: [string, number], to: [string, number]) {
    const [start, end] = [await this.centreOf(...from), await this.centreOf(...to)]
    await this.page.mouse.move(start.x, start.y)
    await this.page.mouse.down()
    await this.page.mouse.move(end.x, end.y, { steps: 4 })
  }

  /** Every cell's code, with # after a locked one. */
  async roster() {
    return this.grid
      .locator('[data-nurse]')
      .evaluateAll((cells) => cells.map(({ dataset }) => `${dataset.code}${dataset.locked ? '#' : ''}`).join())
  }

  async penalty() {
    return Number(await this.status.getAttribute('data-penalty'))
  }

  /** Returns with the solver still running. */
  async startSolving() {
    await this.button('Solve').click()
    await expect(this.status).toContainText('penalty')
  }

  async stop() {
    // In one go, since the solver may stop by itself between a look at the button and a click on it.
    await this.button('Stop').evaluateAll((buttons: HTMLElement[]) => buttons[0]?.click())
    await expect(this.button('Solve')).toBeVisible()
  }

  async solveUntilValid() {
    await this.startSolving()
    await this.expectValid()
    await this.stop()
  }

  async expectSaved() {
    await expect(this.page.getByText('Saved on this computer')).toBeVisible()
  }

  async expectScored() {
    await expect(this.status).toHaveAttribute('aria-busy', 'false')
  }

  async expectValid() {
    await expect(this.status).toHaveAttribute('data-hard', '0', { timeout: 45_000 })
  }

  async open(file: string | { name: string; text: string }) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.button('Open').click()])
    await chooser.setFiles(
      typeof file === 'string' ? file : { name: file.name, mimeType: 'text/plain', buffer: Buffer.from(file.text) },
    )
  }

  async showAllWards(openWard: string) {
    await this.button(openWard).click()
    await this.page.getByRole('menuitem', { name: 'All wards and samples' }).click()
  }

  async expectWard(name: string | RegExp) {
    await expect(this.page.getByRole('heading', { level: 1 })).toHaveText(name)
  }
}

/** With a dash for each day off. */
export function codesIn(cells: Locator) {
  return cells.evaluateAll((all) => all.map(({ dataset }) => dataset.code || '-').join(''))
}

export const test = guarded.extend<{ editor: Editor }>({
  editor: ({ page }, run) => run(new Editor(page)),
})

export { expect }
