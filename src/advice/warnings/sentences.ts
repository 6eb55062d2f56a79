// A lack in words, with its numbers.
import { runsAmong, type PeriodIndex } from '../../rules/period-index'
import { countedWords, dateWords, dayWords, numberWords, plural } from '../../rules/words'
import { NIGHT } from '../../ward/days'
import type { Days } from '../../ward/schema'
import type { Pool } from './pools'
import type { ShortDay } from './short-days'
import type { ShortTotal } from './short-totals'

const MOST_RUNS = 4

const both = new Intl.ListFormat('en-GB')

/** Days that lack the same are told together. */
export function daySentences(periodIndex: PeriodIndex, found: readonly ShortDay[], locale?: string): string[] {
  const alike = new Map<string, { short: ShortDay; days: number[] }>()
  for (const short of found) {
    const key = `${dayNeedWords(periodIndex, short)} ${short.available}`
    const known = alike.get(key) ?? { short, days: [] }
    if (!known.days.includes(short.day)) known.days.push(short.day)
    alike.set(key, known)
  }
  return [...alike.values()].map(({ short, days }) => {
    const asked = dayNeedWords(periodIndex, short)
    const { available } = short
    const have = available === 0 ? 'nobody is' : `only ${available} ${available === 1 ? 'is' : 'are'}`
    if (days.length === periodIndex.days) return `Every day needs ${asked}; ${have} available.`
    const when = datesWords(periodIndex, days, locale)
    return `${when} ${days.length === 1 ? 'needs' : 'each need'} ${asked}; ${have} available.`
  })
}

export function totalSentence(periodIndex: PeriodIndex, short: ShortTotal, hasLeave: boolean, locale?: string): string {
  const allowed = short.unit === 'minutes' ? short.allowed / 60 : short.allowed
  const [needs, gives] = [totalNeedWords(periodIndex, short, locale), allowed === 0 ? 'none' : numberWords(allowed)]
  return hasLeave ? `${needs}; after leave, your rules allow ${gives}.` : `${needs}; your rules allow ${gives}.`
}

export function contractSentence(periodIndex: PeriodIndex, short: ShortTotal): string {
  const given = numberWords(short.allowed / 60)
  return `${totalNeedWords(periodIndex, short)}; the contracts give ${given}, after leave. Filling every shift takes overtime.`
}

function totalNeedWords(periodIndex: PeriodIndex, { unit, of, week, needed }: ShortTotal, locale?: string): string {
  const period = periodIndex.ward.monthly ? 'The month' : 'The period'
  const when = week
    ? `The week of ${dateWords(periodIndex.dates[week.first], periodIndex.dates[week.last], locale)}`
    : period
  const what = {
    minutes: plural(needed / 60, 'hour'),
    weekends: plural(needed, 'worked weekend'),
    shifts: isPlainWork(of)
      ? plural(needed, 'shift')
      : `${needed} ${countedWords(periodIndex.ward, daysIn(periodIndex, of), needed)}`,
  }[unit]
  return `${when} needs ${what}${fromWords(of)}`
}

function dayNeedWords(periodIndex: PeriodIndex, { of, needed }: ShortDay): string {
  const nurses = plural(needed, 'nurse')
  if (typeof of === 'string') return `${nurses} for ${of}`
  const codes = of.values.members.map((value) => periodIndex.codeOf(value))
  return `${nurses}${fromWords(of)}${isPlainWork(of) ? '' : ` on ${dayWords(periodIndex.ward, codes)}`}`
}

function isPlainWork({ isAllWork, values }: Pool): boolean {
  return isAllWork && values.members.length > 1
}

function daysIn(periodIndex: PeriodIndex, { values }: Pool): Days {
  return values.key === periodIndex.set([NIGHT]).key
    ? [NIGHT]
    : values.members.map((value) => periodIndex.codeOf(value))
}

function fromWords({ group }: Pool): string {
  return group === undefined ? '' : ` from “${group.name}”`
}

/** "8–10 Feb and Sat 13 Feb". */
function datesWords({ dates }: PeriodIndex, days: readonly number[], locale?: string): string {
  const runs = runsAmong(days).slice(0, MOST_RUNS)
  const told = runs.map(([first, last]) => dateWords(dates[first], dates[last], locale))
  const others = runs.reduce((left, [first, last]) => left - (last - first + 1), days.length)
  return both.format(others > 0 ? [...told, plural(others, 'more day')] : told)
}
