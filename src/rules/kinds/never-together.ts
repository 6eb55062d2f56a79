import { msg } from '@lingui/core/macro'
import type { ValueSet } from '../../problem/values'
import { daysFrom } from '../../ward/calendar'
import { WORK } from '../../ward/days'
import { choiceField, nursesField } from '../fields'
import { LIMIT_WORK, type RuleKind } from '../kind'
import { HeadCounter, eraAround, shiftsWhere, type OffsetShifts } from '../measures/on-duty'
import { membersAmong, wardShifts } from '../measures/pairs'
import { isOwnDay, type PeriodIndex, type StaffMember } from '../period-index'
import { unwantedText } from '../phrases'

type Meeting = OffsetShifts & { readonly own: ValueSet }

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
      others.filter(({ index }) => index !== one.index).map((other) => [one, other]),
    )
    const work = periodIndex.starting([WORK])
    const meetingsOn = (day: number): Meeting[] =>
      on === 'day'
        ? [{ own: work, offset: 0, values: work }]
        : periodIndex.cached(`meetings ${eraAround(periodIndex, day)}`, () => meetingsOf(periodIndex, day))
    const isBound = ({ index }: StaffMember, day: number): boolean =>
      members.some((member) => member.index === index && isOwnDay(member, day))
    const unwanted = unwantedText(weight)
    const text =
      on === 'day' ? msg`Both work the same day; ${unwanted}.` : msg`Both are on duty at the same time; ${unwanted}.`
    return pairs.flatMap((pair) => {
      const [one, other] = pair
      const counters = pair.map(({ index }) => new HeadCounter(periodIndex, [periodIndex.members[index]]))
      const isMutual = other.index < one.index && nurses.includes(one.nurse.id)
      return daysFrom(one.first - 1, one.last + 1).flatMap((day) =>
        meetingsOn(day).flatMap(({ own, offset, values }) => {
          // Two who are each the other's other are one pair.
          if (isMutual && (isBound(other, day) || isBound(other, day + offset))) return []
          if (!isOwnDay(one, day) && !isOwnDay(one, day + offset)) return []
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
function meetingsOf(periodIndex: PeriodIndex, day: number): Meeting[] {
  const alike = new Map<string, OffsetShifts & { codes: string[] }>()
  for (const shift of wardShifts(periodIndex)) {
    const own = periodIndex.wardTimes(periodIndex.valueOf(shift.code), day)
    const overlapping = own
      ? shiftsWhere(periodIndex, day, ({ start, end }) => start < own.end && end > own.start)
      : [{ offset: 0, values: periodIndex.set([shift.code]) }]
    for (const others of overlapping) {
      const key = `${others.offset} ${others.values.key}`
      alike.set(key, { ...others, codes: [...(alike.get(key)?.codes ?? []), shift.code] })
    }
  }
  return Array.from(alike.values(), ({ codes, ...others }) => ({ ...others, own: periodIndex.set(codes) }))
}
