import { WEEK } from '../../ward/calendar'

/** The ends of the shortest stretch of a cycle that holds these days, wrapping past its end; none if they lie all round it. */
export function spanInCycle(days: readonly number[], length: number): [first: number, last: number] | undefined {
  const sorted = [...new Set(days)].sort((a, b) => a - b)
  const gaps = sorted.map((day, index) => (sorted[index + 1] ?? sorted[0] + length) - day)
  const end = gaps.lastIndexOf(Math.max(...gaps))
  const isScattered = gaps.filter((gap) => gap > 1).length > 1 && gaps[end] <= WEEK && sorted.length > WEEK
  if (sorted.length === 0 || sorted.length === length || isScattered) return undefined
  return [sorted[(end + 1) % sorted.length], sorted[end]]
}
