import { expect, test } from 'vitest'
import { isForSheetReader } from '../formats/open-file'
import { say } from '../messages/translator'
import { fixture } from '../testing/files'
import type { SheetLayout } from '../ward/schema'
import type { ReadAnswers } from './reading'
import { SheetReader } from './sheet-reader'

const NAMES = ['Ann Lee', 'Bea Kim', 'Cleo Diaz']

function week(first: number, names = NAMES, indent = '') {
  const dates = Array.from({ length: 7 }, (_, day) => `2027-02-${first + day}`)
  const rows = names.map(
    (name, at) => `${name},${name.slice(0, 3)},${'E,L,N,E,L,N,E,L,N,E,L'.slice(2 * at, 2 * at + 13)}`,
  )
  return new File([[`Name,Called,${dates.join()}`, ...rows].map((row) => indent + row).join('\n')], 'week.csv')
}

async function look(file: File, knownNames: string[], answers?: ReadAnswers, kept?: SheetLayout) {
  const seen = await new SheetReader().look(file, { today: '2027-01-01', knownNames }, answers, kept)
  if ('refusal' in seen) throw new Error(say(seen.refusal))
  return { ...seen, names: seen.reading?.nurses.map(({ name }) => name) }
}

test('what the planner pointed at holds for the next sheet, and its first date does not', async () => {
  const called = ['Ann', 'Bea', 'Cle']
  const { toKeep } = await look(week(10), [], { name: { row: 1, column: 1 }, start: '2027-02-10' })
  const next = await look(week(17), called, undefined, toKeep)
  expect([next.names, next.reading?.start]).toEqual([called, '2027-02-17'])
})

test('what the planner pointed at is dropped when the sheet has changed', async () => {
  const { toKeep } = await look(week(10), [], { name: { row: 1, column: 0 } })
  expect((await look(week(17, NAMES, '7,'), NAMES, undefined, toKeep)).names).toEqual(NAMES)
})

test('a row that was left out is known by its name, wherever it stands', async () => {
  const { toKeep } = await look(week(10), NAMES, { lines: { 1: false } })
  expect((await look(week(17, NAMES.toReversed()), NAMES, undefined, toKeep)).names).toEqual(['Cleo Diaz', 'Bea Kim'])
})

test('a file with no roster can still be shown, and one that is no spreadsheet is refused', async () => {
  const reader = new SheetReader()
  const seen = await reader.look(new File(['Milk,2\nEggs,6'], 'list.csv'), { today: '2027-01-01' })
  expect('fault' in seen && say(seen.fault ?? '')).toContain('No roster')
  expect(reader.cells(0, { row: 1, column: 0 }, { row: 9, column: 9 })).toEqual([[{ text: 'Eggs' }, { text: '6' }]])
  await expect(look(new File(['%PDF-1.7'], 'roster.pdf'), [])).rejects.toThrow('This is a PDF')
})

test.each([
  ['a.csv', 'Name,1,2,3', true],
  ['a.csv', '<b>,1,2,3', true],
  ['a.txt', Buffer.from('\uFEFFName\t1\t2', 'utf16le'), true],
  ['a.json', 'PK\x03\x04', true],
  ['a.xls', '<html><body><table><tr>', true],
  ['a.xml', '<?xml version="1.0"?><Workbook xmlns="">', true],
  ['a.csv', fixture('small.txt'), false],
  ['a.txt', Buffer.from(`\uFEFF${fixture('small.txt')}`, 'utf16le'), false],
  ['a', fixture('small.ros').slice(0, 300), false],
  ['a', '{\n  "format": "wardro', false],
  ['a.ward.json', 'rmat": "wardroster"', false],
  ['a.txt', '', false],
])('whether %s is for the sheet reader (%#)', (name, content, expected) => {
  expect(isForSheetReader(name, Buffer.from(content))).toBe(expected)
})
