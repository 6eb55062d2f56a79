// A rule, cover line or rotation that has changed from a date stands in its list once for each version.
import { addDays, type IsoDate } from './calendar'
import type { Dated } from './on-date'

export interface Versioned extends Dated {
  readonly id: string
  readonly follows?: string
}

/** The versions of each, oldest first. One that follows nothing that ended before it begins a history of its own. */
export function historiesOf<Item extends Versioned>(items: readonly Item[]): Item[][] {
  const byId = new Map(items.map((item) => [item.id, item]))
  const next = new Map<Item, Item>()
  for (const item of items) {
    const before = byId.get(item.follows ?? '')
    if (before?.until && item.from && before.until < item.from && !next.has(before)) next.set(before, item)
  }
  const later = new Set(next.values())
  return items
    .filter((item) => !later.has(item))
    .map((first) => {
      const history = [first]
      for (let item = next.get(first); item; item = next.get(item)) history.push(item)
      return history
    })
}

/** Empty for an id that is not there. */
export function historyWith<Item extends Versioned>(items: readonly Item[], id: string): Item[] {
  return historiesOf(items).find((history) => history.some((item) => item.id === id)) ?? []
}

/** Whether the one begins on the day after the other ends. */
export function isUnbroken(earlier: Dated | undefined, later: Dated | undefined): boolean {
  return earlier?.until !== undefined && later?.from === addDays(earlier.until, 1)
}

/** Whether both hold on some date. */
export function overlap(one: Dated, other: Dated): boolean {
  const endsBefore = ({ until }: Dated, { from }: Dated): boolean => Boolean(until && from && until < from)
  return !endsBefore(one, other) && !endsBefore(other, one)
}

/** The last version of each that is over by the date. */
export function endedBefore<Item extends Versioned>(items: readonly Item[], date: IsoDate): Item[] {
  return historiesOf(items)
    .map((history) => history[history.length - 1])
    .filter((last) => !overlap(last, { from: date }))
}

/**
 * The versions that hold on the date or later, each with a key that stays when its history is split or joined, so that a
 * screen keeps its focus.
 */
export function versionsFrom<Item extends Versioned>(
  items: readonly Item[],
  date: IsoDate,
): { readonly version: Item; readonly key: string }[] {
  return historiesOf(items).flatMap((history) =>
    history
      .filter((version) => overlap(version, { from: date }))
      .map((version, at) => ({ version, key: `${history[history.length - 1].id} ${at}` })),
  )
}
