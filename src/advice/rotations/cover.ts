// The cover of a usual week, and what patterns give to it.
import type { Text } from '../../messages/message'
import { rowOfWeeks, type Weeks } from '../../planning/cycle-report'
import type { ValueSet } from '../../problem/values'
import { coverParts } from '../../rules/cover-limits'
import type { PeriodIndex } from '../../rules/period-index'
import { coverName } from '../../rules/phrases'
import { WEEK, daysFrom, modulo, weekdayOf } from '../../ward/calendar'
import { needOn } from '../../ward/cover'
import type { CoverLine, Need } from '../../ward/schema'
import type { StartingWeek } from './places'

export interface StaffedPattern {
  readonly weeks: Weeks
  readonly places: readonly StartingWeek[]
}

/** Its lists have a figure for each day of the week, from the ward's first. */
export interface PatternCover {
  readonly id: string
  readonly name: Text
  /** The mean over a cycle. */
  readonly given: number[]
  readonly least: number[]
  readonly most: (number | undefined)[]
}

export function patternCover(periodIndex: PeriodIndex, patterns: readonly StaffedPattern[]): PatternCover[] {
  const { ward } = periodIndex
  return ward.cover.map((line) => {
    const { sets, nurses } = countedBy(periodIndex, line)
    const given = daysFrom(0, WEEK - 1).map(() => 0)
    for (const { weeks, places } of patterns) {
      const counted = places.filter(({ nurse }) => nurses.has(nurse)).length
      const onDuty = given.map(() => 0)
      for (const [day, value] of rowOfWeeks(periodIndex, weeks).entries()) {
        for (const [ago, { has }] of sets.entries()) onDuty[(day + ago) % WEEK] += has[value]
      }
      for (const [day, inAllWeeks] of onDuty.entries()) given[day] += (inAllWeeks * counted) / weeks.length
    }
    const needs = given.map((_, day) => usualNeed(periodIndex, line, modulo(ward.weekStart + day, WEEK)))
    const least = needs.map((need) => need.preferred ?? need.least ?? 0)
    return {
      id: line.id,
      name: coverName(ward, line),
      given,
      least,
      most: needs.map((need) => need.preferred ?? need.most),
    }
  })
}

/** The values that a line counts on a day and on the day before, and the ids of the nurses. */
export function countedBy(periodIndex: PeriodIndex, line: CoverLine): { sets: ValueSet[]; nurses: Set<string> } {
  const [{ shifts }] = coverParts(periodIndex, line)
  const counted = periodIndex.ward.nurses.filter(
    ({ groups }) => line.group === undefined || groups.includes(line.group),
  )
  return {
    sets: [0, -1].map((wanted) => shifts.find(({ offset }) => offset === wanted)?.values ?? periodIndex.set([])),
    nurses: new Set(counted.map(({ id }) => id)),
  }
}

/** The weekday's own need. Where needs are given by date only, it is the smallest of the period. */
function usualNeed({ ward, dates }: PeriodIndex, line: CoverLine, weekday: number): Need {
  const size = ({ preferred, least, most }: Need): number => preferred ?? least ?? most ?? Infinity
  if (size(line.weekdays[weekday]) < Infinity) return line.weekdays[weekday]
  const dated = dates.filter((date) => weekdayOf(date) === weekday).map((date) => needOn(ward, line, date))
  return dated.some((need) => size(need) === Infinity) ? {} : (dated.sort((a, b) => size(a) - size(b))[0] ?? {})
}
