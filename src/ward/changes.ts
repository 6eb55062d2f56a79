// Edits of a nurse's or a shift's dated keys, in place. `on-date.ts` reads what they write.
import { assign } from './assign'
import { addDays, type IsoDate } from './calendar'
import { USUAL_DAYS_PER_WEEK } from './credit'
import { nurseOn, shiftOn } from './on-date'
import type { Nurse, NurseChange, Shift, ShiftChange } from './schema'

export interface When {
  /** Without it, the edit corrects what holds on `shown`, as far back as that has held. */
  readonly from?: IsoDate
  readonly shown: IsoDate
}

export type TermKey = Exclude<keyof NurseChange | keyof ShiftChange, 'from'>
export type Terms = Partial<Pick<Nurse & Shift, TermKey>>
const LIST_KEYS = ['groups', 'cannotWork'] as const
type ListKey = (typeof LIST_KEYS)[number]

/** The thing's own keys, or one of its changes. */
type Version = Partial<Record<TermKey, unknown>>
type Change = Version & { from: IsoDate }
type Changing = Version & { changes?: Change[]; joins?: IsoDate; from?: IsoDate }

/** What an absent key of the thing itself means, as a change has to write it. */
const ABSENT: Version = {
  hoursPerWeek: null,
  daysPerWeek: USUAL_DAYS_PER_WEEK,
  cannotWork: [],
  times: null,
  credit: 'fixed',
}

/** What a screen shows for a date. Before the first day, that is what will hold on it. */
export function nurseShown(nurse: Nurse, date: IsoDate): Nurse {
  return nurseOn(nurse, notBeforeFirst(nurse, date))
}

export function shiftShown(shift: Shift, date: IsoDate): Shift {
  return shiftOn(shift, notBeforeFirst(shift, date))
}

/** Whether the edit leaves earlier days as they were. One who is new on that date has none. */
export function isDated(thing: Nurse | Shift, { from }: When): boolean {
  const { joins, from: first = joins }: Changing = thing
  return from !== undefined && from > (first ?? '')
}

/** Each value holds until the next change of its key, which stays as it is. Undefined takes a value away. */
export function changeTerms(thing: Nurse | Shift, terms: Omit<Terms, ListKey>, when: When): void {
  for (const [key, value] of Object.entries(terms) as [TermKey, unknown][]) {
    const { versions, at } = versionsFor(thing, key, when)
    const held = valueIn(versions[at], key)
    const first = isDated(thing, when) ? at : runStart(versions, at, (one) => isSame(valueIn(one, key), held))
    for (const version of versions.slice(first, at + 1)) write(thing, version, key, value)
    dropRepeats(thing, key, versions, first, at)
  }
}

/** A later change holds the whole list, so it gets the item too, up to one that is itself about that item. */
export function setListed(nurse: Nurse, key: ListKey, item: string, isListed: boolean, when: When): void {
  const { versions, at } = versionsFor(nurse, key, when)
  const listOf = (version: Version): string[] => valueIn(version, key) as string[]
  const was = listOf(versions[at]).includes(item)
  const isAlike = (version: Version): boolean => listOf(version).includes(item) === was
  const first = isDated(nurse, when) ? at : runStart(versions, at, isAlike)
  const next = versions.findIndex((version, index) => index > at && !isAlike(version))
  for (const version of was === isListed ? [] : versions.slice(first, next < 0 ? undefined : next)) {
    write(nurse, version, key, isListed ? [...listOf(version), item] : listOf(version).filter((one) => one !== item))
  }
  dropRepeats(nurse, key, versions, first, versions.length - 1)
}

/** To a date on which no other change of the thing begins. */
export function moveChange(thing: Nurse | Shift, from: IsoDate, to: IsoDate): void {
  const { changes = [] }: Changing = thing
  const change = changes.find((one) => one.from === from) ?? {}
  const values = Object.entries(change).filter(([key]) => key !== 'from' && !LIST_KEYS.some((list) => list === key))
  const items = itemsChanged(thing, from)
  const when = { from: to, shown: to }
  removeChange(thing, from)
  changeTerms(thing, Object.fromEntries(values), when)
  for (const { key, item, isListed } of items) setListed(thing as Nurse, key, item, isListed, when)
}

/** What held before it then goes on. Later lists lose what it brought, and get back what it took. */
export function removeChange(thing: Nurse | Shift, from: IsoDate): void {
  for (const { key, item, isListed } of itemsChanged(thing, from))
    setListed(thing as Nurse, key, item, !isListed, { from, shown: from })
  keepChanges(thing, (change) => change.from !== from)
}

function itemsChanged(thing: Nurse | Shift, from: IsoDate): { key: ListKey; item: string; isListed: boolean }[] {
  if (!('groups' in thing)) return []
  return LIST_KEYS.flatMap((key) => {
    const [was, now] = [addDays(from, -1), from].map((date) => nurseOn(thing, date)[key] ?? [])
    const changed = [...was, ...now].filter((item) => was.includes(item) !== now.includes(item))
    return changed.map((item) => ({ key, item, isListed: now.includes(item) }))
  })
}

/** Those that give the key, oldest first, and which of them the edit is aimed at. A dated edit gets one of its own. */
function versionsFor(thing: Nurse | Shift, key: TermKey, when: When): { versions: Version[]; at: number } {
  const own: Changing = thing
  const date = notBeforeFirst(own, when.from ?? when.shown)
  const giving = (): Change[] => (own.changes ?? []).filter((change) => change[key] !== undefined)
  if (isDated(thing, when)) {
    const held = valueIn(giving().findLast(({ from }) => from <= date) ?? own, key)
    const changes = own.changes ?? []
    const change = { ...changes.find(({ from }) => from === date), from: date, [key]: held }
    own.changes = [...changes.filter(({ from }) => from < date), change, ...changes.filter(({ from }) => from > date)]
  }
  const changes = giving()
  return { versions: [own, ...changes], at: changes.filter(({ from }) => from <= date).length }
}

function runStart(versions: readonly Version[], at: number, isAlike: (version: Version) => boolean): number {
  return versions.findLastIndex((version, index) => index < at && !isAlike(version)) + 1
}

function write(own: Version, version: Version, key: TermKey, value: unknown): void {
  const isEmpty = key === 'cannotWork' && isSame(value, [])
  assign(version, { [key]: version === own ? (isEmpty ? undefined : value) : (value ?? ABSENT[key]) })
}

/** A change back to what held before is no change. */
function dropRepeats(thing: Changing, key: TermKey, versions: readonly Version[], first: number, last: number): void {
  const values = versions.map((version) => valueIn(version, key))
  for (let at = Math.max(1, first); at <= last; at++) if (isSame(values[at], values[at - 1])) delete versions[at][key]
  keepChanges(thing, (change) => Object.keys(change).length > 1)
}

function keepChanges(thing: Changing, stays: (change: Change) => boolean): void {
  if (!thing.changes || thing.changes.every(stays)) return
  const changes = thing.changes.filter(stays)
  assign(thing, { changes: changes.length > 0 ? changes : undefined })
}

function notBeforeFirst({ joins, from: first = joins }: Changing, date: IsoDate): IsoDate {
  return first && first > date ? first : date
}

function valueIn(version: Version, key: TermKey): unknown {
  return version[key] ?? ABSENT[key]
}

/** The order within a list, or of a time's two keys, means nothing. */
function isSame(one: unknown, other: unknown): boolean {
  const text = (value: unknown): string =>
    JSON.stringify(Array.isArray(value) ? value.map(String).sort() : value, ['start', 'end'])
  return text(one) === text(other)
}
