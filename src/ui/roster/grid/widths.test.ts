import { expect, test } from 'vitest'
import { PENALTY, TOTALS } from './figure-columns'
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
