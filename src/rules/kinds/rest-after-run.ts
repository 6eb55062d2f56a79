import { msg } from '@lingui/core/macro'
import { NIGHT } from '../../ward/days'
import type { Days } from '../../ward/schema'
import { RUN_DAYS, daysField, numberField } from '../fields'
import type { RuleKind } from '../kind'
import { REST_HOURS, restMinutes, restText, restWanted, shortRestWindows } from '../measures/rest'
import { countedText } from '../phrases'
import { ban, repeated } from '../windows'

export const restAfterRun: RuleKind<{ length: number; of: Days; hours: number }> = {
  kind: 'rest-after-run',
  topic: 'rest',
  title: msg`Rest after a run`,
  sentence: ({ length, of, who, hours }) => msg`After ${length} or more ${of} in a row ${who} rests at least ${hours}`,
  fields: {
    length: numberField(msg`Shifts in a row`, { ...RUN_DAYS, unit: undefined }),
    of: daysField(msg`What`, true),
    hours: numberField(msg`Hours of rest`, REST_HOURS),
  },
  initial: () => ({ length: 2, of: [NIGHT], hours: 46 }),
  work: ({ length, hours }, days, { shifts }) => Math.ceil(hours / 24 + 1) * shifts.length * length * (days + length),

  rowLimits({ length, of, hours }, { periodIndex, member, weight }) {
    const run = periodIndex.set(of)
    const rest = {
      after: run,
      from: -Infinity,
      below: restMinutes(hours),
      before: repeated(run, length - 1),
      goesOn: run,
    }
    return [
      ban(shortRestWindows(periodIndex, rest, member.first, member.last), weight, (finding) => {
        const days = finding.days.slice(length - 1)
        const found = restText(periodIndex, finding, days[0], Math.max(...days))
        const wanted = restWanted(hours, weight)
        const things = countedText(periodIndex.ward, of)
        return { text: msg`${found}; ${wanted} after a run of ${things}.`, days }
      }),
    ]
  },
}
