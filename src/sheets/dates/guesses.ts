// The ways in which a header's days could lie on the calendar.
import { WEEK, addDays, type IsoDate } from '../../ward/calendar'
import { dateFrom, fits, partsOf, stepBetween, type PartialDate } from './partial-date'
import type { DateSource } from './title-dates'

export interface Heading {
  readonly date?: PartialDate
  /** Words that may name its weekday: one from the cell itself and from each row beside it. */
  readonly words: readonly (string | undefined)[]
  /** It is empty or hidden, as the 31st of a template is in June. */
  readonly isSpare: boolean
}

export interface Header {
  readonly headings: readonly Heading[]
  /** The most trusted first. */
  readonly sources: readonly DateSource[]
  /** Whether the month can be seen in the headings. If it cannot, it may be stale. */
  readonly showsMonth: boolean
}

export interface Guess {
  readonly dates: readonly (IsoDate | undefined)[]
  readonly start: IsoDate
  readonly end: IsoDate
  /** Days that it has to skip, and headings that it contradicts. */
  readonly mismatch: number
  /** It takes the numbers to count the period's days. */
  readonly counts: boolean
}

const LONGEST_SKIP = 4
/** The mismatch of one heading that fits no date. */
const CONTRADICTION = 1000

/** For a first day that the planner has given. */
export function guessFrom({ headings }: Header, start: IsoDate): Guess {
  const byDates = walk(headings, start)
  return byDates.mismatch < CONTRADICTION ? byDates : count(headings, start)
}

/** Around each year that is named, and this one. */
export function guessesFor({ headings, sources, showsMonth }: Header, today: IsoDate): Guess[] {
  const named = [...sources.flatMap(({ years }) => years), ...headings.flatMap(({ date }) => date?.year ?? [])]
  const years = [...new Set([...named, partsOf(today).year].flatMap((year) => [year - 1, year, year + 1]))]
  const everyMonthOn = (day: number): IsoDate[] =>
    years.flatMap((year) => Array.from({ length: 12 }, (_, month) => dateFrom(year, month + 1, day) ?? []).flat())
  const written = sources
    .flatMap(({ mentions }) => mentions)
    .flatMap(({ year, month, day }) =>
      day ? (year ? [year] : years).flatMap((one) => dateFrom(one, month, day) ?? []) : [],
    )
  const countedFrom = (starts: readonly IsoDate[]): Guess[] =>
    [...new Set(starts)].map((start) => count(headings, start))

  const at = headings.findIndex(({ date }) => date)
  if (at < 0)
    return countedFrom([
      ...written,
      ...everyMonthOn(1),
      ...Array.from({ length: WEEK }, (_, days) => addDays(today, days)),
    ])

  // A month that cannot be seen may be left from an older copy, so other months are tried as well.
  const seen = showsMonth ? headings : headings.map((one) => ({ ...one, date: one.date && { day: one.date.day } }))
  const first = seen[at].date ?? { day: 1 }
  const starts = everyMonthOn(first.day).filter((start) => fits(first, start))
  // Numbers that begin above 31 are no days of a month, but may count the days of a longer period.
  if (starts.length === 0) return countedFrom([...written, ...everyMonthOn(1)])
  const walked = starts.map((start) => walk(seen, addDays(start, -at)))
  const least = Math.min(...walked.map(({ mismatch }) => mismatch))
  const easiest = walked.filter(({ mismatch }) => mismatch === least)

  const offsets = offsetsOf(headings)
  if (!headings.every(({ date }, index) => !date || (!date.month && date.day === offsets[index] + 1))) return easiest
  if (least >= CONTRADICTION) return countedFrom([...written, ...everyMonthOn(1)])
  return [...easiest, ...countedFrom(written.filter((date) => !date.endsWith('-01')))]
}

/** Each heading takes the first date after the one before it that it fits. */
function walk(headings: readonly Heading[], start: IsoDate): Guess {
  let [end, mismatch] = [addDays(start, -1), 0]
  const dates = headings.map(({ date, isSpare }, at) => {
    if (at > 0 && date && fits(date, end)) return end
    const skips = Array.from({ length: at === 0 ? 1 : LONGEST_SKIP }, (_, skip) => skip)
    const skip = date ? skips.find((days) => fits(date, addDays(end, days + 1))) : 0
    if (skip === undefined && isSpare && at > 0) return undefined
    mismatch += skip ?? CONTRADICTION
    return (end = addDays(end, (skip ?? 0) + 1))
  })
  return { dates, start, end, mismatch, counts: false }
}

/** Keeps the steps between the headings, and nothing else of them. */
function count(headings: readonly Heading[], start: IsoDate): Guess {
  const dates = offsetsOf(headings).map((offset) => addDays(start, offset))
  return { dates, start, end: dates[dates.length - 1], mismatch: 0, counts: true }
}

function offsetsOf(headings: readonly Heading[]): number[] {
  let offset = -1
  return headings.map(({ date }, at) => {
    const before = headings[at - 1]?.date
    return (offset += before && date ? stepBetween(before, date) : 1)
  })
}
