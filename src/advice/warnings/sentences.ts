// A shortage as a sentence, with its numbers.
import { msg, plural } from '@lingui/core/macro'
import { dateText, listText, type Text } from '../../messages/message'
import { runsAmong, type PeriodIndex } from '../../rules/period-index'
import { countedText, coverName, dayText, figureText } from '../../rules/phrases'
import { NIGHT, WORK } from '../../ward/days'
import type { Days } from '../../ward/schema'
import { grouped } from '../grouped'
import type { Pool } from './pools'
import type { ShortDay } from './short-days'
import type { ShortTotal } from './short-totals'

const MAX_RUNS = 4

/** Days that lack the same share a sentence. */
export function daySentences(periodIndex: PeriodIndex, found: readonly ShortDay[]): Text[] {
  return grouped(found, (short) => [dayNeedText(periodIndex, short), short.available]).map((alike) => {
    const [need, { available }] = [dayNeedText(periodIndex, alike[0]), alike[0]]
    const supply =
      available === 0
        ? msg`nobody is available`
        : msg`${plural(available, { one: 'only # is available', other: 'only # are available' })}`
    const days = [...new Set(alike.map(({ day }) => day))]
    if (days.length === periodIndex.days) return msg`Every day needs ${need}; ${supply}.`
    const [dates, count] = [datesText(periodIndex, days), days.length]
    return msg`${dates} ${plural(count, { one: 'needs', other: 'each need' })} ${need}; ${supply}.`
  })
}

export function totalSentence(periodIndex: PeriodIndex, short: ShortTotal, hasLeave: boolean): Text {
  const [span, need] = [spanText(periodIndex, short), totalNeedText(periodIndex, short)]
  const allowed = short.allowed === 0 ? msg`none` : amountOf(short.allowed, short)
  return hasLeave
    ? msg`${span} needs ${need}; after leave, your rules allow ${allowed}.`
    : msg`${span} needs ${need}; your rules allow ${allowed}.`
}

export function contractSentence(periodIndex: PeriodIndex, short: ShortTotal): Text {
  const [span, need, hours] = [
    spanText(periodIndex, short),
    totalNeedText(periodIndex, short),
    amountOf(short.allowed, short),
  ]
  return msg`${span} needs ${need}; the contracts give ${hours}, after leave. Filling every shift takes overtime.`
}

function amountOf(amount: number, { unit }: ShortTotal): Text {
  return unit === 'minutes' ? figureText(amount / 60, 'hour') : amount
}

function spanText({ ward, dates }: PeriodIndex, { week }: ShortTotal): Text {
  if (week) return msg`The week of ${{ dates: dateText(dates[week.first], dates[week.last]) }}`
  return ward.monthly ? msg`The month` : msg`The period`
}

function totalNeedText(periodIndex: PeriodIndex, short: ShortTotal): Text {
  const { unit, of, needed } = short
  const count = unit === 'minutes' ? needed / 60 : needed
  const things = {
    minutes: msg`${plural(count, { one: 'hour', other: 'hours' })}`,
    weekends: msg`${plural(count, { one: 'worked weekend', other: 'worked weekends' })}`,
    shifts: countedText(periodIndex.ward, isPlainWork(of) ? [WORK] : daysIn(periodIndex, of), count),
  }[unit]
  return fromGroup(msg`${{ amount: amountOf(needed, short) }} ${things}`, of)
}

function dayNeedText(periodIndex: PeriodIndex, { of, needed }: ShortDay): Text {
  const nurses = msg`${plural(needed, { one: '# nurse', other: '# nurses' })}`
  if ('counts' in of) return msg`${nurses} for ${{ cover: coverName(periodIndex.ward, of) }}`
  if (isPlainWork(of)) return fromGroup(nurses, of)
  const codes = of.values.members.map((value) => periodIndex.codeOf(value))
  return msg`${{ nurses: fromGroup(nurses, of) }} on ${{ shifts: dayText(periodIndex.ward, codes) }}`
}

function isPlainWork({ isAllWork, values }: Pool): boolean {
  return isAllWork && values.members.length > 1
}

function daysIn(periodIndex: PeriodIndex, { values }: Pool): Days {
  return values.key === periodIndex.starting([NIGHT]).key
    ? [NIGHT]
    : values.members.map((value) => periodIndex.codeOf(value))
}

function fromGroup(need: Text, { group }: Pool): Text {
  return group ? msg`${need} from “${{ group: group.name }}”` : need
}

/** "8–10 Feb and Sat 13 Feb". */
function datesText({ dates }: PeriodIndex, days: readonly number[]): Text {
  const runs = runsAmong(days).slice(0, MAX_RUNS)
  const listed = runs.map(([first, last]) => dateText(dates[first], dates[last]))
  const count = runs.reduce((left, [first, last]) => left - (last - first + 1), days.length)
  if (count > 0) listed.push(msg`${plural(count, { one: '# more day', other: '# more days' })}`)
  return listText(listed, 'and')
}
