// The cover of a usual week, and what patterns give to it.
import type { Text } from '../../messages/message'
import { rowOfWeeks, type Weeks } from '../../planning/cycle-report'
import { coverParts, type CoverPart } from '../../rules/cover-limits'
import type { PeriodIndex } from '../../rules/period-index'
import { coverName } from '../../rules/phrases'
import { WEEK, daysFrom, modulo, weekdayOf } from '../../ward/calendar'
import { isOnStaff } from '../../ward/cells'
import { needOn } from '../../ward/cover'
import { lastingWard } from '../../ward/lasting'
import type { CoverLine, Need, Ward } from '../../ward/schema'
import type { StartingWeek } from './places'

export interface StaffedPattern {
  readonly weeks: Weeks
  readonly places: readonly StartingWeek[]
}

/** Its lists have a figure for each day of the week, from the ward's first. What is given is the mean over a cycle. */
export interface PatternCover {
  readonly id: string
  readonly name: Text
  /** When the fewest are on duty, and when the most are. Only a line by the clock has the two differ. */
  readonly given: number[]
  readonly fullest: number[]
  readonly parts: readonly (CoverPart & { readonly given: number[] })[]
  readonly least: number[]
  readonly most: (number | undefined)[]
}

export function patternCover(periodIndex: PeriodIndex, patterns: readonly StaffedPattern[]): PatternCover[] {
  const ward = lastingWard(periodIndex.ward)
  const week = daysFrom(0, WEEK - 1)
  return ward.cover.map((line) => {
    const nurses = countedBy(ward, line)
    const parts = coverParts(periodIndex, line, periodIndex.days).map((part) => {
      const given = week.map(() => 0)
      for (const { weeks, places } of patterns) {
        const counted = places.filter(({ nurse }) => nurses.has(nurse)).length
        const onDuty = week.map(() => 0)
        for (const [day, value] of rowOfWeeks(periodIndex, weeks).entries()) {
          for (const { offset, values } of part.shifts) onDuty[modulo(day - offset, WEEK)] += values.has[value]
        }
        for (const [day, inAllWeeks] of onDuty.entries()) given[day] += (inAllWeeks * counted) / weeks.length
      }
      return { ...part, given }
    })
    const needs = week.map((day) => usualNeed(periodIndex, line, modulo(ward.weekStart + day, WEEK)))
    return {
      id: line.id,
      name: coverName(ward, line),
      given: week.map((day) => Math.min(...parts.map(({ given }) => given[day]))),
      fullest: week.map((day) => Math.max(0, ...parts.filter(({ isMost }) => isMost).map(({ given }) => given[day]))),
      parts,
      least: needs.map((need) => need.preferred ?? need.least ?? 0),
      most: needs.map(({ preferred, most }) =>
        preferred === undefined ? most : Math.min(preferred, most ?? Infinity),
      ),
    }
  })
}

/** The ids of the nurses that a line counts. One who is gone by the end of the period counts for none. */
export function countedBy({ nurses, period }: Ward, { group }: CoverLine): Set<string> {
  const staff = nurses.filter((nurse) => isOnStaff(nurse, period.end))
  return new Set(staff.filter(({ groups }) => group === undefined || groups.includes(group)).map(({ id }) => id))
}

/** The weekday's own need. Where needs are given by date only, it is the smallest of the period. */
function usualNeed({ ward, dates }: PeriodIndex, line: CoverLine, weekday: number): Need {
  const size = ({ preferred, least, most }: Need): number => preferred ?? least ?? most ?? Infinity
  if (size(line.weekdays[weekday]) < Infinity) return line.weekdays[weekday]
  const dated = dates.filter((date) => weekdayOf(date) === weekday).map((date) => needOn(ward, line, date))
  return dated.some((need) => size(need) === Infinity) ? {} : (dated.sort((a, b) => size(a) - size(b))[0] ?? {})
}
