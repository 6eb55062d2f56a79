import { msg } from '@lingui/core/macro'
import type { ValueSet } from '../../problem/values'
import { daysFrom } from '../../ward/calendar'
import { clockTime } from '../../ward/clock'
import { nameOf } from '../../ward/days'
import { nursesField } from '../fields'
import { LIMIT_WORK, type RuleKind } from '../kind'
import { HeadCounter, eraAround, isThinnest, partsOf, type DayPart } from '../measures/on-duty'
import { membersAmong, wardShifts } from '../measures/pairs'
import type { PeriodIndex } from '../period-index'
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
    return members
      .filter(({ nurse }) => !nurses.includes(nurse.id))
      .flatMap(({ index, first, last }) => {
        const student = [index]
        return daysFrom(first, last).flatMap((day) =>
          needsOn(periodIndex, day).flatMap(({ values, shifts, name, times }) => {
            const { terms, known, doubt } = counter.count(day, shifts, -1)
            if (known + doubt > 0) return []
            return {
              day,
              terms: [{ nurses: student, day, values, sign: 1 as const }, ...terms],
              most: { amount: 0, weight },
              explain: () => {
                const [without, unwanted] = [nurseText(periodIndex.ward, nurses), unwantedText(weight)]
                const text = times
                  ? msg`Works ${name} without ${without} at ${{ time: clockTime(times.start) }}; ${unwanted}.`
                  : msg`Works ${name} without ${without}; ${unwanted}.`
                return { text, cells: [{ nurse: index, day }] }
              },
            }
          }),
        )
      })
  },
}

/** The parts of each shift in which a mentor can be missing. */
function needsOn(periodIndex: PeriodIndex, day: number): (DayPart & { values: ValueSet; name: string })[] {
  return periodIndex.cached(`mentor needs ${eraAround(periodIndex, day)}`, () =>
    wardShifts(periodIndex).flatMap((shift) => {
      const [values, whole] = [
        periodIndex.set([shift.code]),
        periodIndex.wardTimes(periodIndex.valueOf(shift.code), day),
      ]
      const all: readonly DayPart[] = whole ? partsOf(periodIndex, day, whole) : [{ shifts: [{ offset: 0, values }] }]
      return all.filter((part) => isThinnest(part, all)).map((part) => ({ ...part, values, name: nameOf(shift) }))
    }),
  )
}
