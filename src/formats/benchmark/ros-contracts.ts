// What a contract of a .ros file asks of the nurses who hold it.
import { msg } from '@lingui/core/macro'
import { count } from '../../rules/kinds/count'
import { restHours } from '../../rules/kinds/rest-hours'
import { REST_HOURS } from '../../rules/measures/rest'
import { newRule, type NewRule } from '../../rules/rule'
import { lengthOf, type Period } from '../../ward/calendar'
import { WORK, takesIn } from '../../ward/days'
import { LIMITS, type Days } from '../../ward/schema'
import { labelled, matchRules, patternRule, priceOf, regionOf, workloadRules } from './ros-patterns'
import type { RosShifts } from './ros-shifts'
import { longestRun, shortestRun } from './run-rules'
import type { XmlElement } from './xml'

export interface Contract {
  readonly name: string
  readonly rules: readonly NewRule[]
  readonly cannotWork: readonly string[]
}

export function readContract(element: XmlElement, shifts: RosShifts, period: Period): Contract {
  // These are understood only when empty, and `refuseUnread` finds whatever they hold.
  element.all('Conditionals')
  const valid = element.all('ValidShifts').map((list) => shifts.listed(list.required('shift')))
  return {
    name: element.optional('Label')?.entry.text || `Contract ${element.required('ID').text}`,
    rules: [
      ...element.all('MinRestTime').map((rest) => restRule(rest, shifts)),
      ...element.all('MinSeq', 'MaxSeq').flatMap((run) => runRules(run, shifts, period)),
      ...element.all('MinTot', 'MaxTot').map((total) => totalRule(total, shifts, period)),
      ...element.list('Workload', 'TimeUnits').flatMap((units) => workloadRules(units, shifts, period)),
      ...element.list('Patterns', 'Match').flatMap((match) => matchRules(match, shifts, period)),
    ],
    cannotWork: shifts.shifts.filter((shift) => !valid.every((days) => takesIn(days, shift))).map(({ code }) => code),
  }
}

function restRule(element: XmlElement, shifts: RosShifts): NewRule {
  const untimed = shifts.shifts.find(({ times, minutes }) => !times && minutes > 0)?.code
  if (untimed) throw element.error(msg`<MinRestTime> needs the times of every shift, and “${untimed}” has none.`)
  const [listed, group] = [element.attribute('shift'), element.attribute('shiftGroup')]
  const after = [...(listed ? shifts.listed(listed) : []), ...(group ? shifts.group(group) : [])]
  const hours = element.entry.whole(REST_HOURS.max * 60) / 60
  const fields = { after: listed || group ? after : [WORK], hours, exception: null }
  return newRule(restHours, fields, 'must', labelled(element.attribute('label')?.text))
}

/** A run or a total that names no shift is of any shift. */
function countedBy(element: XmlElement, shifts: RosShifts): Days {
  const listed = element.attribute('shift')
  return listed ? shifts.listed(listed) : [WORK]
}

function runRules(element: XmlElement, shifts: RosShifts, period: Period): NewRule[] {
  const [of, value] = [countedBy(element, shifts), element.required('value')]
  const price = priceOf(element.attribute('weight'), element.attribute('function'))
  const label = labelled(element.attribute('label')?.text)
  const rules =
    element.name === 'MinSeq' ? shortestRun(of, value, price) : longestRun(of, value, lengthOf(period), price)
  return rules.map((rule) => ({ ...rule, ...label }))
}

function totalRule(element: XmlElement, shifts: RosShifts, period: Period): NewRule {
  const [of, value] = [countedBy(element, shifts), element.required('value')]
  const price = priceOf(element.attribute('weight'), element.attribute('function'))
  const label = element.attribute('label')?.text
  const range =
    element.name === 'MinTot' ? { least: value.whole(LIMITS.days) } : { most: Math.min(value.whole(), LIMITS.days) }
  const [start, end] = [element.attribute('start'), element.attribute('end')]
  if (start || end) {
    return patternRule([{ days: [{ is: of }] }], regionOf(period, start, end), { ...price, range, label }, period)
  }
  return newRule(count, { range, of, span: 'period', charge: price.charge }, price.weight, labelled(label))
}
