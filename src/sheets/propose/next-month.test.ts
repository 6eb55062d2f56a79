import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { SAMPLES } from '../../samples/catalogue'
import { dutchIcu } from '../../samples/dutch-icu'
import type { Improvement } from '../../solving/protocol'
import { createSolver } from '../../solving/solver'
import { datesOf } from '../../ward/calendar'
import type { Ward } from '../../ward/schema'
import { loadBook } from '../load/load-book'
import { readBook } from '../read-book'
import { propose, proposedWard } from './proposal'

async function solved(ward: Ward, seed: number) {
  const solver = createSolver()
  let best: Improvement | undefined
  await solver.solve({ ward, revision: 0 }, { seed }, (found) => {
    best = found
    if (found.report.hard === 0) solver.stop()
  })
  return best
}

async function wardFromFile(name: string, bytes: Uint8Array) {
  const reading = readBook(await loadBook(name, bytes), { today: '2026-12-01' })
  return proposedWard(propose(reading), { name, timeZone: 'Europe/Amsterdam' })
}

/** By way of a sheet that holds only names, dates and letters. */
async function proposedFrom(ward: Ward, seed: number) {
  const roster = (await solved(ward, seed))?.roster ?? {}
  const rows = [['', ...datesOf(ward.period)], ...ward.nurses.map(({ id, name }) => [name, ...roster[id]])]
  return wardFromFile('bare.csv', new TextEncoder().encode(rows.map((row) => row.join(',')).join('\n')))
}

test.each([1, 2, 3, 4])('a month of the Dutch ward gives its shifts and cover back (seed %i)', async (seed) => {
  const ward = await proposedFrom(dutchIcu(), seed)
  const shifts = ward.shifts.map(({ name, night }) => (night ? `${name}, a night` : name))
  expect(shifts).toEqual(['Early', 'Day', 'Late', 'Night, a night'])
  expect(ward.cover).toEqual(dutchIcu().cover)
  expect(ward.period).toEqual({ start: '2027-03-01', end: '2027-03-31' })
  expect((await solved(ward, seed))?.report.hard).toBe(0)
})

test.each(SAMPLES)('the ward proposed from $name solves its next period', async ({ load }) => {
  expect((await solved(await proposedFrom(await load(), 5), 1))?.report.hard).toBe(0)
})

const folder = process.env.WARDROSTER_DATA && join(process.env.WARDROSTER_DATA, 'spreadsheets')
const files = folder ? readdirSync(folder).filter((name) => !/\.(json|md)$/.test(name)) : []

describe.skipIf(!folder)('the example spreadsheets (skipped without WARDROSTER_DATA)', () => {
  test.each(files)('%s gives a ward that solves its next period', async (name) => {
    const ward = await wardFromFile(name, readFileSync(join(folder ?? '', name)))
    expect((await solved(ward, 1))?.report.hard).toBe(0)
  })
})
