// A drag: two nurses exchange what they hold on a run of days. A move is a swap with days off.
import { isWithin, type IsoDate } from './calendar'
import { cellAt, changeCell } from './cells'
import { DAY_OFF } from './days'
import { isStaffed, otherHalf, shiftAt } from './edits'
import type { Ward } from './schema'

export interface Swap {
  readonly from: string
  readonly to: string
  readonly dates: readonly IsoDate[]
}

/** The swap of these days, widened so that it splits no shift that takes two cells. */
export function swapOf(ward: Ward, from: string, to: string, days: readonly IsoDate[]): Swap {
  const dates = new Set(days)
  for (const date of dates) {
    for (const nurse of [from, to]) {
      const half = otherHalf(ward, { nurse, date })
      if (half && isWithin(ward.period, half.date)) dates.add(half.date)
    }
  }
  return { from, to, dates: [...dates].sort() }
}

/** Leave is a nurse's own and never changes hands, and nobody works before joining or after leaving. */
export function obstacleTo(ward: Ward, { from, to, dates }: Swap): 'absent' | 'off-staff' | undefined {
  const cells = dates.flatMap((date) => [from, to].map((nurse) => ({ nurse, date })))
  if (cells.some((cell) => shiftAt(ward, cell)?.kind === 'absence')) return 'absent'
  return cells.every((cell) => isStaffed(ward, cell)) ? undefined : 'off-staff'
}

/** Both sides lock, so that the solver cannot hand the shifts back. Requests stay with their nurses. */
export function applySwap(ward: Ward, { from, to, dates }: Swap): void {
  for (const date of dates) {
    const [given, taken] = [from, to].map((nurse) => cellAt(ward, nurse, date).code ?? DAY_OFF)
    changeCell(ward, { nurse: to, date }, { code: given, locked: true })
    changeCell(ward, { nurse: from, date }, { code: taken, locked: true })
  }
}
