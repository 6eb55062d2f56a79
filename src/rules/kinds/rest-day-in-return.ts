import { msg, plural } from '@lingui/core/macro'
import type { Text } from '../../messages/message'
import type { Window } from '../../problem/limits'
import { orUnknown } from '../../problem/values'
import { SUNDAY, WEEK, daysFrom } from '../../ward/calendar'
import { DAY_OFF, FREE } from '../../ward/days'
import { RUN_DAYS, choiceField, numberField } from '../fields'
import { LIMIT_WORK, type NurseScope, type RuleKind } from '../kind'
import { beforeFreeDay, freeOn, holidayNames, workOn } from '../measures/free-days'
import { owed } from '../measures/owed'
import { pastTotal } from '../measures/past'
import { readingSickAsOff } from '../measures/unusual-days'
import { dayCount, neededText } from '../phrases'
import { at, eachDay } from '../windows'

type Values = {
  worked: 'sunday' | 'holiday' | 'either'
  within: number
  side: 'after' | 'before-or-after'
}

/** The days before the period that are matched with their days in return. */
const DAYS_SETTLED = 182

export const restDayInReturn: RuleKind<Values> = {
  kind: 'rest-day-in-return',
  topic: 'sundays',
  title: msg`A day off in return`,
  sentence: ({ worked, who, within, side }) =>
    msg`For each ${worked} worked ${who} has a day off within ${within} ${side}`,
  fields: {
    worked: choiceField(msg`Day worked`, {
      sunday: msg`Sunday`,
      holiday: msg`public holiday`,
      either: msg`Sunday or public holiday`,
    }),
    within: { ...numberField(msg`Within`, RUN_DAYS), reach: (within) => 2 * within },
    side: choiceField(msg`When`, { after: msg`after it`, 'before-or-after': msg`before or after it` }),
  },
  initial: () => ({ worked: 'sunday', within: 13, side: 'before-or-after' }),
  work({ within }, days, { holidays, period }) {
    const inPeriod = holidays.filter(({ date }) => date >= period.start && date <= period.end)
    const owing = (days + within) / WEEK + inPeriod.length
    return 10 * DAYS_SETTLED + (owing ** 2 / 2) * (LIMIT_WORK + days / 2 + 2 * within)
  },

  // Every day worked can have a day of its own exactly when no stretch of them has too few (Hall's theorem).
  rowLimits(values, scope) {
    const { periodIndex, weight } = scope
    const { within, side } = values
    const { owing, returns } = unsettled(values, scope)
    return owing.flatMap((first, place) =>
      owing.slice(place).flatMap((last, more) => {
        const days = owing.slice(place, place + more + 1)
        const windows = [
          // A stretch whose first or last day is free owes nothing itself: a shorter one says it.
          ...days.map((day) => freeOn(periodIndex, day, day === first || day === last ? days.length : 1)),
          ...joined(returns.filter((one) => isInTime(one, first, last, values))),
        ]
        return owed(days.length, windows, scope, ({ total, valueOn }) => {
          const work = days.map((day) => workOn(periodIndex, day, valueOn)).filter((cells) => cells.length > 0)
          const [count, had, time] = [work.length, total - days.length + work.length, dayCount(within)]
          const when = side === 'after' ? msg`within ${time}` : msg`within ${time} before or after`
          const what = workedText(values, count)
          const wanted = neededText(count, weight)
          return {
            text: msg`${what} worked, with ${plural(had, { 0: 'no day', one: '# day', other: '# days' })} off in return ${when}; ${wanted}.`,
            days: work.flat(),
          }
        })
      }),
    )
  },
}

/** Like windows on days in a row become one, since a long period has a stretch for every two of its Sundays. */
function joined(windows: readonly Window[]): Window[] {
  const fewer: Window[] = []
  for (const window of windows) {
    const before = fewer.at(-1)
    const goesOn = before?.last === window.first - 1 && before.sets.every((set, offset) => set === window.sets[offset])
    if (goesOn) fewer[fewer.length - 1] = { ...before, last: window.last }
    else fewer.push(window)
  }
  return fewer
}

function workedText({ worked }: Values, count: number): Text {
  if (worked === 'sunday') return msg`${plural(count, { one: '# Sunday', other: '# Sundays' })}`
  if (worked === 'holiday') return msg`${plural(count, { one: '# public holiday', other: '# public holidays' })}`
  return msg`${plural(count, { one: '# Sunday or holiday', other: '# Sundays or holidays' })}`
}

/** Whether a day in return lies between the earliest that would do for `first` and the latest for `last`. */
function isInTime(window: Window, first: number, last: number, { within, side }: Values): boolean {
  const day = window.first + 1
  return day >= (side === 'after' ? first : first - within) && day <= last + within
}

/** The days that may need a day in return, and a window for each day that may be one, once the past is settled. */
function unsettled(values: Values, scope: NurseScope): { owing: number[]; returns: Window[] } {
  const { worked, within } = values
  const { periodIndex, member } = scope
  const isSunday = (day: number): boolean => periodIndex.next(SUNDAY, day) === day
  const isHoliday = (day: number): boolean => holidayNames(periodIndex).has(day)
  const returns = new Set(
    daysFrom(member.first - DAYS_SETTLED - within, member.last + within)
      .filter((day) => !isSunday(day) && !isHoliday(day))
      .flatMap((day) => returnOn(day, scope)),
  )
  const had = [...returns].filter((one) => one.first + 1 < member.first && pastTotal(member, [one]) > 0)
  const owing = daysFrom(member.first - DAYS_SETTLED, member.last).filter((day) => {
    if (!(worked !== 'holiday' && isSunday(day)) && !(worked !== 'sunday' && isHoliday(day))) return false
    if (day >= member.first) return true
    if (pastTotal(member, [freeOn(periodIndex, day)]) > 0) return false
    const taken = had.find((one) => returns.has(one) && isInTime(one, day, day, values))
    return taken ? !returns.delete(taken) : day + within >= member.first
  })
  return { owing, returns: [...returns].filter((one) => isInTime(one, owing[0], member.last, values)) }
}

function returnOn(day: number, { periodIndex, member }: NurseScope): Window[] {
  return readingSickAsOff(periodIndex, member, eachDay(day, day, orUnknown(periodIndex.set([DAY_OFF]))))
    .filter(({ sets }) => periodIndex.set([FREE]).has[sets[0].members[0]])
    .map((off) => at(day - 1, [beforeFreeDay(periodIndex, day), ...off.sets]))
}
