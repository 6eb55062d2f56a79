import { expect, test } from 'vitest'
import { table } from './tables'

test('columns line up whatever the names hold', () => {
  const rows = [
    ['田中', 'E'],
    ['Ann\nLee', 'L'],
    ['Bea', 'N'],
  ]
  // 田中 takes four places on a terminal.
  expect(table(rows).split('\n')).toEqual(['田中     E', 'Ann Lee  L', 'Bea      N'])
})
