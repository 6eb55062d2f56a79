// Weighs a guess against what the cells, the weekdays, the title and the names say.
import { WEEK, addDays, daysBetween, weekdayOf, type IsoDate } from '../../ward/calendar'
import type { Guess, Header, Heading } from './guesses'
import { firstWeekdays } from './month-and-weekday-names'
import { fits, isLastOfMonth, partsOf } from './partial-date'
import type { DateSource, Mention } from './title-dates'

/** Undefined where there is nothing to go by. */
type Verdict = boolean | undefined

export interface ScoredGuess extends Guess {
  readonly weekdays: Verdict
  /** For each source, and last for the header's own cells. */
  readonly agrees: readonly Verdict[]
  /** Both its month and its year are written somewhere. */
  readonly isNamed: boolean
  /** A source gives both its first day and its last. */
  readonly isSpelledOut: boolean
  /** A month's days do not stop just short of its end, and counted days make whole weeks. */
  readonly isWhole: boolean
  readonly score: number
}

/** The weekdays outweigh all the names together, and each source counts for half of the one before. */
const WORTH = {
  weekdays: 16,
  spelledOut: 12,
  year: 4.1,
  month: 4,
  whole: 1.5,
  cells: 1,
  mainMonth: 0.1,
  aDayNearer: 1e-5,
}

export function scoreGuess(guess: Guess, { headings, sources, showsMonth }: Header, today: IsoDate): ScoredGuess {
  const dated = headings.flatMap(({ date }, at) =>
    date?.month && guess.dates[at] ? [{ date, on: guess.dates[at] }] : [],
  )
  const cells = dated.length === 0 ? undefined : dated.every(({ date, on }) => fits(date, on))
  const cellsGiveYear = cells === true && dated.some(({ date }) => date.year !== undefined)
  const isShown = showsMonth && dated.length > 0
  // What the cells show is not put in doubt by a title.
  const said = sources
    .map((source) => verdictsOf(source, guess))
    .map(({ month, year }) => ({
      month: isShown ? undefined : month,
      year: isShown && cellsGiveYear ? undefined : year,
    }))

  const weekdays = weekdaysAgree(guess, headings)
  const isSpelledOut = sources.some((source) => spellsOut(source, guess))
  const reachesEnd = partsOf(guess.end).day < 28 || isLastOfMonth(guess.end)
  const isWhole = isShown || isSpelledOut || (guess.counts ? headings.length % WEEK === 0 : reachesEnd)
  const mainMonth = partsOf(middleOf(guess)).month
  const points = (verdict: Verdict, worth: number): number => (verdict ? worth : 0)
  const score =
    points(weekdays, WORTH.weekdays) +
    points(isSpelledOut, WORTH.spelledOut) +
    said.reduce(
      (sum, { month, year }, rank) => sum + (points(month, WORTH.month) + points(year, WORTH.year)) / 2 ** rank,
      0,
    ) +
    points(isWhole, WORTH.whole) +
    points(cells, WORTH.cells) +
    points(
      sources.some(({ mentions }) => mentions.some(({ month }) => month === mainMonth)),
      WORTH.mainMonth,
    ) -
    Math.abs(daysBetween(today, middleOf(guess))) * WORTH.aDayNearer
  return {
    ...guess,
    weekdays,
    agrees: [...said.map(({ month, year }) => (month === undefined ? year : month && year !== false)), cells],
    isNamed: (cells === true || said.some(({ month }) => month)) && (cellsGiveYear || said.some(({ year }) => year)),
    isSpelledOut,
    isWhole,
    score,
  }
}

function middleOf({ start, end }: Guess): IsoDate {
  return addDays(start, Math.ceil(daysBetween(start, end) / 2))
}

function weekdaysAgree({ dates, start }: Guess, headings: readonly Heading[]): Verdict {
  for (let row = 0; row < headings[0].words.length; row++) {
    const words = headings.flatMap(({ words: all }, at) => {
      const [word, date] = [all[row], dates[at]]
      return word && date ? [{ word, offset: daysBetween(start, date) }] : []
    })
    const weekdays = 2 * words.length >= headings.length || words.length >= WEEK ? firstWeekdays(words) : []
    if (weekdays.length > 0) return weekdays.includes(weekdayOf(start))
  }
  return undefined
}

function isOn({ year, month, day }: Mention, date: IsoDate): boolean {
  return day !== undefined && fits({ year, month, day }, date)
}

function spellsOut({ mentions }: DateSource, { start, end }: Guess): boolean {
  return [start, end].every((date) => mentions.some((one) => isOn(one, date)))
}

function verdictsOf(source: DateSource, guess: Guess): { month: Verdict; year: Verdict } {
  const { mentions, years } = source
  const months = mentions.filter(({ day }) => day === undefined)
  // Beside a month, a full date is more likely the day of printing.
  const meant = months.length > 0 && !spellsOut(source, guess) ? months : mentions
  const all = hitsOf(meant, guess)
  // So is a date in the midst of the days, beside the first of them.
  const isBeside = all.some(({ mention }) => isOn(mention, guess.start))
  const isAmid = (mention: Mention): boolean =>
    mention.day !== undefined && ![guess.start, guess.end].some((date) => isOn({ ...mention, year: undefined }, date))
  const hits = all.filter(({ mention }) => !(isBeside && isAmid(mention)))
  const inYear = (date: IsoDate, year?: number): boolean => (year ? [year] : years).includes(partsOf(date).year)
  // Of a span with one year, as "December – January 2027", only the month beside the year need lie in it.
  const decisive = hits.some(({ mention }) => mention.year) ? hits.filter(({ mention }) => mention.year) : hits
  const year =
    hits.length > 0 ? decisive.some(({ mention, date }) => inYear(date, mention.year)) : inYear(middleOf(guess))
  return { month: meant.length === 0 ? undefined : hits.length > 0, year: years.length === 0 ? undefined : year }
}

/** The mentions that the guess bears out, each with a day of the guess that it speaks of. */
function hitsOf(mentions: readonly Mention[], guess: Guess): { mention: Mention; date: IsoDate }[] {
  const { start, end, counts } = guess
  const [first, last] = [partsOf(start), partsOf(end)]
  const isSpan = mentions.length === 2 && mentions.every(({ day }) => !day) && mentions[0].month !== mentions[1].month
  if (isSpan && first.month !== last.month) {
    const fitsBoth = mentions[0].month === first.month && mentions[1].month === last.month
    return fitsBoth ? [start, end].map((date, at) => ({ mention: mentions[at], date })) : []
  }
  // A few days of last month do not give it the title, but a period from the 21st may be named after either month.
  const straddles = first.day > 1 && first.day < 28 && last.day < 28
  const titular = counts
    ? first.day === 1
      ? [start]
      : []
    : straddles
      ? [start, middleOf(guess), end]
      : [middleOf(guess)]
  return mentions.flatMap((mention) => {
    if (isOn(mention, start)) return [{ mention, date: start }]
    const date = counts && mention.day ? undefined : titular.find((one) => partsOf(one).month === mention.month)
    return date ? [{ mention, date }] : []
  })
}
