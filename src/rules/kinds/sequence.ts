import { FREE, NIGHT, WORK } from '../../ward/days'
import type { Days } from '../../ward/schema'
import { daysField } from '../fields'
import type { RuleKind } from '../kind'
import { anywhere, ban, unwantedSequence } from '../windows'

export const sequence: RuleKind<{ first: Days; second: Days; third: Days }> = {
  kind: 'sequence',
  topic: 'Runs and sequences',
  title: 'Three days to avoid',
  sentence: 'She does not have {first}, then {second}, then {third}',
  fields: { first: daysField('First day'), second: daysField('Second day'), third: daysField('Third day') },
  initial: () => ({ first: [NIGHT], second: [FREE], third: [WORK] }),

  rowLimits({ first, second, third }, scope) {
    const sets = [first, second, third].map((days) => scope.periodIndex.set(days))
    return [ban([anywhere(scope.member, sets)], scope.weight, (finding) => unwantedSequence(finding, scope))]
  },
}
