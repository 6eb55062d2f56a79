// Finds the days along a row: the longest chain of cells whose dates follow one another.
import { WEEK } from '../../ward/calendar'
import type { SheetCell } from '../book'
import type { DateOrder } from '../reading'
import type { DateParser } from './date-parser'
import { dayNumber } from './day-number'
import { firstWeekdays, isWeekdayName } from './month-and-weekday-names'
import { stepBetween, type PartialDate } from './partial-date'

type Line = readonly (SheetCell | undefined)[]

export interface Day {
  readonly column: number
  /** Absent where the heading is mistyped, or is only a weekday. It is then the day after the one before. */
  readonly date?: PartialDate
}

interface Dated extends Day {
  readonly date: PartialDate
}

/** Fewer dates in a row can be chance. */
export const FEWEST_DAYS = 5
/** How many dated cells back a chain may continue from, and how many days it may skip. */
const LOOK_BACK = 4

/** Empty when the line holds no chain of `fewest` days. */
export function daysAlong(line: Line, fewest: number, orders: readonly DateOrder[], parser: DateParser): Day[] {
  let best = { score: 0, days: [] as Day[] }
  for (const order of orders) {
    const dated = datedCells(line, order, parser)
    if (dated.length < fewest) continue
    const { score, chain } = longestChain(dated)
    const distinct = new Set(chain.map(({ date }) => `${date.month} ${date.day}`)).size
    // Shifts that are numbers make short chains too, among many that are no part of one.
    if (score > best.score && distinct >= fewest && chain.length >= 0.55 * dated.length) {
      best = { score, days: withMistyped(withoutTail(chain)) }
    }
  }
  return best.days
}

/** The days of a header that names only weekdays. */
export function weekdaysAlong(line: Line): Day[] {
  const named = line.flatMap((cell, column) =>
    cell && !cell.merged && isWeekdayName(cell.text) ? [{ column, word: cell.text }] : [],
  )
  const words = named.map(({ word }, offset) => ({ word, offset }))
  const isHeader =
    named.length >= WEEK && named.length >= 0.6 * line.filter(Boolean).length && firstWeekdays(words).length > 0
  return isHeader ? named.map(({ column }) => ({ column })) : []
}

function datedCells(line: Line, order: DateOrder, parser: DateParser): Dated[] {
  const dated: Dated[] = []
  for (const [column, cell] of line.entries()) {
    const date = parser.dateIn(cell, order)
    if (date) dated.push({ column, date })
  }
  if (2 * dated.filter(({ date }) => date.month !== undefined).length > dated.length) return dated
  // Among "lun 1" and "mer 3", "mar 2" is a Tuesday and not a day in March.
  return dated.map(({ column, date }) => {
    const cell = line[column]
    return { column, date: (cell && !cell.date && dayNumber(cell)) || date }
  })
}

function longestChain(dated: readonly Dated[]): { score: number; chain: Dated[] } {
  const scores = dated.map(() => 1)
  const before = dated.map(() => -1)
  let last = 0
  for (let at = 0; at < dated.length; at++) {
    for (let from = at - 1; from >= Math.max(0, at - LOOK_BACK); from--) {
      const score = scores[from] + linkScore(dated[from], dated[at], at - from)
      if (score > scores[at]) [scores[at], before[at]] = [score, from]
    }
    if (scores[at] > scores[last]) last = at
  }
  const chain: Dated[] = []
  for (let at = last; at >= 0; at = before[at]) chain.push(dated[at])
  return { score: scores[last], chain: chain.reverse() }
}

/** The next day is best; then a jump over mistyped days; then a day given twice, or days that the sheet leaves out. */
function linkScore(from: Dated, to: Dated, datedApart: number): number {
  const step = stepBetween(from.date, to.date)
  const apart = to.column - from.column
  if (step === 1) return 1 - 0.01 * (datedApart - 1)
  if (step === apart && step <= LOOK_BACK) return 0.9
  if (step === 0 && apart === 1) return 0.05
  return step > 1 && step <= LOOK_BACK && datedApart === 1 ? 0.3 : -Infinity
}

/** After the month and a gap, 1, 2 and 3 are the totals or the legend of shifts that are numbers. */
function withoutTail(chain: readonly Dated[]): readonly Dated[] {
  const at = chain.findLastIndex(({ date }) => date.day === 1 && date.month === undefined)
  const isTail = at >= FEWEST_DAYS && chain.length - at < FEWEST_DAYS && chain[at].column - chain[at - 1].column > 1
  return isTail ? chain.slice(0, at) : chain
}

/** Adds the columns between two dates that lie as many days apart as columns. */
function withMistyped(chain: readonly Dated[]): Day[] {
  return chain.flatMap((day, at) => {
    const previous = chain.at(at - 1)
    const apart = at > 0 && previous ? day.column - previous.column : 1
    if (!previous || apart === 1 || stepBetween(previous.date, day.date) !== apart) return [day]
    return [...Array.from({ length: apart - 1 }, (_, offset) => ({ column: previous.column + offset + 1 })), day]
  })
}
