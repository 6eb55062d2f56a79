// The ward's leave years, and which of a nurse's entitlements goes with each.
import { addDays, daysBetween, isWithin, type IsoDate, type Period } from './calendar'
import type { Entitlement, Nurse, Ward } from './schema'

/** The one that holds the date. Unless the ward says when they start, it goes by the entitlements, or else by the calendar. */
export function leaveYearAround({ leaveYear, nurses }: Ward, date: IsoDate): Period {
  const starts = new Map<string, number>()
  for (const { from } of nurses.flatMap(({ leave = [] }) => leave))
    starts.set(from.slice(5), (starts.get(from.slice(5)) ?? 0) + 1)
  const commonest = [...starts].sort((a, b) => b[1] - a[1]).at(0)?.[0]
  const [month, day] = (leaveYear?.firstDay.slice(5) ?? commonest ?? '01-01').split('-').map(Number)
  const startIn = (year: number): IsoDate => new Date(Date.UTC(year, month - 1, day)).toISOString().slice(0, 10)
  const own = Number(date.slice(0, 4))
  const year = startIn(own) <= date ? own : own - 1
  return { start: startIn(year), end: addDays(startIn(year + 1), -1) }
}

/** The leave year after this one, or with -1 the one before. */
export function neighbourYear(ward: Ward, { start, end }: Period, direction: 1 | -1): Period {
  return leaveYearAround(ward, addDays(direction === 1 ? end : start, direction))
}

/** A nurse's entitlement may have dates of its own. It goes with the ward's leave year that holds its middle day. */
export function entitlementIn({ leave }: Nurse, year: Period): Entitlement | undefined {
  return leave?.find((one) => isWithin(year, middleOf(datesCovered(one))))
}

export function datesCovered({ from, until }: Entitlement): Period {
  return { start: from, end: until }
}

export function middleOf({ start, end }: Period): IsoDate {
  return addDays(start, Math.floor(daysBetween(start, end) / 2))
}

/** The nurse's entitlements in date order, with this one in place of that of the year. */
export function entitlementsWith(nurse: Nurse, year: Period, entitlement?: Entitlement): Entitlement[] {
  const old = entitlementIn(nurse, year)
  const others = nurse.leave?.filter((one) => one !== old) ?? []
  return [...others, ...(entitlement ? [entitlement] : [])].sort((a, b) => a.from.localeCompare(b.from))
}

/** In place. With none, that of the year is taken away. */
export function setEntitlement(ward: Ward, id: string, year: Period, entitlement?: Entitlement): void {
  const nurse = ward.nurses.find((one) => one.id === id)
  if (!nurse) return
  nurse.leave = entitlementsWith(nurse, year, entitlement)
  if (nurse.leave.length === 0) delete nurse.leave
}

/** From `start` to the day before its anniversary. */
export function yearFrom(start: IsoDate): Period {
  const [year, month, day] = start.split('-').map(Number)
  return { start, end: new Date(Date.UTC(year + 1, month - 1, day - 1)).toISOString().slice(0, 10) }
}
