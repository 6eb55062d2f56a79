// What holds on a date: a nurse's terms, a shift's times, and which shifts, rules and cover lines there are.
import type { IsoDate, Period } from './calendar'
import type { CoverLine, Nurse, Rule, Shift, Ward } from './schema'

export interface Dated {
  readonly from?: IsoDate
  readonly until?: IsoDate
}

/** Without `changes`: every key is the one of that date. */
export function nurseOn(nurse: Nurse, date: IsoDate): Nurse {
  return changedBy(nurse, date)
}

export function shiftOn(shift: Shift, date: IsoDate): Shift {
  return changedBy(shift, date)
}

function changedBy<Thing extends Nurse | Shift>(thing: Thing, date: IsoDate): Thing {
  if (!thing.changes) return thing
  const result = { ...thing, changes: undefined }
  for (const { from, ...change } of thing.changes) {
    if (from > date) break
    for (const [key, value] of Object.entries<unknown>(change))
      if (value !== undefined) Reflect.set(result, key, value ?? undefined)
  }
  return result
}

/** For a rule, a cover line, or a shift's being in use. */
export function holdsOn({ from, until }: Dated, date: IsoDate): boolean {
  return date >= (from ?? date) && date <= (until ?? date)
}

/** Whether it holds on any day of the period. */
export function holdsIn({ from, until }: Dated, { start, end }: Period): boolean {
  return (from ?? end) <= end && (until ?? start) >= start
}

export function rulesIn({ rules, period }: Ward): Rule[] {
  return rules.filter((rule) => holdsIn(rule, period))
}

export function coverIn({ cover, period }: Ward): CoverLine[] {
  return cover.filter((line) => holdsIn(line, period))
}

export function shiftsIn({ shifts, period }: Ward): Shift[] {
  return shifts.filter((shift) => holdsIn(shift, period))
}

/** Those who are on the staff on any day of the period. */
export function staffIn({ nurses, period: open }: Pick<Ward, 'nurses' | 'period'>, period = open): Nurse[] {
  return nurses.filter(({ joins, leaves }) => holdsIn({ from: joins, until: leaves }, period))
}

/** The date by which a nurse is shown in a period: its first, or the day of joining. */
export function firstDateIn({ joins }: Nurse, { start, end }: Period): IsoDate {
  return joins && joins > start && joins <= end ? joins : start
}

/** The period's first day, and the later ones of it on which a change begins. */
export function changeDatesIn({ changes = [] }: Nurse | Shift, { start, end }: Period): IsoDate[] {
  return [start, ...changes.map(({ from }) => from).filter((from) => from > start && from <= end)]
}

/** The ward without the changes to nurses and shifts that begin after the date. */
export function asKnownOn(ward: Ward, date: IsoDate): Ward {
  const isLater = ({ changes }: Nurse | Shift): boolean => changes?.some(({ from }) => from > date) ?? false
  if (!ward.nurses.some(isLater) && !ward.shifts.some(isLater)) return ward
  const known = <Thing extends Nurse | Shift>(thing: Thing): Thing =>
    isLater(thing) ? { ...thing, changes: thing.changes?.filter(({ from }) => from <= date) } : thing
  return { ...ward, nurses: ward.nurses.map(known), shifts: ward.shifts.map(known) }
}
