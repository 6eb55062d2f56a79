import { msg } from '@lingui/core/macro'
import { describe, expect, onTestFinished, test } from 'vitest'
import { requestCsv, rosterCsv } from '../../formats/exports/csv'
import { HEADINGS, requestsTitle } from '../../formats/exports/headings'
import { requestWorkbook, rosterWorkbook } from '../../formats/exports/workbook'
import { translator } from '../../messages/translator'
import { SAMPLES } from '../../samples/catalogue'
import { demo } from '../../samples/demo'
import { Random } from '../../solver/random'
import { datesOf } from '../../ward/calendar'
import { readRoster } from '../../ward/cells'
import { clearUnlocked, enterCodes, setLocks } from '../../ward/edits'
import { offeredShifts } from '../../ward/letters'
import type { Ward } from '../../ward/schema'
import { loadBook } from '../load/load-book'
import { readBook } from '../read-book'
import { isRequestSheet, titlesOf } from './exported-sheets'
import { planFor } from './import-plan'
import { importSheet } from './import-sheet'

function filled(ward: Ward) {
  const random = new Random(1)
  const codes = ['', '', ...offeredShifts(ward).map(({ code }) => code)]
  const cells = ward.nurses.flatMap(({ id }) => datesOf(ward.period).map((date) => ({ nurse: id, date })))
  enterCodes(
    ward,
    cells.map((cell) => ({ ...cell, code: codes[random.below(codes.length)] })),
  )
  setLocks(ward, cells, false)
  return ward
}

async function planOf(ward: Ward, bytes: Uint8Array) {
  const book = await loadBook('a', bytes)
  const reading = readBook(book, { today: '2031-09-09', knownNames: ward.nurses.map(({ name }) => name) })
  const plan = planFor(ward, reading, titlesOf(book, reading))
  const asked = [...reading.questions, ...[...plan.names, ...plan.codes.values()].filter(({ isAsked }) => isAsked)]
  expect(asked.map(({ text }) => text)).toEqual([])
  return plan
}

describe.each(SAMPLES)('$name', ({ load }) => {
  test('its roster comes back with no question, each absence as it was', async () => {
    const ward = filled(await load())
    for (const bytes of [await rosterWorkbook(ward), rosterCsv(ward, 'semicolon')]) {
      const cleared = structuredClone(ward)
      clearUnlocked(cleared)
      expect(importSheet(cleared, await planOf(cleared, bytes)).losses).toEqual([])
      expect(readRoster(cleared)).toEqual(readRoster(ward))
    }
  })

  test('its request sheet is known for one', async () => {
    const ward = await load()
    for (const bytes of [await requestWorkbook(ward), requestCsv(ward, 'comma')]) {
      expect((await planOf(ward, bytes)).use).toBe('requests')
    }
  })
})

test('what a blank means on the ward’s own sheets does not hold for exported ones', async () => {
  const ward = filled(demo())
  const before = readRoster(ward)
  ward.sheetAnswers = { names: [], codes: [{ text: '', code: 'D' }] }
  importSheet(ward, await planOf(ward, await rosterWorkbook(ward)))
  expect([readRoster(ward), ward.sheetAnswers.codes]).toEqual([before, [{ text: '', code: 'D' }]])
})

test('exports are recognised in another language, and so are those that were written in English', async () => {
  const ward = { ...filled(demo()), name: '' }
  const exported = async () => ({
    rosters: [await rosterWorkbook(ward), rosterCsv(ward, 'comma')],
    requests: [await requestWorkbook(ward), requestCsv(ward, 'comma')],
  })
  const english = await exported()
  // Hawaiian is not in the reader's vocabulary, and the title's words come after the ward here.
  translator.useCatalogue({
    [HEADINGS.name.id]: 'Inoa',
    [HEADINGS.roster.id]: 'Papa hana',
    [HEADINGS.absent.id]: 'Nalo',
    [HEADINGS.unnamedWard.id]: 'Keʻena',
    [requestsTitle('').id]: '{title} (nā noi)',
    [msg`Requests`.id]: 'Nā noi',
    [msg`Key`.id]: 'Kī',
  })
  onTestFinished(() => translator.i18n.loadAndActivate({ locale: 'en', locales: ['en-GB'], messages: {} }))
  const translated = await exported()
  expect(new TextDecoder().decode(translated.requests[1])).toMatch(/^"Keʻena, .*\(nā noi\)".*\r\nInoa,/)

  for (const { rosters, requests } of [english, translated]) {
    for (const bytes of rosters) expect(await planOf(ward, bytes)).toMatchObject({ use: 'roster', isOwn: true })
    for (const bytes of requests) expect(await planOf(ward, bytes)).toMatchObject({ use: 'requests', isOwn: true })
  }
})

test('a remark about requests does not make a request sheet', () => {
  expect(isRequestSheet(['March requests.xlsx'])).toBe(true)
  expect(isRequestSheet(['March', 'Hand in requests for April by Friday'])).toBe(false)
})
