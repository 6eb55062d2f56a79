// The cover of a .ros file.
import { msg } from '@lingui/core/macro'
import { datesOf, weekdayOf, type Period, type Weekday } from '../../ward/calendar'
import { clockTime } from '../../ward/clock'
import { LIMITS, type CoverLine, type CoverWeights, type Need } from '../../ward/schema'
import { coverLineOf } from './cover-line'
import type { RosShifts } from './ros-shifts'
import type { RosStaff } from './ros-staff'
import type { XmlElement } from './xml'

type Subject = Pick<CoverLine, 'counts' | 'group'>

/** All that the file asks for one shift and skill. It may ask more than once for a day, and each is charged. */
interface Demands {
  readonly subject: Subject
  readonly byWeekday: Map<Weekday, Need[]>
  readonly byDay: Map<number, Need[]>
}

export function readCover(root: XmlElement, shifts: RosShifts, staff: RosStaff, period: Period): CoverLine[] {
  const usual = usualWeights(root.optional('CoverWeights'))
  const demands = new Map<string, Demands>()
  for (const block of root.list('CoverRequirements', 'DayOfWeekCover', 'DateSpecificCover', 'CoverReq')) {
    const when = block.one('Day', 'Date', 'Cell').entry
    const weekly = block.name === 'DayOfWeekCover' || (block.name === 'CoverReq' && /^[a-z]/i.test(when.text))
    const day = weekly ? when.weekday() : when.dayWithin(period)
    for (const element of block.all('Cover')) {
      const subject = subjectOf(element, shifts, staff)
      const key = `${JSON.stringify(subject)} ${element.optional('Shift', 'ShiftGroup')?.name}`
      const known: Demands = demands.get(key) ?? { subject, byWeekday: new Map(), byDay: new Map() }
      demands.set(key, known)
      const needs = weekly ? known.byWeekday : known.byDay
      needs.set(day, [...(needs.get(day) ?? []), ...needsOf(element, usual)])
    }
  }

  const dates = datesOf(period)
  const lines: CoverLine[] = []
  for (const { subject, byWeekday, byDay } of demands.values()) {
    const daily = dates.map((date, day) => byDay.get(day) ?? byWeekday.get(weekdayOf(date)) ?? [])
    for (let nth = 0; daily.some((needs) => nth < needs.length); nth++) {
      const needs = daily.map((ofDay) => ofDay[nth] ?? {})
      lines.push(coverLineOf({ id: `c${lines.length + 1}`, ...subject }, dates, needs))
    }
  }
  return lines
}

/** With no weight, a least or a most is a must like any other limit, and a preference costs nothing. */
function usualWeights(element?: XmlElement): CoverWeights {
  const weightOf = (name: string): number | undefined => {
    const weight = element?.optional(name)
    if (weight) refuseCurve(weight)
    return weight?.entry.weight()
  }
  return {
    under: weightOf('MinUnderStaffing') ?? 'must',
    over: weightOf('MaxOverStaffing') ?? 'must',
    underPreferred: weightOf('PrefUnderStaffing') ?? 0,
    overPreferred: weightOf('PrefOverStaffing') ?? 0,
  }
}

function subjectOf(element: XmlElement, shifts: RosShifts, staff: RosStaff): Subject {
  element.skip('Label')
  const skill = element.optional('Skill', 'SkillGroup')
  const what = element.one('Shift', 'ShiftGroup', 'TimePeriod')
  const timeOf = (name: string): string => clockTime(what.one(name).entry.time())
  return {
    counts:
      what.name === 'TimePeriod'
        ? { during: { start: timeOf('Start'), end: timeOf('End') } }
        : { shifts: shifts.namedBy(what) },
    ...(skill && { group: staff.groupNamedBy(skill) }),
  }
}

/** One need, unless the least lies above the most, which a single cover line cannot hold. */
function needsOf(element: XmlElement, usual: CoverWeights): Need[] {
  const bound = (name: string, key: keyof Need, ...sides: (keyof CoverWeights)[]): Need => {
    const found = element.optional(name)
    if (!found) return {}
    refuseCurve(found)
    const own = found.attribute('weight')?.weight()
    const weights = Object.fromEntries(sides.map((side) => [side, own ?? usual[side]]))
    return { [key]: found.entry.whole(LIMITS.nurses), weights }
  }
  const joined = (...needs: Need[]): Need =>
    needs.reduce((all, need) => ({ ...all, ...need, weights: { ...all.weights, ...need.weights } }))
  const [min, max] = [bound('Min', 'least', 'under'), bound('Max', 'most', 'over')]
  const preferred = bound('Preferred', 'preferred', 'underPreferred', 'overPreferred')
  return (min.least ?? 0) > (max.most ?? Infinity) ? [joined(min, preferred), max] : [joined(min, max, preferred)]
}

function refuseCurve(element: XmlElement): void {
  const growth = element.attribute('function')
  if (growth && growth.text.toLowerCase() !== 'linear')
    throw growth.isNot(msg`Linear, since cover is charged by the head`)
}
