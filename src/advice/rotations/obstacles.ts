// Why there are no patterns, or fewer than the nurses could fill.
import { msg, plural } from '@lingui/core/macro'
import { listText, type Text } from '../../messages/message'
import { judgePattern } from '../../planning/cycle-report'
import { ruleNameOf } from '../../planning/violation-text'
import type { PeriodIndex } from '../../rules/period-index'
import { quantityText } from '../../rules/phrases'
import { WEEK } from '../../ward/calendar'
import { rotationsIn } from '../../ward/rotations'
import { patternCover } from './cover'
import type { PatternGroup } from './designer-input'

const WEEKDAYS = [
  msg`Mondays`,
  msg`Tuesdays`,
  msg`Wednesdays`,
  msg`Thursdays`,
  msg`Fridays`,
  msg`Saturdays`,
  msg`Sundays`,
]

export function tooFewText(weeks: number, largest: number): Text {
  const [length, nurses] = [quantityText(weeks, 'week'), nurseCount(weeks)]
  return largest === 0
    ? msg`A rotation of ${length} needs ${nurses} with the same hours, shifts and rules, and no nurse is left for one.`
    : msg`A rotation of ${length} needs ${nurses} with the same hours, shifts and rules, and the largest such group has ${largest}.`
}

/** The search is not exhaustive, so this says what was found, not that nothing exists. */
export function obstacleText(periodIndex: PeriodIndex, groups: readonly PatternGroup[], patterns: string[][][]): Text {
  const [count, length] = [groups.length, quantityText(patterns[0].length, 'week')]
  const failure =
    count > 1
      ? msg`No ${plural(count, { one: '# pattern', other: '# patterns' })} of ${length} were found that go together.`
      : msg`No pattern of ${length} was found.`
  return listText([failure, reasonText(periodIndex, groups, patterns)], 'space')
}

function reasonText(periodIndex: PeriodIndex, groups: readonly PatternGroup[], patterns: string[][][]): Text {
  const { ward } = periodIndex
  const broken = patterns
    .flatMap((weeks, at) => judgePattern(periodIndex, groups[at].nurses[0], weeks).violations)
    .find(({ hard }) => hard)
  if (broken) return msg`The closest breaks “${{ rule: ruleNameOf(ward, broken) }}”: ${{ detail: broken.message }}`
  const drafts = patterns.map((weeks, at) => ({
    weeks,
    places: groups[at].nurses.map((nurse, week) => ({ nurse, week })),
  }))
  for (const { name: cover, fullest, most } of patternCover(periodIndex, [...rotationsIn(ward), ...drafts])) {
    const day = fullest.findIndex((count, at) => count > (most[at] ?? Infinity))
    if (day < 0) continue
    const [nurses, weekdays] = [nurseCount(fullest[day]), WEEKDAYS[(ward.weekStart + day) % WEEK]]
    return msg`The closest puts ${nurses} on ${cover} on ${weekdays}, and the cover takes ${{ most: most[day] ?? 0 }}.`
  }
  return msg`The rules and the cover leave room for no shift.`
}

function nurseCount(count: number): Text {
  return msg`${plural(count, { one: '# nurse', other: '# nurses' })}`
}
