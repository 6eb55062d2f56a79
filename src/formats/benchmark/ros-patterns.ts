// A contract's `Match` and `Workload`: sums over a stretch of the period, each with a least and a most.
import { msg } from '@lingui/core/macro'
import { HOURS } from '../../rules/fields'
import { hours } from '../../rules/kinds/hours'
import { pattern } from '../../rules/kinds/pattern'
import type { Range } from '../../rules/phrases'
import { newRule, type NewRule } from '../../rules/rule'
import type { DayStretch, Strip } from '../../rules/strips'
import { addDays, datesOf, lengthOf, weekdayOf, type Period } from '../../ward/calendar'
import { takesIn } from '../../ward/days'
import type { FileEntry } from './file-entry'
import type { RosShifts } from './ros-shifts'
import { MUST, type Price } from './run-rules'
import type { XmlElement } from './xml'

export interface PricedRange extends Price {
  readonly range: Range
  readonly label?: string
}

/** Days from 0, both included. */
export interface Region {
  readonly first: number
  readonly last: number
}

const CHARGES = new Map<string, Price['charge']>([
  ['linear', 'each'],
  ['quadratic', 'squared'],
  ['constant', 'once'],
])

/** Stands in where no strip can fit, since a least must still be charged. */
const NEVER_FITS: Strip = { days: [{ is: [] }] }

export function priceOf(weight?: FileEntry, growth?: FileEntry): Price {
  const charge = CHARGES.get(growth?.text.toLowerCase() ?? 'linear')
  if (growth && !charge) throw growth.isNot(msg`Linear, Quadratic or Constant`)
  return weight && charge ? { weight: weight.weight(), charge } : MUST
}

export function regionOf(period: Period, start?: FileEntry, end?: FileEntry): Region {
  const last = lengthOf(period) - 1
  return { first: Math.max(0, start?.day(period) ?? 0), last: Math.min(last, end?.day(period) ?? last) }
}

export function patternRule(strips: Strip[], { first, last }: Region, limit: PricedRange, period: Period): NewRule {
  const { range, charge, weight, label } = limit
  const fits = first <= last && strips.length > 0
  const stretch: DayStretch = fits
    ? { ...(first > 0 && { from: first + 1 }), ...(last < lengthOf(period) - 1 && { to: last + 1 }) }
    : {}
  return newRule(pattern, { strips: fits ? strips : [NEVER_FITS], range, stretch, charge }, weight, labelled(label))
}

export function labelled(label?: string): Pick<NewRule, 'label'> {
  return label ? { label } : {}
}

export function matchRules(match: XmlElement, shifts: RosShifts, period: Period): NewRule[] {
  const strips = match.all('Pattern').flatMap((element) => stripsOf(element, shifts, period))
  const region = regionIn(match, period)
  return limitsIn(match).map((limit) => patternRule(strips, region, limit, period))
}

export function workloadRules(element: XmlElement, named: RosShifts, period: Period): NewRule[] {
  const group = element.optional('ShiftGroup')
  const counted = named.shifts.filter((shift) => !group || takesIn(named.namedBy(group), shift))
  const amounts = new Set(counted.map(({ code }) => named.units.get(code) ?? 0).filter((amount) => amount > 0))
  const strips = [...amounts].map((amount): Strip => {
    const codes = counted.map(({ code }) => code).filter((code) => named.units.get(code) === amount)
    return { days: [{ is: codes }], amount }
  })
  const region = regionIn(element, period)
  const allMinutes = !group && named.shifts.every(({ code, minutes }) => named.units.get(code) === minutes)
  const wholePeriod = region.first === 0 && region.last === lengthOf(period) - 1

  return limitsIn(element).map((limit) => {
    const { least, most } = limit.range
    const inHours = [least ?? 0, most ?? 0].every((minutes) => Number.isInteger(minutes) && minutes <= HOURS.max * 60)
    if (!allMinutes || !wholePeriod || !inHours || limit.weight !== 'must') {
      return patternRule(strips, region, limit, period)
    }
    const range = { ...(least !== undefined && { least: least / 60 }), ...(most !== undefined && { most: most / 60 }) }
    return newRule(hours, { range, span: 'period', nights: 'counted', charge: 'each' }, 'must', labelled(limit.label))
  })
}

function regionIn(element: XmlElement, period: Period): Region {
  const start = element.optional('RegionStart', 'RegionStartDate')?.entry
  return regionOf(period, start, element.optional('RegionEnd', 'RegionEndDate')?.entry)
}

/** A least and a most at one price make one limit. */
function limitsIn(element: XmlElement): PricedRange[] {
  const limits = element.all('Min', 'Max').map((bound): PricedRange => {
    const weight = bound.optional('Weight')
    return {
      ...priceOf(weight?.entry, weight?.attribute('function')),
      range: { [bound.name === 'Min' ? 'least' : 'most']: bound.one('Count').entry.number() },
      label: bound.optional('Label')?.entry.text,
    }
  })
  if (limits.length !== 2) return limits
  const [a, b] = limits
  const { least, most } = { ...a.range, ...b.range }
  const oneRange = least !== undefined && most !== undefined && least <= most
  if (!oneRange || a.weight !== b.weight || a.charge !== b.charge) return limits
  return [{ ...a, range: { least, most }, label: [...new Set([a.label, b.label])].filter(Boolean).join('; ') }]
}

function stripsOf(element: XmlElement, shifts: RosShifts, period: Period): Strip[] {
  const days = element
    .all('Shift', 'ShiftGroup', 'NotShift', 'NotGroup')
    .map((day) => (day.name.startsWith('Not') ? { not: shifts.namedBy(day) } : { is: shifts.namedBy(day) }))
  if (days.length === 0) throw element.error(msg`<Pattern> names no shift.`)
  const start = element.optional('Start', 'StartDate', 'StartDay', 'Starts')
  const excluded = element.all('StartExcludes').flatMap((list) => daysNamed(list, period))
  if (days.length > lengthOf(period)) return []
  if (excluded.length === 0 && !start) return [{ days }]
  if (excluded.length === 0 && start?.name === 'StartDay') return [{ days, on: { weekday: start.entry.weekday() } }]

  const starts = new Set(start ? daysNamed(start, period) : datesOf(period).keys())
  return [...starts]
    .filter((day) => day >= 0 && day < lengthOf(period) && !excluded.includes(day))
    .map((day) => ({ days, on: { day: day + 1 } }))
}

function daysNamed(element: XmlElement, period: Period): number[] {
  if (element.name === 'Starts' || element.name === 'StartExcludes') {
    return element.all('Cell', 'Day', 'Date', 'DayOfWeek').flatMap((item) => daysNamed(item, period))
  }
  if (element.name !== 'StartDay' && element.name !== 'DayOfWeek') return [element.entry.day(period)]
  const weekday = element.entry.weekday()
  return [...datesOf(period).keys()].filter((day) => weekdayOf(addDays(period.start, day)) === weekday)
}
