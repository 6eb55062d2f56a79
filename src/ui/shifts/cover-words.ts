// A cover line's days and numbers, in words.
import { msg, t } from '@lingui/core/macro'
import { listText } from '../../messages/message'
import { say } from '../../messages/translator'
import { coverName, shortWeekdayText } from '../../rules/phrases'
import { WEEK, type Weekday } from '../../ward/calendar'
import { USUAL_COVER_WEIGHTS } from '../../ward/cover'
import { daySets, splitOf } from '../../ward/cover-edits'
import type { CoverLine, Need, Ward } from '../../ward/schema'
import { weightWords } from '../forms/weight-field'

export const SIDES = [
  ['under', msg`Reaching the least`],
  ['over', msg`Staying within the most`],
  ['underPreferred', msg`Reaching the preferred number`],
  ['overPreferred', msg`Staying within the preferred number`],
] as const

export function daysWords(days: readonly Weekday[]): string {
  if (days.length === WEEK) return t`every day`
  const [first, last] = [days[0], days[days.length - 1]].map((day) => say(shortWeekdayText(day)))
  return days.length === 1 ? first : `${first}–${last}`
}

/** All that one version can differ in from another: "Early · Mon–Fri: at least 3 · Sat–Sun: at least 2". */
export function lineWords(ward: Ward, line: CoverLine): string {
  const part = (what: string, value: string): string => t`${what}: ${value}`
  const sets = daySets(ward, splitOf(ward, line))
  const unusual = SIDES.filter(([side]) => line.weights[side] !== USUAL_COVER_WEIGHTS[side])
  return [
    say(coverName(ward, line)),
    ...sets.map((days) => part(daysWords(days), needWords(line.weekdays[days[0]]))),
    ...(line.holidays ? [part(t`Public holidays`, needWords(line.holidays))] : []),
    ...unusual.map(([side, label]) => part(say(label), weightWords(line.weights[side]))),
  ].join(' · ')
}

function needWords({ least, preferred, most }: Need): string {
  const parts = [
    ...(least === undefined ? [] : [t`at least ${least}`]),
    ...(preferred === undefined ? [] : [t`${preferred} preferred`]),
    ...(most === undefined ? [] : [t`at most ${most}`]),
  ]
  return parts.length > 0 ? say(listText(parts, 'comma')) : t`no limit`
}
