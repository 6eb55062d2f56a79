import { strFromU8, unzipSync } from 'fflate'
import { readFile } from 'node:fs/promises'
import { wardFileText } from '../src/formats/ward-file'
import { demo } from '../src/samples/demo'
import { expect, test, type Editor } from './editor'
import { holdPrints, printed } from './paper'

async function choose(editor: Editor, name: string) {
  await editor.button('Export').click()
  await editor.page.getByRole('menuitem', { name }).click()
}

async function downloaded(editor: Editor) {
  const [download] = await Promise.all([editor.page.waitForEvent('download'), editor.button('Download').click()])
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) }
}

test('the planner downloads the workbook, with the kinds of absence only when the planner asks', async ({
  editor,
  page,
}) => {
  await editor.visit('demo')
  await choose(editor, 'Excel workbook')
  const wall = await downloaded(editor)
  expect(wall.name).toBe('Intensive care 2027-02-01.xlsx')
  expect(strFromU8(unzipSync(wall.bytes)['xl/sharedStrings.xml'])).not.toContain('Annual leave')
  await choose(editor, 'Excel workbook')
  await page.getByLabel('Show the kind of each absence').check()
  expect(strFromU8(unzipSync((await downloaded(editor)).bytes)['xl/sharedStrings.xml'])).toContain('Annual leave')
})

test('the planner sends a nurse a calendar', async ({ editor, page }) => {
  await editor.visit('demo')
  await editor.type('eva', 10, 'n')
  await choose(editor, 'Calendar files')
  await page.getByLabel('For', { exact: true }).selectOption('Eva Lindqvist')
  const { name, bytes } = await downloaded(editor)
  expect(name).toBe('Eva Lindqvist 2027-02-01.ics')
  expect(bytes.toString()).toContain('DTSTART:20270210T220000Z\r\nDTEND:20270211T060000Z')
})

test('the planner prints slips, and then from another screen 30 nurses on one page', async ({ editor, page }) => {
  const ward = demo()
  ward.name = 'Thirty'
  ward.period.end = '2027-03-03'
  while (ward.nurses.length < 30)
    ward.nurses.push({ id: `n${ward.nurses.length}`, name: `<b>${ward.nurses.length}`, groups: [] })
  await holdPrints(page)
  await editor.visit('demo')
  await editor.open({ name: 'thirty.ward.json', text: wardFileText(ward) })
  await editor.expectWard('Thirty')
  await choose(editor, 'Slips')
  await page.getByLabel('Show the kind of each absence').check()
  await editor.button('Print').click()
  expect(await printed(page)).toEqual({ pages: 8, text: expect.stringContaining('Annual leave') })

  await page.getByRole('tab', { name: 'Rules' }).click()
  await page.evaluate(() => document.body.removeAttribute('data-printing'))
  await editor.press('ControlOrMeta+p')
  for (const paper of ['A4', 'Letter'] as const) {
    const { pages, text } = await printed(page, paper)
    expect(pages).toBe(1)
    expect(text).toContain('<b>29')
    expect(text).not.toMatch(/Annual leave|Penalty/)
  }
})
