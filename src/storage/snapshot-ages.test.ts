import { expect, test } from 'vitest'
import { isWorthSnapshot, thinnedOut } from './snapshot-ages'

const MINUTE = 60_000
const DAY = 1440 * MINUTE

test('a snapshot is taken after five minutes of work, and of whatever was left for five minutes', () => {
  expect(isWorthSnapshot(4 * MINUTE, 0, 4.5 * MINUTE)).toBe(false)
  expect(isWorthSnapshot(5 * MINUTE, 0, 5.1 * MINUTE)).toBe(true)
  expect(isWorthSnapshot(1 * MINUTE, 0, 6 * MINUTE)).toBe(true)
  // That very state has one already.
  expect(isWorthSnapshot(0, 0, DAY)).toBe(false)
})

test('three years of daily work leave few snapshots: the last hour whole, each recent day, and two years back', () => {
  let times: number[] = []
  for (let day = 0; day < 1095; day++) {
    for (let minute = 0; minute < 120; minute += 5) {
      times.push(day * DAY + minute * MINUTE)
      const dropped = thinnedOut(times)
      times = times.filter((time) => !dropped.includes(time))
    }
  }
  const last = 1094 * DAY + 115 * MINUTE
  expect(times.length).toBeLessThanOrEqual(62)
  expect(times.filter((time) => time > last - 60 * MINUTE)).toHaveLength(12)
  for (let back = 1; back < 14; back++) expect(times).toContain(last - back * DAY)
  expect(times[0]).toBeLessThan(last - 660 * DAY)
})
