// A lack in words, with its numbers.
import { runsAmong, type Frame } from '../../rules/frame'
import { countedWords, dateWords, dayWords, numberWords, plural } from '../../rules/words'
import { NIGHT } from '../../ward/days'
import type { Days } from '../../ward/schema'
import type { Pool } from './pools'
import type { ShortDay } from './short-days'
import type { ShortTotal } from './short-totals'

const MOST_RUNS = 4

const both = new Intl.ListFormat('en-GB')

/** Days that lack the same are told together. */
export function daySentences(frame: Frame, found: readonly ShortDay[], locale?: string): string[] {
  const alike = new Map<string, { short: ShortDay; days: number[] }>()
  for (const short of found) {
    const key = `${dayNeedWords(frame, short)} ${short.available}`
    const known = alike.get(key) ?? { short, days: [] }
    if (!known.days.includes(short.day)) known.days.push(short.day)
    alike.set(key, known)
  }
  return [...alike.values()].map(({ short, days }) => {
    const asked = dayNeedWords(frame, short)
    const { available } = short
    const have = available === 0 ? 'nobody is' : `only ${available} ${available === 1 ? 'is' : 'are'}`
    if (days.length === frame.days) return `Every day needs ${asked}; ${have} available.`
    const when = datesWords(frame, days, locale)
    return `${when} ${days.length === 1 ? 'needs' : 'each need'} ${asked}; ${have} available.`
  })
}

export function totalSentence(frame: Frame, short: ShortTotal, hasLeave: boolean, locale?: string): string {
  const allowed = short.unit === 'minutes' ? short.allowed / 60 : short.allowed
  const [needs, gives] = [totalNeedWords(frame, short, locale), allowed === 0 ? 'none' : numberWords(allowed)]
  return hasLeave ? `${needs}; after leave, your rules allow ${gives}.` : `${needs}; your rules allow ${gives}.`
}

export function contractSentence(frame: Frame, short: ShortTotal): string {
  const given = numberWords(short.allowed / 60)
  return `${totalNeedWords(frame, short)}; the contracts give ${given}, after leave. Filling every shift takes overtime.`
}

function totalNeedWords(frame: Frame, { unit, of, week, needed }: ShortTotal, locale?: string): string {
  const period = frame.ward.monthly ? 'The month' : 'The period'
  const when = week ? `The week of ${dateWords(frame.dates[week.first], frame.dates[week.last], locale)}` : period
  const what = {
    minutes: plural(needed / 60, 'hour'),
    weekends: plural(needed, 'worked weekend'),
    shifts: isPlainWork(of)
      ? plural(needed, 'shift')
      : `${needed} ${countedWords(frame.ward, daysIn(frame, of), needed)}`,
  }[unit]
  return `${when} needs ${what}${fromWords(of)}`
}

function dayNeedWords(frame: Frame, { of, needed }: ShortDay): string {
  const nurses = plural(needed, 'nurse')
  if (typeof of === 'string') return `${nurses} for ${of}`
  const codes = of.values.members.map((value) => frame.codeOf(value))
  return `${nurses}${fromWords(of)}${isPlainWork(of) ? '' : ` on ${dayWords(frame.ward, codes)}`}`
}

function isPlainWork({ isAllWork, values }: Pool): boolean {
  return isAllWork && values.members.length > 1
}

function daysIn(frame: Frame, { values }: Pool): Days {
  return values.key === frame.set([NIGHT]).key ? [NIGHT] : values.members.map((value) => frame.codeOf(value))
}

function fromWords({ group }: Pool): string {
  return group === undefined ? '' : ` from “${group.name}”`
}

/** "8–10 Feb and Sat 13 Feb". */
function datesWords({ dates }: Frame, days: readonly number[], locale?: string): string {
  const runs = runsAmong(days).slice(0, MOST_RUNS)
  const told = runs.map(([first, last]) => dateWords(dates[first], dates[last], locale))
  const others = runs.reduce((left, [first, last]) => left - (last - first + 1), days.length)
  return both.format(others > 0 ? [...told, plural(others, 'more day')] : told)
}
