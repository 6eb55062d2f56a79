import { msg } from '@lingui/core/macro'
import { nursesField } from '../fields'
import { LIMIT_WORK, type RuleKind } from '../kind'
import { eachShift, membersAmong } from '../measures/pairs'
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
    const mentors = membersAmong(periodIndex, nurses).map(({ index }) => index)
    const without = nurseText(periodIndex.ward, nurses)
    const students = members.filter(({ index }) => !mentors.includes(index)).map(({ index }) => [index])
    const duties = eachShift(periodIndex)
    return students.flatMap((student) =>
      periodIndex.dates.flatMap((_, day) =>
        duties.map(({ values, name }) => ({
          day,
          terms: [
            { nurses: student, day, values, sign: 1 as const },
            { nurses: mentors, day, values, sign: -1 as const },
          ],
          most: { amount: 0, weight },
          explain: () => ({ text: msg`Works ${name} without ${without}; ${{ unwanted: unwantedText(weight) }}.` }),
        })),
      ),
    )
  },
}
