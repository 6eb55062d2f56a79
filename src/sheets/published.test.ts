import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { loadBook } from './load/load-book'
import { readBook } from './read-book'

const folder = process.env.WARDROSTER_DATA && join(process.env.WARDROSTER_DATA, 'spreadsheets')
const files = folder ? readdirSync(folder).filter((name) => !/\.(json|md)$/.test(name)) : []

describe.skipIf(!folder)('the example spreadsheets (skipped without WARDROSTER_DATA)', () => {
  test('are there', () => expect(files.length).toBeGreaterThan(0))

  test.each(files)('%s reads as expected, or is asked about', async (name) => {
    const read = (file: string) => readFileSync(join(folder ?? '', file))
    const expected = JSON.parse(read(name.replace(/\.\w+$/, '.expected.json')).toString()) as { question?: string }
    const { start, days, nurses, questions } = readBook(await loadBook(name, read(name)), { today: '2026-12-01' })
    if (expected.question) return expect(questions.map(({ about }) => about)).toEqual(['start'])
    expect(questions).toEqual([])
    expect({ start, days, nurses: nurses.map((nurse) => ({ name: nurse.name, cells: nurse.cells })) }).toEqual(expected)
  })
})
