// "Changes from a date" in docs/rules.md: what holds on a day.
import type { Nurse, Rule, Shift, Ward } from '../../ward/schema'
import { dayOf } from './time'

interface Dated {
  from?: string
  until?: string
}

const versions = new WeakMap<Nurse | Shift, unknown[]>()

/** Its own keys, with each change up to the day laid over them in turn. */
export function asOn<T extends Nurse | Shift>(thing: T, day: number): T {
  if (!thing.changes) return thing
  const known = versions.get(thing) ?? []
  versions.set(thing, known)
  const made = thing.changes.filter(({ from }) => dayOf(from) <= day)
  known[made.length] ??= Object.fromEntries(
    [...Object.entries(thing), ...made.flatMap((change) => Object.entries(change).filter(([key]) => key !== 'from'))]
      .filter(([key]) => key !== 'changes')
      .map(([key, value]) => [key, value ?? undefined]),
  )
  return known[made.length] as T
}

export function holds({ from, until }: Dated, day: number): boolean {
  return (from === undefined || dayOf(from) <= day) && (until === undefined || day <= dayOf(until))
}

/** The ward as the rules see it: the days beyond the period are as its last. */
export function withoutLaterChanges(ward: Ward): Ward {
  const { end } = ward.period
  const seen = <T extends Nurse | Shift>(thing: T): T => ({
    ...thing,
    changes: thing.changes?.filter(({ from }) => from <= end),
  })
  return { ...ward, nurses: ward.nurses.map(seen), shifts: ward.shifts.map(seen) }
}

export function isInUse(ward: Ward, shift: Shift, day: number): boolean {
  return holds(shift, Math.min(day, dayOf(ward.period.end)))
}

/** Whether the rule names the nurse on a day, whatever its own dates. */
export function isFor({ who, except }: Rule, nurse: Nurse, day: number): boolean {
  const { id, groups } = asOn(nurse, day)
  if (except?.nurses?.includes(id) || except?.groups?.some((group) => groups.includes(group))) return false
  return !who || ('group' in who ? groups.includes(who.group) : id === who.nurse)
}
