// What the tables say of a run. A run with no roster that keeps every must has a penalty of Infinity.
import type { Point, Result } from './run'
import { median } from './table'

/** A solver's bound may be this far above the true one by rounding alone. */
const TOLERANCE = 1e-4

/** The points that beat all before them. */
export function gainsOf(points: readonly Point[]): Point[] {
  const gains: Point[] = []
  for (const point of points.toSorted((a, b) => a.seconds - b.seconds)) {
    if (point.penalty < (gains.at(-1)?.penalty ?? Infinity)) gains.push(point)
  }
  return gains
}

export function penaltyOf({ curve }: Result): number {
  return curve.at(-1)?.penalty ?? Infinity
}

function secondsToBest({ curve }: Result): number {
  return curve.at(-1)?.seconds ?? Infinity
}

export function secondsToReach({ curve }: Result, most: number): number {
  return curve.find(({ penalty }) => penalty <= most)?.seconds ?? Infinity
}

/** Two runs that shared the cores, as one that has the better of both at each moment. */
export function sideBySide(one: Result, other: Result): Result {
  const proofs = [one, other].filter(({ isProven }) => isProven).map(({ seconds }) => seconds)
  return {
    curve: gainsOf([...one.curve, ...other.curve]),
    seconds: proofs.length > 0 ? Math.min(...proofs) : Math.max(one.seconds, other.seconds),
    bound: Math.max(one.bound ?? 0, other.bound ?? 0),
    isProven: proofs.length > 0,
    peakMegabytes: one.peakMegabytes + other.peakMegabytes,
    date: one.date,
  }
}

/** Says so if a bound lies above a penalty that some roster is known to have. */
export function falseBound(results: readonly Result[], bestKnown = Infinity): string | undefined {
  const bound = Math.max(...results.map((result) => result.bound ?? 0))
  const reached = Math.min(bestKnown, ...results.map(penaltyOf))
  return bound > reached + TOLERANCE ? `a bound of ${bound} is above a known penalty of ${reached}` : undefined
}

export function figure(value: number | undefined, digits = 0): string {
  if (value === undefined) return ''
  if (!Number.isFinite(value)) return 'none'
  return value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits || 2 })
}

/** The cells that every table of solves has, by the names of their columns. */
export function summaryOf(results: readonly Result[]): Record<string, string> {
  const middle = (of: (result: Result) => number): number => median(results.map(of))
  const bound = middle((result) => result.bound ?? 0)
  return {
    Penalty: figure(middle(penaltyOf)),
    'Each seed': results.map((result) => `${figure(penaltyOf(result))}${result.isProven ? '*' : ''}`).join(' '),
    Bound: bound > 0 || results.every(({ isProven }) => isProven) ? figure(Math.max(0, bound)) : '',
    Proven: `${results.filter(({ isProven }) => isProven).length} of ${results.length}`,
    'Best or proof (s)': figure(
      middle((result) => (result.isProven ? result.seconds : secondsToBest(result))),
      1,
    ),
    'Peak MB': figure(Math.round(Math.max(...results.map(({ peakMegabytes }) => peakMegabytes)))),
  }
}
