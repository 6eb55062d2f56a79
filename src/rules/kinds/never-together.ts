import { msg } from '@lingui/core/macro'
import type { ValueSet } from '../../problem/values'
import { daysFrom } from '../../ward/calendar'
import { WORK } from '../../ward/days'
import { wardTimesOf } from '../../ward/duties'
import { choiceField, nursesField } from '../fields'
import { LIMIT_WORK, type RuleKind } from '../kind'
import { HeadCounter, shiftsWhere, type OffsetShifts } from '../measures/on-duty'
import { membersAmong, wardShifts } from '../measures/pairs'
import type { PeriodIndex } from '../period-index'
import { unwantedText } from '../phrases'

export const neverTogether: RuleKind<{ on: 'shift' | 'day'; nurses: string[] }> = {
  kind: 'never-together',
  topic: 'colleagues',
  title: msg`Never together`,
  sentence: ({ who, on, nurses }) => msg`${who} is never on duty ${on} as ${nurses}`,
  fields: {
    on: choiceField(msg`When`, { shift: msg`at the same time`, day: msg`on the same day` }),
    nurses: nursesField(msg`Apart from`),
  },
  initial: (ward) => ({ on: 'shift', nurses: ward.nurses.slice(-1).map(({ id }) => id) }),
  isPersonal: true,
  work: ({ on, nurses }, days, { shifts }) => days * nurses.length * (on === 'day' ? 1 : shifts.length) * LIMIT_WORK,

  coverLimits({ on, nurses }, { periodIndex, members, weight }) {
    const others = membersAmong(periodIndex, nurses)
    const pairs = members.flatMap((one) =>
      others
        // Two who are each the other's other are one pair.
        .filter((other) => !(members.includes(other) && others.includes(one) && other.index <= one.index))
        .map((other) => [one, other]),
    )
    const work = periodIndex.starting([WORK])
    const meetings = on === 'day' ? [{ own: work, offset: 0, values: work }] : meetingsOf(periodIndex)
    const unwanted = unwantedText(weight)
    const text =
      on === 'day' ? msg`Both work the same day; ${unwanted}.` : msg`Both are on duty at the same time; ${unwanted}.`
    return pairs.flatMap((pair) => {
      const counters = pair.map((member) => new HeadCounter(periodIndex, [member]))
      return daysFrom(-1, periodIndex.days).flatMap((day) =>
        meetings.flatMap(({ own, offset, values }) => {
          const counts = [
            counters[0].count(day, [{ offset: 0, values: own }]),
            counters[1].count(day, [{ offset, values }]),
          ]
          const terms = counts.flatMap((count) => count.terms).filter((term) => term.nurses.length > 0)
          const known = counts[0].known + counts[1].known
          if (terms.length === 0 || terms.length + known < 2) return []
          const cells = pair.map(({ index }, at) => ({ nurse: index, day: day + at * offset }))
          return { day: terms[0].day, terms, most: { amount: 1 - known, weight }, explain: () => ({ text, cells }) }
        }),
      )
    })
  },
}

/** One nurse's shifts, with those of another that overlap them. Shifts that overlap the same ones go together. */
function meetingsOf(periodIndex: PeriodIndex): (OffsetShifts & { own: ValueSet })[] {
  const alike = new Map<string, OffsetShifts & { codes: string[] }>()
  for (const shift of wardShifts(periodIndex)) {
    const own = wardTimesOf(periodIndex.ward, shift)
    const overlapping = own
      ? shiftsWhere(periodIndex, ({ start, end }) => start < own.end && end > own.start)
      : [{ offset: 0, values: periodIndex.set([shift.code]) }]
    for (const others of overlapping) {
      const key = `${others.offset} ${others.values.key}`
      alike.set(key, { ...others, codes: [...(alike.get(key)?.codes ?? []), shift.code] })
    }
  }
  return Array.from(alike.values(), ({ codes, ...others }) => ({ ...others, own: periodIndex.set(codes) }))
}
