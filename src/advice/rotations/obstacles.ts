// Why there are no patterns, or fewer than the nurses could fill.
import { judgePattern } from '../../planning/cycle-report'
import type { PeriodIndex } from '../../rules/period-index'
import { plural } from '../../rules/words'
import { WEEK, WEEKDAY_NAMES } from '../../ward/calendar'
import { coverByPatterns } from './cover'
import type { PatternGroup } from './designer-input'

export function tooFewWords(weeks: number, largest: number): string {
  const need = `A rotation of ${plural(weeks, 'week')} needs ${plural(weeks, 'nurse')} with the same hours, shifts and rules`
  return largest === 0
    ? `${need}, and no nurse is left for one.`
    : `${need}, and the largest such group has ${largest}.`
}

/** The search is not exhaustive, so this says what was found, not that nothing exists. */
export function obstacleWords(
  periodIndex: PeriodIndex,
  groups: readonly PatternGroup[],
  patterns: readonly string[][][],
): string {
  const { ward } = periodIndex
  const length = plural(patterns[0].length, 'week')
  const failure =
    groups.length > 1
      ? `No ${groups.length} patterns of ${length} were found that go together.`
      : `No pattern of ${length} was found.`
  const broken = patterns
    .flatMap((weeks, at) => judgePattern(periodIndex, groups[at].nurses[0], weeks).violations)
    .find(({ hard }) => hard)
  if (broken) return `${failure} The closest breaks “${broken.ruleName}”: ${broken.detail}`
  const drafts = patterns.map((weeks, at) => ({
    weeks,
    places: groups[at].nurses.map((nurse, week) => ({ nurse, week })),
  }))
  for (const { name, given, most } of coverByPatterns(periodIndex, [...(ward.rotations ?? []), ...drafts])) {
    const day = given.findIndex((heads, at) => heads > (most[at] ?? Infinity))
    const weekday = WEEKDAY_NAMES[(ward.weekStart + day) % WEEK]
    if (day >= 0)
      return `${failure} The closest puts ${plural(given[day], 'nurse')} on ${name} on ${weekday}s, and the cover takes ${most[day]}.`
  }
  return `${failure} The rules and the cover leave room for no shift.`
}
