import { msg } from '@lingui/core/macro'
import type { Text } from '../../messages/message'
import type { Window } from '../../problem/limits'
import { UNKNOWN, orUnknown, valueSet } from '../../problem/values'
import { daysFrom } from '../../ward/calendar'
import { WORK } from '../../ward/days'
import type { Days } from '../../ward/schema'
import { RUN_DAYS, daysField, rangeField } from '../fields'
import type { NurseScope, RuleKind } from '../kind'
import { isOnlyTwoCells, runOf, type Run } from '../measures/two-cells'
import { countedText, neededText, quantityText, rangeText, wantedText, type Range } from '../phrases'
import { anywhere, ban, repeatedly, runAround } from '../windows'

export const runLength: RuleKind<{ of: Days; range: Range }> = {
  kind: 'run-length',
  topic: 'runs',
  title: msg`Length of runs`,
  sentence: ({ of, range }) => msg`A run of ${of} lasts ${range}`,
  fields: { of: daysField(msg`What`, true), range: rangeField(msg`Days in a row`, RUN_DAYS) },
  initial: () => ({ of: [WORK], range: { most: 5 } }),
  summary: ({ of, range }, blanks, ward): Text | undefined =>
    isOnlyTwoCells(ward, of) ? runLength.sentence({ ...blanks, range: quantityText(range, 'night') }) : undefined,
  work: ({ range: { least = 1, most = 1 } }, days) => (days + least + most) * (least * least + most),

  rowLimits({ of, range }, scope) {
    const { periodIndex, member, weight } = scope
    const run = runOf(periodIndex, of)
    const { inside, outside, unit } = run
    const tooShort = daysFrom(1, (range.least ?? 1) - 1).map((length) =>
      anywhere(member, [outside, ...repeatedly(unit, length), outside]),
    )
    const tooLong = range.most === undefined ? [] : longRuns(run, range.most, scope)
    return [
      ban([...tooShort, ...tooLong], weight, (finding) => {
        const days = runAround(finding, finding.days[1], inside)
        const count = days.filter((day) => unit[0].has[finding.valueOn(day)]).length
        const things = countedText(periodIndex.ward, of, count)
        if (count > 1)
          return { text: msg`${count} ${things} in a row; ${{ wanted: wantedText(range, weight) }}.`, days }
        const wanted = neededText(msg`${{ amount: rangeText(range) }} in a row`, weight)
        return { text: msg`A single ${things}; ${wanted}.`, days }
      }),
    ]
  },
}

/** A must counts each day too many, so that a run forced by locks grows no longer. A preference counts the run. */
function longRuns({ outside, unit }: Run, most: number, { member, weight }: NurseScope): Window[] {
  const tooMany = [...repeatedly(unit, most), unit[0]]
  if (weight === 'must') return [anywhere(member, tooMany)]
  // A run may also begin with the second cell of a night that is not known.
  const leads = [[orUnknown(outside)], ...unit.slice(1).map((tail) => [valueSet([UNKNOWN]), tail])]
  const begins = leads.map((lead) => ({ ...anywhere(member, [...lead, ...tooMany]), last: member.last - lead.length }))
  const goesOnFromThePast = anywhere(member, [...unit, ...tooMany])
  return [...begins, { ...goesOnFromThePast, last: goesOnFromThePast.first + unit.length - 1 }]
}
