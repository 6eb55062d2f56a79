// Puts a header's days on the calendar, weighing what its cells, its weekdays, the title and the names say.
import { WEEK, addDays, daysBetween, weekdayOf, type IsoDate } from '../../../ward/calendar'
import type { Question, ReadOptions } from '../reading'
import type { Mention, Source } from './mentions'
import { firstWeekdays } from './names'
import { dateFrom, fits, isLastOfMonth, partsOf, stepBetween, type PartialDate } from './partial-date'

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
  readonly sources: readonly Source[]
  /** Whether the month can be seen in the headings. If it cannot, it may be stale. */
  readonly showsMonth: boolean
}

export interface Anchored {
  /** For each heading; undefined for a spare one that is no day. */
  readonly dates: readonly (IsoDate | undefined)[]
  readonly question?: Question
}

interface Guess {
  readonly dates: readonly (IsoDate | undefined)[]
  readonly start: IsoDate
  readonly end: IsoDate
  /** Days that it has to skip, and headings that it contradicts. */
  readonly strain: number
  /** It takes the numbers to count the period's days. */
  readonly counts: boolean
}

interface Weighed extends Guess {
  /** Undefined where there is nothing to go by. */
  readonly weekdays?: boolean
  readonly agrees: readonly (boolean | undefined)[]
  /** Both its month and its year are written somewhere. */
  readonly isNamed: boolean
  /** It does not stop just short of the end of a month. */
  readonly isWhole: boolean
  readonly score: number
}

const LONGEST_SKIP = 4
const MOST_CHOICES = 4

export function anchor(header: Header, options: ReadOptions, start?: IsoDate): Anchored {
  const { headings } = header
  if (start) {
    const byDates = walk(headings, start)
    return byDates.strain < CONTRADICTION ? byDates : count(headings, start)
  }
  const ranked = guesses(header, options)
    .map((guess) => weigh(guess, header, options))
    .sort((a, b) => b.score - a.score)
  const [best] = ranked
  const doubt = doubtAbout(ranked, header)
  if (!doubt) return best
  const format = new Intl.DateTimeFormat(options.locale, { dateStyle: 'long', timeZone: 'UTC' })
  const offered = new Set([best, ...ranked.filter(({ isNamed }) => isNamed).slice(0, 2), ...ranked])
  const choices = [...offered].slice(0, MOST_CHOICES).map((guess) => ({
    label: format.formatRange(new Date(guess.start), new Date(guess.end)),
    answers: { start: guess.start },
  }))
  return { dates: best.dates, question: { about: 'start', text: doubt, choices } }
}

const CONTRADICTION = 1000

/** Each heading takes the first date after the one before it that it fits. */
function walk(headings: readonly Heading[], start: IsoDate): Guess {
  let [end, strain] = [addDays(start, -1), 0]
  const dates = headings.map(({ date, isSpare }, at) => {
    if (at > 0 && date && fits(date, end)) return end
    const skips = Array.from({ length: at === 0 ? 1 : LONGEST_SKIP }, (_, skip) => skip)
    const skip = date ? skips.find((days) => fits(date, addDays(end, days + 1))) : 0
    if (skip === undefined && isSpare && at > 0) return undefined
    strain += skip ?? CONTRADICTION
    return (end = addDays(end, (skip ?? 0) + 1))
  })
  return { dates, start, end, strain, counts: false }
}

/** Keeps the steps between the headings, and nothing else of them. */
function count(headings: readonly Heading[], start: IsoDate): Guess {
  const dates = offsetsOf(headings).map((offset) => addDays(start, offset))
  return { dates, start, end: dates[dates.length - 1], strain: 0, counts: true }
}

function offsetsOf(headings: readonly Heading[]): number[] {
  let offset = -1
  return headings.map(({ date }, at) => {
    const before = headings[at - 1]?.date
    return (offset += before && date ? stepBetween(before, date) : 1)
  })
}

function guesses({ headings, sources, showsMonth }: Header, { today }: ReadOptions): Guess[] {
  const thisYear = partsOf(today).year
  const named = [...sources.flatMap(({ years }) => years), ...headings.flatMap(({ date }) => date?.year ?? [])]
  const years = [...new Set([...named, thisYear].flatMap((year) => [year - 1, year, year + 1]))]
  const at = Math.max(
    0,
    headings.findIndex(({ date }) => date),
  )
  const first = headings[at].date
  const startsOn = (day: number): IsoDate[] =>
    years.flatMap((year) => Array.from({ length: 12 }, (_, month) => dateFrom(year, month + 1, day) ?? [])).flat()
  const written = sources
    .flatMap(({ mentions }) => mentions)
    .flatMap(({ year, month, day }) =>
      day === undefined ? [] : (year ? [year] : years).flatMap((one) => dateFrom(one, month, day) ?? []),
    )
  if (!first) {
    const nearby = Array.from({ length: WEEK }, (_, days) => addDays(today, days))
    return [...new Set([...written, ...startsOn(1), ...nearby])].map((start) => count(headings, start))
  }

  // A month that cannot be seen may be left from an older copy, so other months are tried as well.
  const seen = showsMonth ? headings : headings.map((one) => ({ ...one, date: one.date && { day: one.date.day } }))
  const likely = startsOn(first.day).filter((start) => fits(seen[at].date ?? first, start))
  const walked = likely.map((start) => walk(seen, addDays(start, -at)))
  const least = Math.min(...walked.map(({ strain }) => strain))
  const offsets = offsetsOf(headings)
  const onlyCounts =
    first.day === at + 1 &&
    headings.every(({ date }, index) => !date || (!date.month && date.day === offsets[index] + 1))
  if (!onlyCounts) return walked.filter(({ strain }) => strain === least)
  const starts = least < CONTRADICTION ? written.filter((date) => !date.endsWith('-01')) : [...written, ...startsOn(1)]
  return [
    ...walked.filter(({ strain }) => strain === least && least < CONTRADICTION),
    ...[...new Set(starts)].map((start) => count(headings, start)),
  ]
}

function weigh(guess: Guess, { headings, sources, showsMonth }: Header, { today }: ReadOptions): Weighed {
  const weekdays = weekdaysAgree(guess, headings)
  const dated = headings.flatMap(({ date }, at) =>
    date?.month && guess.dates[at] ? [{ date, on: guess.dates[at] }] : [],
  )
  const cellsAgree = dated.length === 0 ? undefined : dated.every(({ date, on }) => fits(date, on))
  const hasYear = cellsAgree === true && dated.some(({ date }) => date.year !== undefined)
  const verdicts = sources.map((source) => verdictOf(source, guess, dated.length > 0 && showsMonth))
  const agrees = verdicts.map(({ month, year }) => (showsMonth && hasYear ? undefined : both(month, year)))
  const isNamed =
    (cellsAgree === true || verdicts.some(({ month }) => month)) && (hasYear || verdicts.some(({ year }) => year))
  const isWhole =
    guess.counts || partsOf(guess.end).day < 28 || isLastOfMonth(guess.end) || (showsMonth && dated.length > 0)
  const points = (verdict: boolean | undefined, worth: number): number => (verdict ? worth : 0)
  const score =
    points(weekdays, 16) +
    points(cellsAgree, 1) +
    points(isWhole, 1.5) +
    points(isRange(guess, sources), 12) +
    verdicts.reduce((sum, { month, year }, rank) => sum + (points(month, 4) + points(year, 4.1)) / 2 ** rank, 0) +
    points(
      sources.some(({ mentions }) => mentions.some(({ month }) => month === partsOf(middleOf(guess)).month)),
      0.1,
    ) +
    points(guess.counts && headings.length % WEEK === 0, 0.05) -
    Math.abs(daysBetween(today, middleOf(guess))) / 1e5
  return { ...guess, weekdays, agrees: [...agrees, cellsAgree], isNamed, isWhole, score }
}

function both(a?: boolean, b?: boolean): boolean | undefined {
  return a === undefined ? b : a && b !== false
}

function middleOf({ start, end }: Guess): IsoDate {
  return addDays(start, Math.ceil(daysBetween(start, end) / 2))
}

function weekdaysAgree({ dates, start }: Guess, headings: readonly Heading[]): boolean | undefined {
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

/** Whether some source gives both its first day and its last. */
function isRange({ start, end }: Guess, sources: readonly Source[]): boolean {
  return sources.some(({ mentions }) => [start, end].every((date) => mentions.some((one) => isOn(one, date))))
}

/** Whether a source speaks of the guess's month and of its year; undefined where it names none. */
function verdictOf(
  { mentions, years }: Source,
  guess: Guess,
  cellsGiveMonth: boolean,
): { month?: boolean; year?: boolean } {
  // Beside a month, a full date is more likely the day of printing.
  const months = mentions.filter(({ day }) => day === undefined)
  const meant = months.length > 0 && !isRange(guess, [{ name: '', mentions, years }]) ? months : mentions
  const [start, middle, end] = [guess.start, middleOf(guess), guess.end].map(partsOf)
  // A few days of last month do not give it the title, but a period from the 21st may be named after either month.
  const titular = start.day > 1 && end.day < 28 && start.day < 28 ? [start, middle, end] : [middle]
  const isMeant = (one: Mention): boolean =>
    isOn(one, guess.start) ||
    (!guess.counts && titular.some(({ month }) => month === one.month)) ||
    (guess.start.endsWith('-01') && start.month === one.month)
  const spans =
    new Set(meant.map(({ month }) => month)).size === 2 &&
    meant.length === 2 &&
    start.month !== end.month &&
    months.length !== 1
  const month =
    meant.length === 0
      ? undefined
      : (spans && meant[0].month === start.month && meant[1].month === end.month) ||
        (!(spans && months.length === 2) && meant.some(isMeant))
  const dated = meant.filter(({ year }) => year !== undefined)
  const touched = [start, middle, end]
  const yearOf = (one: Mention): boolean =>
    touched.some((part) => part.year === one.year && (part.month === one.month || !month))
  const undatedYear = years.some((year) =>
    (meant.length > 0 ? titular : [middle]).some(
      (part) => part.year === year && (!month || meant.some((one) => one.month === part.month)),
    ),
  )
  const year = years.length === 0 ? undefined : dated.length > 0 ? dated.some(yearOf) : undatedYear
  return { month: cellsGiveMonth ? undefined : month, year }
}

/** The question to ask, if the best guess is not safe. */
function doubtAbout(ranked: readonly Weighed[], { headings, sources }: Header): string | undefined {
  const [best] = ranked
  const which = 'Which days is this roster for?'
  const isConfirmed = isRange(best, sources)
  const rivals = ranked
    .slice(1)
    .filter(({ isNamed, weekdays, isWhole }) => isNamed && weekdays !== false && (isWhole || !best.isWhole))
  if (
    best.weekdays === false ||
    (!best.isNamed && ranked.some(({ isNamed, weekdays }) => isNamed && weekdays === false))
  ) {
    return `The weekdays do not fit the month that the sheet names. ${which}`
  }
  if (!best.isNamed) {
    const hasMonth = headings.some(({ date }) => date?.month) || sources.some(({ mentions }) => mentions.length > 0)
    const hasYear = sources.some(({ years }) => years.length > 0)
    if (hasMonth && hasYear) return `The days do not fit the month that the sheet names. ${which}`
    return hasMonth
      ? 'The sheet gives no year. Which year is this roster for?'
      : 'The sheet gives no month. Which month and year is this roster for?'
  }
  if (isConfirmed) return undefined
  const firstSaid = best.agrees.find((verdict) => verdict !== undefined)
  if (firstSaid === false || (best.agrees.includes(false) && (best.weekdays === undefined || rivals.length > 0))) {
    const said = sources.filter((_, rank) => best.agrees[rank] !== undefined).map(({ name }) => `the ${name}`)
    const parties = new Intl.ListFormat('en-GB').format(said.length > 1 ? said : ['the dates', ...said])
    return `${parties.replace('the', 'The')} do not name the same month. ${which}`
  }
  if (rivals.some(({ agrees }) => !agrees.includes(false)))
    return `The dates can be read in more than one way. ${which}`
  if (!best.isWhole && best.weekdays === undefined) return `The days stop short of the end of the month. ${which}`
  return undefined
}
