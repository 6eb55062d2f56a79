// What is said of a violation beside its own message. The names come from the ward that was judged.
import { msg } from '@lingui/core/macro'
import { dateText, listText, longDatesText, type Text } from '../messages/message'
import { coverName } from '../rules/phrases'
import { ruleName } from '../rules/rule-text'
import { lengthOf } from '../ward/calendar'
import type { Ward } from '../ward/schema'
import { BUILT_IN } from './built-in-rules'
import type { Violation } from './violations'

/** In a period of more days, a date needs its year. */
const YEAR = 365

/** Who and when: "Bram de Wit, 10–12 Feb", or for cover "Tue 23 Feb, Late". */
export function headingOf(ward: Ward, violation: Violation): Text {
  const [start, end = start] = [violation.dates[0], violation.dates.at(-1)]
  const when = lengthOf(ward.period) > YEAR ? longDatesText({ start, end }) : dateText(start, end)
  const line = ward.cover.find(({ id }) => id === violation.line)
  if (line) return listText([when, coverName(ward, line)], 'comma')
  const names = nursesOf(violation).flatMap((id) => ward.nurses.find((nurse) => nurse.id === id)?.name ?? [])
  return listText([...names, when], 'comma')
}

/** The heading and the message as one sentence. */
export function violationText(ward: Ward, violation: Violation): Text {
  return msg`${{ heading: headingOf(ward, violation) }}: ${{ detail: violation.message }}`
}

/** The rule's label or sentence, or the name of what is built in. */
export function ruleNameOf(ward: Ward, { rule: id }: Pick<Violation, 'rule'>): Text {
  const rule = ward.rules.find((one) => one.id === id)
  return rule ? ruleName(ward, rule) : (BUILT_IN.get(id)?.name ?? msg`Cover`)
}

/** The same for two violations of one rule that say the same of the same nurses and dates, whatever they cost. */
export function violationKey(violation: Violation): string {
  const { rule, hard, dates, message } = violation
  return JSON.stringify([rule, hard, nursesOf(violation), dates[0], dates.at(-1), message])
}

/** Whether two violations are of one rule, for the same nurses and dates, whatever they say. */
export function isSamePlace(a: Violation, b: Violation): boolean {
  const placeOf = (one: Violation): string => JSON.stringify([nursesOf(one), one.dates[0], one.dates.at(-1)])
  return a.rule === b.rule && placeOf(a) === placeOf(b)
}

function nursesOf({ nurse, cells }: Violation): string[] {
  return nurse === null ? cells.map((cell) => cell.nurse) : [nurse]
}
