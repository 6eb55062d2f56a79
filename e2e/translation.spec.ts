// Every word that Wardroster shows, prints or exports comes from the catalogue.
import type { Page } from '@playwright/test'
import { strFromU8, unzipSync } from 'fflate'
import { readFile } from 'node:fs/promises'
import pseudolocale from 'pseudolocale'
import { placesIn } from '../src/ward/holidays/data'
import { expect, test, type Editor } from './editor'
import { holdPrints } from './paper'
import { Tour } from './tour'

/** A space of no width. Playwright passes over it in a name, so the tour finds its way. */
const MARK = '\u200B'
const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'.split('')

/** The tour's own ward and sheet, the sample that opens first, and what `Intl` writes in the browser's language. */
const NOT_MESSAGES = new Set([
  ...'Test Ann Bea Cor Dee Early Day Late Night Annual leave AL Study day Ada Bo Cas Dev Els Name Larch'.split(' '),
  ...'test ward json february txt Intensive care Wardroster UTC and or'.split(' '),
  // React Aria brings its own word for closing a menu, and "Abs" is a code that the sheet reader knows.
  'Dismiss',
  'Abs',
  ...Intl.supportedValuesOf('timeZone').flatMap((zone) => zone.split(/[/_-]/)),
  ...placesIn({}, 'en').flatMap(([, country]) => country.split(/[^A-Za-z]/)),
  ...Array.from({ length: 400 }, (_, day) => Date.UTC(2027, 0, day)).flatMap((date) =>
    (['long', 'short'] as const).flatMap((style) =>
      new Intl.DateTimeFormat('en-GB', { weekday: style, month: style }).format(date).split(/\W+/),
    ),
  ),
])

/** Serves the pseudo-locale with its accents taken off again, and a mark after each word in their place. */
async function markTranslatedWords(page: Page) {
  const plain = new Map(LETTERS.map((letter) => [pseudolocale(letter, { prepend: '', append: '' }), letter]))
  const marked = (word: string) => word.replaceAll(/./gu, (letter) => plain.get(letter) ?? letter) + MARK
  const words = new RegExp(`[${[...plain.keys()].join('')}]+`, 'gu')
  await page.route('**/assets/pseudo-*.js', async (route) => {
    const response = await route.fetch()
    const body = (await response.text()).replaceAll(words, (word) => (/^[ -~]+$/.test(word) ? word : marked(word)))
    await route.fulfill({ response, body })
  })
}

function untranslated(text: string) {
  const words = text.replaceAll(/<[^>]*>/g, ' ').match(/[A-Za-z]{2,}\u200B?/g) ?? []
  return [...new Set(words.filter((word) => !word.endsWith(MARK) && !NOT_MESSAGES.has(word)))]
}

/** All that can be read or heard, but for the sources of the samples, which are citations. */
function textOnPage(page: Page) {
  return page.evaluate(() =>
    [...document.querySelectorAll('body *:not(noscript, script, style, .samples small)')]
      .flatMap((element) => [
        ...[...element.childNodes].map((node) => (node instanceof Text ? node.data : '')),
        ...['aria-label', 'aria-description', 'title', 'placeholder', 'alt'].map((name) => element.getAttribute(name)),
        ...['::before', '::after'].map((part) => /^"(.*)"/.exec(getComputedStyle(element, part).content)?.[1]),
      ])
      .join(' '),
  )
}

async function exported(editor: Editor, item: string, asks = true) {
  const downloading = editor.page.waitForEvent('download')
  await editor.button('Export').click()
  await editor.page.getByRole('menuitem', { name: item }).click()
  if (asks) await editor.button('Download').click()
  const file = await downloading
  const bytes = await readFile(await file.path())
  const parts = bytes.toString('latin1', 0, 2) === 'PK' ? Object.entries(unzipSync(bytes)) : [['.csv', bytes] as const]
  const texts = parts.map(([name, part]) => {
    const text = strFromU8(part)
    if (name.endsWith('.ics')) return text.replaceAll('\r\n ', '').match(/(?<=^(SUMMARY|DESCRIPTION|NAME):).*/gm)
    if (name.endsWith('workbook.xml')) return text.match(/(?<=<sheet [^>]*name=")[^"]*/g)
    return /\.csv$|sharedStrings/.test(name) ? text : ''
  })
  return texts.flat().join(' ')
}

test('no word is left untranslated on any screen, in print or in an export', async ({ editor, page }) => {
  test.slow()
  await markTranslatedWords(page)
  await holdPrints(page)
  await new Tour(editor, async (name) => {
    const text = await textOnPage(page)
    expect(text).toContain(MARK)
    expect.soft(untranslated(text), name).toEqual([])
  }).walk('?lang=pseudo')

  for (const item of ['Excel workbook', 'CSV file', 'Calendar files', 'Request sheet']) {
    const text = await exported(editor, item, item !== 'Request sheet')
    expect(text).toContain('Ann')
    expect.soft(untranslated(text), item).toEqual([])
  }
  for (const item of ['Print or PDF', 'Slips']) {
    await editor.button('Export').click()
    await page.getByRole('menuitem', { name: item }).click()
    await editor.button('Print').click()
    const text = await page.evaluate(() => {
      dispatchEvent(new Event('beforeprint'))
      const html = document.querySelector('.printout')?.innerHTML
      dispatchEvent(new Event('afterprint'))
      return html ?? ''
    })
    expect(text).toContain(MARK)
    expect.soft(untranslated(text.replaceAll('&nbsp;', ' ')), item).toEqual([])
  }
})
