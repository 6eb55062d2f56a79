import { expect, test } from 'vitest'
import { PENALTY, TOTALS, totalColumns } from './figure-columns'
import { fitColumns } from './widths'

const SIZES = { dayWidth: 23, narrowDayWidth: 20, rowHeight: 26, footerRowHeight: 22 }
const ALL = [...TOTALS, PENALTY]

// The names and the four totals take 370 px, and 34 days take 782 px, or 680 px when narrow.
test.each([
  [1152, 23, []],
  [1050, 20, []],
  [1049, 20, ['nights', 'weekends']],
  [971, 23, []], // it scrolls in any case
])('in %i px a day takes at least %i px, with %j hidden', (room, dayWidth, hidden) => {
  expect(fitColumns(room, 34, ALL, SIZES)).toMatchObject({ dayWidth, hidden })
})

test('where the days scroll, the hours account stays in view, unless it would leave no room for them', () => {
  const figures = [...totalColumns('all'), PENALTY]
  const { pinned, pinnedWidth } = fitColumns(1000, 34, figures, SIZES)
  // From the right: the penalty 84, the balance 52, credited 52, worked 48 and due 48.
  expect(pinned.map(({ kind, right }) => `${kind} ${right}`)).toEqual([
    'due 236',
    'worked 188',
    'credited 136',
    'balance 84',
  ])
  expect(pinnedWidth).toBe(284)
  // The names, seven narrow days and those take 148 + 140 + 284 = 572 px.
  expect(fitColumns(571, 34, figures, SIZES).pinned).toEqual([])
})
