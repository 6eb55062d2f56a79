// The Rules screen as a head nurse handles it.
import type { Locator, Page } from '@playwright/test'

export class RuleForm {
  readonly dialog: Locator

  constructor(readonly page: Page) {
    this.dialog = page.getByRole('dialog').filter({ has: page.getByRole('group', { name: 'The rule' }) })
  }

  async show() {
    await this.page.getByRole('tab', { name: 'Rules' }).click()
  }

  line(text: string) {
    return this.page.getByRole('listitem').filter({ hasText: text })
  }

  async begin(title: string) {
    await this.page.getByRole('button', { name: 'Add a rule' }).click()
    await this.page.getByRole('dialog').getByText(title, { exact: true }).click()
  }

  field(label: string) {
    return this.dialog.getByLabel(label, { exact: true })
  }

  async choose(label: string, option: string) {
    await this.field(label).selectOption({ label: option })
  }

  /** Opens a list and clicks these entries, which ticks them or unticks them. */
  async tick(label: string, ...entries: string[]) {
    await this.dialog.getByRole('button', { name: new RegExp(`^${label}: `) }).click()
    const list = this.page.getByRole('dialog', { name: label, exact: true })
    for (const name of entries) await list.getByRole('checkbox', { name, exact: true }).click()
    await this.page.keyboard.press('Escape')
    await list.waitFor({ state: 'detached' })
  }

  async press(name: 'Add rule' | 'Save' | 'Cancel') {
    await this.dialog.getByRole('button', { name, exact: true }).click()
  }
}
