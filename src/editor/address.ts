// A screen's address, after the #: "/rules/2027-02" for a calendar month, or "/roster/2027-02-01/2027-02-14".
import { periodFault } from '../validation/ward-fault'
import { isIsoDate, type Period } from '../ward/calendar'
import { monthFrom, type Cut } from '../ward/periods'
import type { Ward } from '../ward/schema'
import { SCREEN_NAMES, isOutsideWard, type Screen } from './screens'

export function hashOf(screen: Screen, { start, end }: Period): string {
  if (isOutsideWard(screen)) return `#/${screen}`
  const isCalendarMonth = start.endsWith('-01') && end === monthFrom(start).end
  return isCalendarMonth ? `#/${screen}/${start.slice(0, 7)}` : `#/${screen}/${start}/${end}`
}

/** An address that makes no sense is that of the roster. It has a `cut` if it names another period than the ward's. */
export function readHash(hash: string, ward: Pick<Ward, 'period' | 'monthly'>): { screen: Screen; cut?: Cut } {
  const [, name, first = '', last] = hash.split('/')
  const screen = SCREEN_NAMES.find((known) => known === name) ?? 'roster'
  const period = isIsoDate(`${first}-01`) ? monthFrom(`${first}-01`) : { start: first, end: last ?? '' }
  const isOpen = period.start === ward.period.start && period.end === ward.period.end
  if (isOpen || !isIsoDate(period.start) || !isIsoDate(period.end) || periodFault(period)) return { screen }
  return { screen, cut: { period, monthly: period.end === monthFrom(period.start).end ? ward.monthly : undefined } }
}
