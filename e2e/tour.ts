// A walk by keyboard through every screen, dialog, menu and answer, for checks that must hold on all of them.
import type { Locator, Page } from '@playwright/test'
import { wardFileText } from '../src/formats/ward-file'
import { count } from '../src/rules/kinds/count'
import { succession } from '../src/rules/kinds/succession'
import { newRule } from '../src/rules/rule'
import { cover, exactly, setDays } from '../src/samples/shorthand'
import { wardWith, writeRow } from '../src/testing/one-nurse'
import { rotating } from '../src/testing/readings'
import { FREE, NIGHT } from '../src/ward/days'
import { expect, type Editor } from './editor'

/** Gets the name of what is on show, and a selector for the part of the page that is new. */
export type Look = (name: string, part: string) => Promise<void>

const PAGE = 'body'
const LAYER = 'body > :not(#root, .printout):has([role="dialog"], [role="menu"])'
const ANSWER = '.answer-panel'
const SLOW = { timeout: 45_000 }

/** A week that shows every mark: Bea's nights break a must, Ann is refused a wish, and the last Early is unfilled. */
function markedWard(): string {
  const nurses = ['Ann', 'Bea', 'Cor', 'Dee'].map((name) => ({ id: name.toLowerCase(), name, groups: [] }))
  const rules = [
    newRule(count, { range: { most: 4 }, of: [NIGHT], span: 'period', charge: 'each' }, 'must'),
    newRule(succession, { first: [NIGHT], is: 'never', next: ['E'] }, 'must'),
    { ...newRule(succession, { first: ['E'], is: 'never', next: [NIGHT] }, 10), until: '2026-12-31' },
  ]
  const lines = ['E', 'N'].map((code) => cover(code, { usual: exactly(1) }))
  lines[1].until = '2027-12-31'
  const ward = wardWith(rules, '???????', { ward: { nurses, cover: lines } })
  for (const [nurse, row] of Object.entries({ ann: 'EEEEEE-', bea: 'NNNNN--', cor: '-----NN', dee: '-------' }))
    writeRow(ward, nurse, row)
  ward.nurses[3].hoursPerWeek = 8
  setDays(ward, 'ann', [3, 7], { requests: [{ wants: 'this', days: [FREE], weight: 20 }] })
  setDays(ward, 'cor', [3], { code: 'AL', locked: true })
  return wardFileText(ward)
}

export class Tour {
  private readonly page: Page

  constructor(
    private readonly editor: Editor,
    private readonly look: Look,
  ) {
    this.page = editor.page
  }

  async walk(query = '') {
    await this.page.goto(`/${query}`)
    await expect(this.editor.grid).toBeVisible()
    await this.editor.open({ name: 'test.ward.json', text: markedWard() })
    await this.editor.expectWard('Test')
    await this.roster()
    await this.answers()
    await this.handingOut()
    await this.hours()
    await this.setup()
    await this.changes()
    await this.rules()
    await this.rotations()
    await this.spreadsheet()
    await this.wards()
  }

  private async roster() {
    await this.use('Show penalty by rule')
    await this.editor.cell('ann', 3).focus()
    await this.see('roster', PAGE)
    await this.use('Hide penalty by rule')
    await this.editor.cell('ann', 3).press('F2')
    await this.see('requests', 'main')
    await this.editor.press('F2', 'Space', 'ArrowDown')
    await this.see('drag', 'main')
    await this.editor.press('Escape', '?')
    await this.seeAndClose('help')
    await this.editor.cell('ann', 3).dispatchEvent('contextmenu')
    await this.seeAndClose('cell menu')
    await this.use(this.page.locator('.period-bar [aria-haspopup]'))
    await this.seeAndClose('period')
  }

  private async answers() {
    const answer = this.page.locator(ANSWER)
    await this.editor.cell('ann', 3).press('F4')
    await expect(answer).toContainText('It can be done', SLOW)
    await this.see('why not', 'main')
    await this.editor.cell('bea', 3).focus()
    await this.use('Sick call…')
    await this.use('Repair the whole gap')
    await this.editor.button('Accept the repair').waitFor(SLOW)
    await this.see('sick call', ANSWER)
    await this.use('Swap…')
    await answer.getByLabel('Colleague').selectOption('Dee')
    await expect(answer).toContainText('Yes, they can swap.')
    await this.see('swap', ANSWER)
    await this.use('Close')
    const toggle = this.editor.problems.getByRole('button', { expanded: false })
    if (await toggle.isVisible()) await this.use(toggle)
    await this.use(this.editor.button('Show fixes').first())
    await this.editor.button('Apply').first().focus()
    await this.see('fixes', ANSWER)

    // With all locked off on the Sunday, nobody is left for it.
    await this.editor.cell('ann', 7).focus()
    await this.editor.press('Control+Space', '0')
    await this.use('What can I do?')
    await expect(answer).toContainText('Proven impossible', SLOW)
    await this.see('why', `${ANSWER}, .warning-bar`)
    await this.use('Close')
    await this.use('Undo')
  }

  private async handingOut() {
    await this.use('Publish')
    await this.see('publish', LAYER)
    await this.use('Publish anyway')
    await this.editor.cell('dee', 7).press('e')
    await this.see('published', '#root')
    await this.editor.cell('dee', 7).press('Shift+F2')
    await this.editor.button('As planned').waitFor()
    await this.seeAndClose('times worked and note')
    await this.use('Changes and versions')
    await this.seeAndClose('changes')
    await this.use('Export')
    await this.see('export menu', LAYER)
    await this.use(this.page.getByRole('menuitem', { name: 'Slips' }))
    await this.editor.button('Print').waitFor()
    await this.seeAndClose('export')
    await this.turnTo('Fairness')
  }

  private async hours() {
    await this.turnTo('Hours')
    await this.use(this.page.locator('tbody [data-column="balance"] button').first())
    await this.seeAndClose('days of a balance')
    await this.use('Adjust the balance of Dee')
    await this.seeAndClose('adjust a balance')
    await this.use('Settings')
    await this.seeAndClose('hours settings')
    await this.use('Export for payroll')
    await this.seeAndClose('payroll')
    await this.use(this.page.getByRole('group', { name: 'View' }).getByRole('button', { name: 'Leave' }))
    await this.use('How many at once…')
    await this.page.getByLabel('The whole ward').fill('0')
    await this.editor.press('Enter')
    await this.seeAndClose('limits on leave')
    await this.use('Entitlements…')
    await this.page.getByLabel('Hours of leave of Cor').fill('4')
    await this.editor.press('Enter')
    await this.seeAndClose('entitlements')
    await this.see('leave', 'main')
    await this.use('Cor')
    await this.seeAndClose('absence')
  }

  private async setup() {
    await this.turnTo('Nurses')
    await this.use('Paste a list')
    await this.seeAndClose('paste nurses')
    await this.use(this.page.getByRole('button', { name: /^Ann cannot work/ }))
    await this.seeAndClose('picker')
    await this.use('Delete Cor')
    await this.see('delete nurse', LAYER)
    await this.use('Delete')
    await expect(this.editor.button('Delete Dee')).toBeFocused()
    await this.editor.press('Control+z')

    await this.turnTo('Shifts and cover')
    await this.use(this.page.locator('.swatch').first())
    await this.seeAndClose('colours')
    await this.use('More for Early')
    await this.seeAndClose('cover')
    await this.use('History of the cover for Early')
    await this.seeAndClose('history of cover')
    await this.use('Choose a country…')
    await this.page.getByRole('dialog').getByRole('combobox').waitFor(SLOW)
    await this.seeAndClose('country')
    await this.use('Delete Early')
    await this.seeAndClose('delete shift')
  }

  /** The week is published, so the next one has a past. */
  private async changes() {
    await this.use('Next period')
    await this.page.getByRole('checkbox', { name: 'Night', exact: true }).first().press('Space')
    await this.seeAndClose('changing the past')
    await this.turnTo('Nurses')
    await this.use('Choose another date')
    await this.seeAndClose('date of changes')
    await this.page.getByLabel('Hours a week of Ann').fill('20')
    await this.editor.press('Enter')
    await this.use('History of Ann')
    await this.seeAndClose('history of a nurse')
    await this.use('Undo')
    await this.use('Previous period')
  }

  private async rules() {
    await this.turnTo('Rules')
    await this.use('Add a rule')
    await this.see('kinds of rule', LAYER)
    await this.use(this.page.getByRole('button', { name: /^What follows a shift/ }))
    await this.editor.button('Add rule').waitFor()
    await this.use('Leave someone out')
    await this.seeAndClose('rule')
    await this.use(this.page.locator('.ended-list summary'))
    await this.editor.button('Bring back').waitFor()
    await this.see('ended rules', '.ended-list')
    await this.use('Bring back')
    await this.editor.press('Control+z')
  }

  private async rotations() {
    await this.use(this.page.getByRole('tab', { name: 'Rotations' }))
    await this.use('Design')
    await this.editor.button('Accept').waitFor(SLOW)
    await this.see('designed rotation', '.design')
    await this.use('Accept')
    await this.see('rotations', 'main')
  }

  private async spreadsheet() {
    const dates = Array.from({ length: 28 }, (_, day) => `${day + 1} Feb 2027`)
    const rows = rotating('ELN..').map((cells, at) => [['Ada', 'Bo', 'Cas', 'Dev', 'Els'][at], ...cells].slice(0, 15))
    const text = [['Name', ...dates.slice(0, 14)], ...rows].map((row) => row.join('\t')).join('\n')
    await this.editor.open({ name: 'february.txt', text })
    await this.page.locator('td[data-taken="name"]').first().waitFor()
    await this.see('import', LAYER)
    await this.page.getByRole('radio', { name: /new ward/i }).check()
    await this.use('Continue')
    await this.editor.button('Create ward').waitFor()
    await this.see('ward from a sheet', LAYER)
    await this.page.getByLabel('Name of the ward').fill('Larch')
    await this.editor.press('Enter', 'Escape')
    await this.editor.button('Keep editing').waitFor()
    await this.see('discard', '[role="alertdialog"]')
    await this.use('Discard')
    await this.editor.open({ name: 'test.ward.json', text: markedWard() })
    await this.editor.button('Keep both').waitFor()
    await this.seeAndClose('same ward')
  }

  private async wards() {
    await this.use('Saved on this computer')
    await this.editor.button('Restore').waitFor()
    await this.seeAndClose('backups')
    await this.use('Test')
    await this.page.getByRole('menu').waitFor()
    await this.see('ward menu', LAYER)
    await this.use(this.page.getByRole('menuitem', { name: 'All wards and samples' }))
    await this.editor.button('Rename Test').waitFor()
    await this.see('start', PAGE)
    await this.use('Rename Test')
    await this.seeAndClose('rename')
    await this.use('New ward')
    await this.editor.button('Create ward').waitFor()
    await this.see('new ward', PAGE)
    await this.use('Back to Test')
    await expect(this.editor.grid.locator(':focus')).toBeVisible()
  }

  private async turnTo(screen: string) {
    await this.use(this.page.getByRole('tab', { name: screen }))
    await this.page.getByRole('tabpanel', { name: screen }).getByRole('heading').first().waitFor()
    await this.see(screen.toLowerCase(), 'main')
  }

  /** A button by its name, or any control. */
  private async use(control: string | Locator) {
    await (typeof control === 'string' ? this.editor.button(control) : control).press('Enter')
    await this.expectFocus()
  }

  private async see(name: string, part: string) {
    await expect(this.page.locator(part).first()).toBeAttached()
    await this.look(name, part)
  }

  private async seeAndClose(name: string) {
    await expect(this.page.locator(LAYER).locator(':focus')).toBeAttached()
    await this.see(name, LAYER)
    await this.editor.press('Escape')
    await expect(this.page.locator(LAYER)).toHaveCount(0)
    await this.expectFocus()
  }

  private async expectFocus() {
    await expect(this.page.locator('body :focus:not(:disabled)'), 'the keyboard has a place').toBeVisible()
  }
}
