import { CFB } from '@e965/xlsx'
import { expect, test } from 'vitest'
import { grid, workbookOf } from '../../testing/sheets'
import { loadBook } from './load-book'
import { hasBrokenRecord } from './xls-records'

const cfb = CFB as {
  read(data: Uint8Array, options: object): unknown
  write(container: unknown, options: object): number[]
  find(container: unknown, path: string): { content: number[] }
  utils: { cfb_add(container: unknown, path: string, content: number[]): void }
}
const END = [0x0a, 0, 0, 0]

/** A sound workbook whose last record, the end of its sheet, is replaced. */
function endingWith(bytes: number[]) {
  const container = cfb.read(workbookOf([{ rows: grid('Ann|E|L') }], 'xls'), { type: 'array' })
  const stream: number[] = Array.from(cfb.find(container, 'Workbook').content)
  expect(stream.slice(-4)).toEqual(END)
  cfb.utils.cfb_add(container, 'Workbook', [...stream.slice(0, -4), ...bytes])
  return Uint8Array.from(cfb.write(container, { type: 'array' }))
}

test('anything may follow the last sheet', async () => {
  const { sheets } = await loadBook('roster.xls', endingWith([...END, 0, 0, 0, 0, 0xfe, 0xff, 0xff, 0xff]))
  expect(sheets[0].rows[0].map((cell) => cell?.text)).toEqual(['Ann', 'E', 'L'])
})

test.each([
  ['has lost its count', [0x17, 0, 0, 0, ...END]],
  ['runs past the end', [0xfe, 0xff, 0xff, 0xff, ...END]],
])('a record that %s is refused in words', async (_, ending) => {
  expect(hasBrokenRecord(endingWith(ending))).toBe(true)
  await expect(loadBook('roster.xls', endingWith(ending))).rejects.toThrow('The file is damaged')
})
