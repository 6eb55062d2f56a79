// A rule, cover line or rotation that has changed from a date stands in its list once for each version.
import { addDays } from './calendar'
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
