// When a snapshot is taken, and which are kept: the older they are, the further apart.
const MINUTE = 60_000
const HOUR = 60 * MINUTE
const DAY = 24 * HOUR

const SNAPSHOT_GAP_MS = 5 * MINUTE

/** The newest are all kept. Of the others, the last of each of so many hours, days and months with changes. */
const NEWEST = 12
const SPANS = [
  { length: HOUR, count: 12 },
  { length: DAY, count: 14 },
  { length: 30 * DAY, count: 24 },
]

/** For a state that a change is replacing: whether it ends some minutes of work, or it had been left for a while. */
export function isWorthSnapshot(savedAt: number, lastSnapshotAt: number, now: number): boolean {
  return savedAt > lastSnapshotAt && Math.max(savedAt - lastSnapshotAt, now - savedAt) >= SNAPSHOT_GAP_MS
}

/** The times that are not kept. Age alone drops none, so a ward that was left for a year still has them all. */
export function thinnedOut(times: readonly number[]): number[] {
  const newestFirst = times.toSorted((a, b) => b - a)
  const kept = new Set(newestFirst.slice(0, NEWEST))
  for (const { length, count } of SPANS) {
    const spanOf = (index: number): number => Math.floor(newestFirst[index] / length)
    const lasts = newestFirst.filter((_, index) => index === 0 || spanOf(index) !== spanOf(index - 1))
    for (const time of lasts.slice(0, count)) kept.add(time)
  }
  return newestFirst.filter((time) => !kept.has(time))
}
