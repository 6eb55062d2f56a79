import { expect, test } from 'vitest'
import { pageRows } from './pages'

test.each([
  [16, 20, '16+20'],
  [30, 6, '30+6'],
  [30, 7, '30+0 0+7'],
  [40, 10, '20+0 20+10'],
  [5, 40, '5+0 0+20 0+20'],
  [0, 0, '0+0'],
])('%i nurses and %i cover lines are printed as %s', (nurses, cover, pages) => {
  const rows = pageRows(nurses, cover).map((page) => [page.nurses, page.cover].map(({ from, to }) => to - from))
  expect(rows.map((counts) => counts.join('+')).join(' ')).toBe(pages)
})
