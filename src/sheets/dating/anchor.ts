// Puts a header's days on the calendar, and asks when the evidence does not settle where.
import type { IsoDate, Period } from '../../ward/calendar'
import { dateFormat } from '../../ward/date-words'
import type { Question, ReadOptions } from '../reading'
import { weigh, type Weighed } from './evidence'
import { guessFrom, guessesFor, type Header } from './guesses'

export interface Anchored {
  /** For each heading; undefined for a spare one that is no day. */
  readonly dates: readonly (IsoDate | undefined)[]
  readonly question?: Question
}

const MOST_CHOICES = 4

export function anchor(header: Header, { today, locale }: ReadOptions, start?: IsoDate): Anchored {
  if (start) return guessFrom(header, start)
  const ranked = guessesFor(header, today)
    .map((guess) => weigh(guess, header, today))
    .sort((a, b) => b.score - a.score)
  const [best] = ranked
  const doubt = doubtAbout(ranked, header)
  if (!doubt) return best
  const offered = new Set([best, ...ranked.filter(({ isNamed }) => isNamed).slice(0, 2), ...ranked])
  const choices = [...offered].slice(0, MOST_CHOICES).map((guess) => ({
    label: periodLabel(guess, locale),
    answers: { start: guess.start },
  }))
  return { dates: best.dates, question: { about: 'start', text: doubt, choices } }
}

export function periodLabel({ start, end }: Period, locale?: string): string {
  return dateFormat({ dateStyle: 'long' }, locale).formatRange(new Date(start), new Date(end))
}

/** The question to ask, if the best guess is not safe. */
function doubtAbout(ranked: readonly Weighed[], { headings, sources }: Header): string | undefined {
  const [best] = ranked
  const which = 'Which days is this roster for?'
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
  if (best.isSpelledOut) return undefined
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
