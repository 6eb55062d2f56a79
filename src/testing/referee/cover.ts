import type { CoverLine, CoverWeights, Need, Ward } from '../../ward/schema'
import { forLeast, forMost, held, mayBeHeld, partsOf } from './parts'
import type { Row } from './row'
import { dateOf, dayOf, daysFrom, onTheClock, sum, weekdayOf } from './time'
import { countsAs, isHoliday } from './words'

export interface CoverMiss {
  heads: number
  weight: CoverWeights['under']
  isShort: boolean
}

export function needOn(ward: Ward, line: CoverLine, day: number): Need {
  return (
    line.dates?.[dateOf(day)] ?? (isHoliday(ward, day) ? line.holidays : undefined) ?? line.weekdays[weekdayOf(day)]
  )
}

export function coverMisses(ward: Ward, everyone: Row[], line: CoverLine): CoverMiss[] {
  const { counts } = line
  const rows = everyone.filter((row) => row.isIn(line.group))
  const [start, end] = [dayOf(ward.period.start), dayOf(ward.period.end)]
  const isInPeriod = (day: number): boolean => start <= day && day <= end

  /** The numbers of nurses to hold against a least, and against a most. */
  function headsOn(day: number): [number[], number[]] {
    if ('shifts' in counts) {
      const heads = isInPeriod(day) ? [rows.filter((row) => countsAs(ward, row.code(day), counts.shifts)).length] : []
      return [heads, heads]
    }
    const parts = partsOf(ward, day, onTheClock(counts.during)).filter((part) =>
      part.length === 0 ? isInPeriod(day) : part.some((slot) => isInPeriod(slot.day)),
    )
    return [
      forLeast(parts).map((part) => sum(rows.map((row) => mayBeHeld(row, part)))),
      forMost(parts).map((part) => sum(rows.map((row) => held(row, part)))),
    ]
  }

  return daysFrom(start - 2, end + 2).flatMap((day) => {
    const { least = 0, most = Infinity, preferred, ...need } = needOn(ward, line, day)
    const weights = { ...line.weights, ...need.weights }
    const [low, high] = headsOn(day)
    return [
      ...low.map((on) => ({ heads: least - on, weight: weights.under, isShort: true })),
      ...low.map((on) => ({ heads: (preferred ?? on) - on, weight: weights.underPreferred, isShort: true })),
      ...high.map((on) => ({ heads: on - most, weight: weights.over, isShort: false })),
      ...high.map((on) => ({ heads: on - (preferred ?? on), weight: weights.overPreferred, isShort: false })),
    ].filter(({ heads }) => heads > 0)
  })
}
