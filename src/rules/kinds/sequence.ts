import { msg } from '@lingui/core/macro'
import { FREE, NIGHT, WORK } from '../../ward/days'
import type { Days } from '../../ward/schema'
import { daysField } from '../fields'
import type { RuleKind } from '../kind'
import { sequencesOf } from '../measures/two-cells'
import { anywhere, ban, unwantedSequence } from '../windows'

export const sequence: RuleKind<{ first: Days; second: Days; third: Days }> = {
  kind: 'sequence',
  topic: 'runs',
  title: msg`Three days to avoid`,
  sentence: ({ first, second, third }) => msg`Never ${first}, then ${second}, then ${third}`,
  fields: { first: daysField(msg`First day`), second: daysField(msg`Second day`), third: daysField(msg`Third day`) },
  initial: () => ({ first: [NIGHT], second: [FREE], third: [WORK] }),

  rowLimits({ first, second, third }, scope) {
    const { periodIndex, member, weight } = scope
    const windows = sequencesOf(periodIndex, [first, second, third]).map((sets) => anywhere(member, sets))
    return [ban(windows, weight, (finding) => unwantedSequence(finding, scope))]
  },
}
