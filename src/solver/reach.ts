// How low and how high the sum of some windows can be.
import type { Window } from '../problem/limits'

export function placeCount({ first, last, step }: Window): number {
  return Math.floor((last - first) / step) + 1
}

/** The first and the last day that any of the windows reads. */
export function spanOf(windows: readonly Window[]): { firstDay: number; lastDay: number } {
  const firstDay = windows.reduce((day, { first }) => Math.min(day, first), Infinity)
  const lastDay = windows.reduce((day, { last, sets }) => Math.max(day, last + sets.length - 1), 0)
  return { firstDay, lastDay }
}

/** Two sums between which every row's lies. Single days with no value in common cannot both add on one day. */
export function reachOf(windows: readonly Window[]): [number, number] {
  const sum = (some: readonly Window[]): number => some.reduce((all, one) => all + placeCount(one) * one.amount, 0)
  const adding = windows.filter(({ amount }) => amount > 0)
  const values = adding.flatMap(({ sets }) => sets[0].members)
  let highest = sum(adding)
  if (adding.length > 1 && adding.every(({ sets }) => sets.length === 1) && new Set(values).size === values.length) {
    const { firstDay, lastDay } = spanOf(adding)
    highest = Math.min(highest, (lastDay - firstDay + 1) * Math.max(...adding.map(({ amount }) => amount)))
  }
  return [sum(windows.filter(({ amount }) => amount < 0)), highest]
}
