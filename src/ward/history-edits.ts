// Changes to the versions of one rule, cover line or rotation. Each takes a history and gives the new one, which
// `editHistory` puts into the ward. A `from` that is undefined corrects the past.
import { msg } from '@lingui/core/macro'
import { current, isDraft } from 'immer'
import { dateText, type Text } from '../messages/message'
import { addDays, type IsoDate, type Period } from './calendar'
import { historyWith, isUnbroken, type Versioned } from './histories'
import type { Dated } from './on-date'
import { randomId } from './random-id'
import { isSameData } from './same-data'

export type HistoryEdit = <Item extends Versioned>(history: readonly Item[]) => Item[]

/** What differs between rules, cover lines and rotations. */
export interface VersionKind<Item> {
  readonly name: Parameters<typeof randomId>[0]
  /** Keys in which two versions may differ and still be one. */
  readonly asides: readonly (keyof Item)[]
  /** Sets those keys, once the versions and their dates are settled. */
  readonly settle?: (history: Item[]) => Item[]
}

/**
 * In place. Versions that have come to be alike are joined. The last version always has the id that the last had before,
 * so whoever knows the id goes on finding the present one.
 */
export function editHistory<Item extends Versioned>(
  items: Item[],
  id: string,
  { name, asides, settle }: VersionKind<Item>,
  edit: (history: readonly Item[]) => Item[],
): void {
  const all = isDraft(items) ? (current<object>(items) as Item[]) : [...items]
  const before = historyWith(all, id)
  if (before.length === 0) return
  const joined = joinedAlike(edit(before), asides)
  const lastId = before[before.length - 1].id
  const ids = joined.map((item, at) => {
    if (at === joined.length - 1) return lastId
    return joined.slice(at + 1).some((later) => later.id === item.id) || item.id === lastId ? randomId(name) : item.id
  })
  const after = (settle?.(joined) ?? joined).map((item, at): Item => {
    const linked = { ...item, id: ids[at], follows: at > 0 ? ids[at - 1] : undefined }
    // A copy shares nothing with the version that it was made from, and has no key that is undefined.
    return before.find((old) => isSameData(old, linked)) ?? (JSON.parse(JSON.stringify(linked)) as Item)
  })
  if (after.length === before.length && after.every((item, at) => item === before[at])) return
  const places = before.map((item) => all.indexOf(item)).sort((a, b) => b - a)
  for (const place of places) items.splice(place, 1)
  items.splice(places[places.length - 1], 0, ...after)
}

function joinedAlike<Item extends Versioned>(history: readonly Item[], asides: readonly (keyof Item)[]): Item[] {
  const blanks = Object.fromEntries(
    ['id', 'follows', 'from', 'until', ...asides].map((key) => [key, undefined] as const),
  )
  const joined: Item[] = []
  for (const item of history) {
    const last = joined.at(-1)
    if (last && isUnbroken(last, item) && isSameData({ ...last, ...blanks }, { ...item, ...blanks }))
      joined[joined.length - 1] = { ...last, id: item.id, until: item.until }
    else joined.push(item)
  }
  return joined
}

/** An edit of a version that begins after the period's first day leaves the days before that version alone. */
export function startOfChange(version: Dated, from: IsoDate | undefined, { start }: Period): IsoDate | undefined {
  return from && version.from && version.from > start && version.from > from ? version.from : from
}

/** With a version that begins on the date, unless none holds on it. */
export function splitAt<Item extends Versioned>(history: readonly Item[], date: IsoDate): Item[] {
  return history.flatMap((item) =>
    (item.from ?? '') < date && date <= (item.until ?? date)
      ? [
          { ...item, until: addDays(date, -1) },
          { ...item, from: date },
        ]
      : [item],
  )
}

/**
 * Gives these keys the values that they have in `changed`, where those differ from the version with its id. A later
 * version takes them too, up to the first that has changed the same key itself.
 */
export function changedFrom<Item extends Versioned>(
  history: readonly Item[],
  changed: Item,
  keys: readonly (keyof Item)[],
  from: IsoDate | undefined,
): Item[] {
  const edited = history.find(({ id }) => id === changed.id)
  if (!edited) return [...history]
  const result = (from ? splitAt(history, from) : history).map((item) => ({ ...item }))
  const own = result.findLastIndex(({ id }) => id === changed.id)
  const first = from ? result.findIndex((item) => (item.from ?? '') >= from) : own
  if (first < 0) return [...history]
  for (const key of keys.filter((one) => !isSameData(edited[one], changed[one]))) {
    for (let at = first; at < result.length; at++) {
      if (at > Math.max(first, own) && !isSameData(result[at][key], edited[key])) break
      result[at][key] = changed[key]
    }
  }
  return result
}

/** Nothing of it holds from then on. */
export function ending(from: IsoDate | undefined): HistoryEdit {
  return (history) => (from ? splitAt(history, from).filter((item) => (item.from ?? '') < from) : [])
}

/** One that has ended holds again, as it last was. */
export function resuming(from: IsoDate | undefined): HistoryEdit {
  return (history) => {
    const last = history[history.length - 1]
    const again = { ...last, until: undefined }
    return from && last.until && from > last.until ? [...history, { ...again, from }] : history.with(-1, again)
  }
}

/** The version before it goes on in its place. */
export function removingVersion(id: string): HistoryEdit {
  return (history) =>
    history.flatMap((item, at) => {
      const next = history.at(at + 1)
      if (item.id === id) return []
      return next?.id === id && isUnbroken(item, next) ? [{ ...item, until: next.until }] : [item]
    })
}

/** Moves the first or last day of a version, and with a first day the end of the version that it replaced. */
export function redating(id: string, side: 'from' | 'until', date: IsoDate | undefined): HistoryEdit {
  return (history) =>
    history.map((item, at) => {
      const next = history.at(at + 1)
      if (item.id === id) return { ...item, [side]: date }
      const isReplaced = side === 'from' && date && next?.id === id && isUnbroken(item, next)
      return isReplaced ? { ...item, until: addDays(date, -1) } : item
    })
}

/** Why a version cannot begin or end on the date. */
export function redatingFault(
  history: readonly Versioned[],
  id: string,
  side: 'from' | 'until',
  date: IsoDate | undefined,
): Text | undefined {
  const at = history.findIndex((item) => item.id === id)
  const [before, own, after] = [at > 0 ? history[at - 1] : undefined, history[at], history.at(at + 1)]
  if (!date) return (side === 'from' ? before : after) && msg`A change needs a date.`
  const earlier = isUnbroken(before, own) ? before?.from : before?.until
  const least = side === 'from' ? earlier && addDays(earlier, 1) : own.from
  const most = side === 'from' ? own.until : after?.from && addDays(after.from, -1)
  const day = dateText(date)
  if (least && date < least)
    return msg`${day} is out of order. The earliest that it can be is ${{ earliest: dateText(least) }}.`
  return most && date > most
    ? msg`${day} is out of order. The latest that it can be is ${{ latest: dateText(most) }}.`
    : undefined
}
