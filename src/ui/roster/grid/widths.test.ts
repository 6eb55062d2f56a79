import { expect, test } from 'vitest'
import { fitColumns } from './widths'

const SIZES = { dayWidth: 23, narrowDayWidth: 20, rowHeight: 26, footerRowHeight: 22 }
const ALL = ['hours', 'nights', 'weekends', 'penalty']

// The names and the four totals take 370 px, and 34 days take 782 px, or 680 px when narrow.
test.each([
  [1152, 23, ALL],
  [1050, 20, ALL],
  [1049, 20, ['hours', 'penalty']],
  [971, 23, ALL], // it scrolls in any case
])('in %i px a day takes at least %i px, beside %j', (room, dayWidth, figures) => {
  expect(fitColumns(room, 34, ALL, SIZES)).toMatchObject({ dayWidth, figures })
})
