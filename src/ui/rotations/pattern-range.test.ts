import { expect, test } from 'vitest'
import { pasted } from './pattern-range'

const range = (row: number, column: number, toRow = row, toColumn = column) => ({
  anchor: { row, column },
  cursor: { row: toRow, column: toColumn },
})
const block = (text: string) => text.split(' ').map((row) => row.split(''))

function days(text: string, selected: ReturnType<typeof range>) {
  const result = pasted(block(text), selected)
  return 'error' in result ? result.error : result.entries.map((entry) => entry.join('')).join(' ')
}

test('a block goes in week by week, a single row runs on, and one cell fills the range', () => {
  expect(days('EE LN', range(1, 2))).toBe('9E 10E 16L 17N')
  expect(days('ELN', range(0, 5))).toBe('5E 6L 7N')
  expect(days('E', range(1, 1, 0, 0))).toBe('0E 1E 7E 8E')
})

test('what does not fit is refused whole', () => {
  expect(days('EEE LLL', range(0, 5))).toContain('past the end of the week')
  expect(days('E'.repeat(183), range(0, 0))).toContain('at most 26 weeks')
})
