import { msg } from '@lingui/core/macro'
import { daysFrom } from '../../ward/calendar'
import { clockTime } from '../../ward/clock'
import { nameOf } from '../../ward/days'
import { wardTimesOf } from '../../ward/duties'
import { nursesField } from '../fields'
import { LIMIT_WORK, type RuleKind } from '../kind'
import { HeadCounter, isThinnest, partsOf, type DayPart } from '../measures/on-duty'
import { membersAmong, wardShifts } from '../measures/pairs'
import { nurseText, unwantedText } from '../phrases'

export const mentor: RuleKind<{ nurses: string[] }> = {
  kind: 'mentor',
  topic: 'colleagues',
  title: msg`Only with a mentor`,
  sentence: ({ who, nurses }) => msg`${who} works a shift only together with ${nurses}`,
  fields: { nurses: nursesField(msg`Mentors`) },
  initial: (ward) => ({ nurses: ward.nurses.slice(0, 1).map(({ id }) => id) }),
  isPersonal: true,
  work: ({ nurses }, days, { shifts }) => days * shifts.length * (LIMIT_WORK + nurses.length),

  coverLimits({ nurses }, { periodIndex, members, weight }) {
    const mentors = membersAmong(periodIndex, nurses)
    const counter = new HeadCounter(periodIndex, mentors)
    const without = nurseText(periodIndex.ward, nurses)
    const unwanted = unwantedText(weight)
    const needs = wardShifts(periodIndex).flatMap((shift) => {
      const [values, whole, name] = [periodIndex.set([shift.code]), wardTimesOf(periodIndex.ward, shift), nameOf(shift)]
      const all: readonly DayPart[] = whole ? partsOf(periodIndex, whole) : [{ shifts: [{ offset: 0, values }] }]
      const parts = all.filter((part) => isThinnest(part, all))
      return parts.map(({ shifts, times }) => ({
        values,
        shifts,
        text: times
          ? msg`Works ${name} without ${without} at ${{ time: clockTime(times.start) }}; ${unwanted}.`
          : msg`Works ${name} without ${without}; ${unwanted}.`,
      }))
    })
    return members
      .filter((member) => !mentors.includes(member))
      .flatMap(({ index, first, last }) => {
        const student = [index]
        return daysFrom(first, last).flatMap((day) =>
          needs.flatMap(({ values, shifts, text }) => {
            const { terms, known, doubt } = counter.count(day, shifts, -1)
            if (known + doubt > 0) return []
            return {
              day,
              terms: [{ nurses: student, day, values, sign: 1 as const }, ...terms],
              most: { amount: 0, weight },
              explain: () => ({ text, cells: [{ nurse: index, day }] }),
            }
          }),
        )
      })
  },
}
