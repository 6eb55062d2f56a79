import type { CoverLine, CoverWeights, Need, Ward } from '../../ward/schema'
import { holds } from './dates'
import { forLeast, forMost, held, mayBeHeld, partsOf, type Part } from './parts'
import type { Row } from './row'
import { dateOf, dayOf, daysFrom, onTheClock, sum, weekdayOf } from './time'
import { countsAs, isHoliday } from './words'

export interface CoverMiss {
  heads: number
  weight: CoverWeights['under']
  isShort: boolean
}

export function needOn(ward: Ward, line: CoverLine, day: number): Need {
  const nearest = Math.min(Math.max(day, dayOf(ward.period.start)), dayOf(ward.period.end))
  if (!holds(line, nearest)) return {}
  return (
    line.dates?.[dateOf(day)] ?? (isHoliday(ward, day) ? line.holidays : undefined) ?? line.weekdays[weekdayOf(day)]
  )
}

export function coverMisses(ward: Ward, rows: Row[], line: CoverLine): CoverMiss[] {
  const { counts } = line
  const [start, end] = [dayOf(ward.period.start), dayOf(ward.period.end)]
  const isInPeriod = (day: number): boolean => start <= day && day <= end
  const asMember = (row: Row, part: Part): Part => part.filter(({ day }) => row.isIn(line.group, day))

  /** The numbers of nurses to hold against a least, and against a most. */
  function headsOn(day: number): [number[], number[]] {
    if ('shifts' in counts) {
      const members = rows.filter((row) => row.isIn(line.group, day))
      const heads = isInPeriod(day)
        ? [members.filter((row) => countsAs(ward, row.code(day), counts.shifts)).length]
        : []
      return [heads, heads]
    }
    const parts = partsOf(ward, day, onTheClock(counts.during)).filter((part) =>
      part.length === 0 ? isInPeriod(day) : part.some((slot) => isInPeriod(slot.day)),
    )
    return [
      forLeast(parts).map((part) => sum(rows.map((row) => mayBeHeld(row, asMember(row, part))))),
      forMost(parts).map((part) => sum(rows.map((row) => held(row, asMember(row, part))))),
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
