// A screen's address, after the #: "/rules/2027-02" for a calendar month, or "/roster/2027-02-01/2027-02-14".
import { periodFault } from '../validation/ward-fault'
import { addDays, isIsoDate, type Period } from '../ward/calendar'
import type { Cut } from '../ward/periods'
import type { Ward } from '../ward/schema'
import { SCREEN_NAMES, isOutsideWard, type Screen } from './screens'

export function hashOf(screen: Screen, { start, end }: Period): string {
  if (isOutsideWard(screen)) return `#/${screen}`
  const month = start.slice(0, 7)
  return start === `${month}-01` && end === lastDayOf(month) ? `#/${screen}/${month}` : `#/${screen}/${start}/${end}`
}

/** An address that makes no sense is that of the roster. It has a `cut` if it names another period than the ward's. */
export function readHash(hash: string, ward: Pick<Ward, 'period' | 'monthly'>): { screen: Screen; cut?: Cut } {
  const [, name, first = '', last] = hash.split('/')
  const screen = SCREEN_NAMES.find((known) => known === name) ?? 'roster'
  const isMonth = last === undefined && isIsoDate(`${first}-01`)
  const period = isMonth ? { start: `${first}-01`, end: lastDayOf(first) } : { start: first, end: last ?? '' }
  const isOpen = period.start === ward.period.start && period.end === ward.period.end
  if (isOpen || !isIsoDate(period.start) || !isIsoDate(period.end) || periodFault(period)) return { screen }
  return { screen, cut: { period, monthly: isMonth ? ward.monthly : undefined } }
}

function lastDayOf(month: string): string {
  return addDays(`${addDays(`${month}-28`, 4).slice(0, 7)}-01`, -1)
}
