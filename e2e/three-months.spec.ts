import { expect, test } from './editor'

// In UTC no night is shortened by the clock change in March.
test.use({ permissions: ['clipboard-read', 'clipboard-write'], timezoneId: 'UTC' })

/** Each nurse works the same 12-hour shifts every week, from Monday to Sunday. */
const WEEKS = { Ann: 'DDD----', Bea: '---NN--', Cat: '-----DD', Dee: 'NN-----', Eve: '-----NN' }
type Name = keyof typeof WEEKS

// A seventh of the weekly hours is due each day. 1 January is a Friday; 1 February and 1 March are Mondays.
// The figures are: balance before, due, worked, leave, sick, balance.
const COLUMNS = ['balanceBefore', 'due', 'worked', 'leave', 'sick', 'balance']

const JANUARY = {
  // Due 31 × 37.5 / 7 = 166:04. 12 shifts.
  Ann: ['0', '166:04', '144', '–', '–', '−22:04'],
  // Due 31 × 4. Four Thursdays and five Fridays.
  Bea: ['0', '124', '108', '–', '–', '−16'],
  // Due 31 × 3. Four weekends, then leave from Wednesday to Friday at 21 / 5 = 4:12 a day. 96 + 12:36 - 93.
  Cat: ['0', '93', '96', '12:36', '–', '+15:36'],
  // Due 31 × 4. 8 shifts.
  Dee: ['0', '124', '96', '–', '–', '−28'],
}

const FEBRUARY = {
  // Due 4 × 37.5. Sick for 2 of her 12 shifts, at 12 each, and on a day off, at 0. -22:04 + 120 + 24 - 150.
  Ann: ['−22:04', '150', '120', '–', '24', '−28:04'],
  // Due 28 × 4. 8 shifts. -16 + 96 - 112.
  Bea: ['−16', '112', '96', '–', '–', '−32'],
  // Due 28 × 3. A whole week of leave is her 21 hours. Three weekends. 15:36 + 72 + 21 - 84.
  Cat: ['+15:36', '84', '72', '21', '–', '+24:36'],
  // Due 17 × 4, up to her last day. 6 shifts. -28 + 72 - 68.
  Dee: ['−28', '68', '72', '–', '–', '−24'],
  // Due 19 × 4, from the 10th. Three weekends. 72 - 76.
  Eve: ['0', '76', '72', '–', '–', '−4'],
}

const MARCH = {
  // 15 shifts. Only what is shown is rounded: 144 + 144 + 180 - 90 × 37.5 / 7 = -14.143, which is -14:09.
  Ann: ['−28:04', '166:04', '180', '–', '–', '−14:09'],
  // Due 16 × 4, and from the 17th 15 × 3. 8 shifts. -32 + 96 - 109.
  Bea: ['−32', '109', '96', '–', '–', '−45'],
  // Due 31 × 3. Four weekends. 24:36 + 96 - 93.
  Cat: ['+24:36', '93', '96', '–', '–', '+27:36'],
  // Due 31 × 4. Four weekends. -4 + 96 - 124.
  Eve: ['−4', '124', '96', '–', '–', '−32'],
}

const dateOf = (month: number, day: number) => new Date(Date.UTC(2027, month - 1, day))
const isoOf = (month: number, day: number) => dateOf(month, day).toISOString().slice(0, 10)

test('the planner runs a ward for three months, and its balances are those worked out on paper', async ({
  editor,
  page,
}) => {
  const goTo = (name: string) => page.getByRole('tab', { name, exact: true }).click()
  const field = (label: string) => page.getByLabel(label, { exact: true })
  const cell = (name: Name, month: number, day: number) =>
    editor.grid
      .getByRole('row')
      .filter({ hasText: name })
      .locator(`[data-date="${isoOf(month, day)}"]`)

  async function enter(label: string, text: string) {
    await field(label).fill(text)
    await editor.press('Enter')
  }

  async function turnTo(button: string, month: string) {
    await editor.button(button).click()
    await expect(editor.button(`${month} 2027`)).toBeVisible()
  }

  /** Pastes the usual weeks of nurses whose rows follow one another. */
  async function paste(names: Name[], month: number, first: number, last: number) {
    const weekdays = Array.from({ length: last - first + 1 }, (_, i) => (dateOf(month, first + i).getUTCDay() + 6) % 7)
    const rows = names.map((name) => weekdays.map((weekday) => WEEKS[name][weekday].replace('-', '')))
    await page.evaluate((text) => navigator.clipboard.writeText(text), rows.map((row) => row.join('\t')).join('\n'))
    await cell(names[0], month, first).click()
    await editor.press('ControlOrMeta+v')
    const shift = rows[0].findIndex(Boolean)
    await expect(cell(names[0], month, first + shift)).toHaveAttribute('data-code', rows[0][shift])
  }

  async function expectHours(figures: Record<string, string[]>) {
    await goTo('Hours')
    const rows = page.getByRole('table', { name: 'Hours' }).locator('tbody tr')
    await expect(rows.getByRole('rowheader')).toHaveText(Object.keys(figures))
    const cells = rows.locator(COLUMNS.map((column) => `[data-column="${column}"]`).join())
    await expect(cells).toHaveText(Object.values(figures).flat())
  }

  await editor.visit()
  await editor.button('Set up your own ward').click()
  await field('Name of the ward').fill('Ward 7')
  await page.getByRole('radio', { name: 'Two 12-hour shifts' }).check()
  await page.getByRole('textbox', { name: 'Names' }).fill('Ann\t37.5\nBea\t28\nCat\t21\nDee\t28')
  await field('Month').selectOption('January')
  await field('Year').fill('2027')
  await editor.button('Create ward').click()
  await editor.expectWard('Ward 7')

  // January: Cat's leave runs on into February.
  await paste(['Ann', 'Bea'], 1, 1, 31)
  await paste(['Cat'], 1, 1, 26)
  await paste(['Dee'], 1, 1, 31)
  await cell('Cat', 1, 27).click({ button: 'right' })
  await page.getByRole('menuitem', { name: 'Leave or absence…' }).click()
  await field('Last day').fill('2027-02-07')
  await editor.button('Enter it').click()
  await expectHours(JANUARY)

  // February: Eve joins, Dee leaves, and Ann is sick from Tuesday to Thursday.
  await turnTo('Next period', 'February')
  await goTo('Nurses')
  await enter('New nurse', 'Eve')
  await enter('First day of Eve', '2027-02-10')
  await enter('Hours a week of Eve', '28')
  await enter('Last day of Dee', '2027-02-17')
  await goTo('Roster')
  await paste(['Ann', 'Bea'], 2, 1, 28)
  await paste(['Cat'], 2, 8, 28)
  await paste(['Dee'], 2, 1, 17)
  await paste(['Eve'], 2, 10, 28)
  await cell('Ann', 2, 9).click()
  await editor.button('Sick call…').click()
  await page.getByRole('combobox', { name: 'Last day' }).selectOption({ label: 'Thu 11 Feb' })
  await editor.button('Mark absent').click()
  await expect(cell('Ann', 2, 10)).toHaveAttribute('data-code', 'S')
  await editor.button('Close').click()
  await expectHours(FEBRUARY)

  // March: Bea goes down to 21 hours on a Wednesday.
  await turnTo('Next period', 'March')
  await goTo('Nurses')
  await editor.button('Choose another date').click()
  await field('Changes apply from').fill('2027-03-17')
  await editor.button('Use this date').click()
  await enter('Hours a week of Bea', '21')
  await goTo('Roster')
  await paste(['Ann', 'Bea', 'Cat', 'Eve'], 3, 1, 31)
  await expectHours(MARCH)

  await turnTo('Previous period', 'February')
  await expectHours(FEBRUARY)
  await turnTo('Previous period', 'January')
  await expectHours(JANUARY)
})
