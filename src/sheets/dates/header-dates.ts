// Puts a header's days on the calendar, and asks when the evidence does not settle where.
import { msg } from '@lingui/core/macro'
import { capitalised, listText, longDatesText, type Text } from '../../messages/message'
import type { IsoDate } from '../../ward/calendar'
import type { ReadQuestion } from '../reading'
import { guessFrom, guessesFor, type Header } from './guesses'
import { scoreGuess, type ScoredGuess } from './score-guess'

export interface HeaderDates {
  /** For each heading; undefined for a spare one that is no day. */
  readonly dates: readonly (IsoDate | undefined)[]
  readonly question?: ReadQuestion
}

const MOST_CHOICES = 4

export function dateHeader(header: Header, today: IsoDate, start?: IsoDate): HeaderDates {
  if (start) return guessFrom(header, start)
  const ranked = guessesFor(header, today)
    .map((guess) => scoreGuess(guess, header, today))
    .sort((a, b) => b.score - a.score)
  const [best] = ranked
  const doubt = doubtAbout(ranked, header)
  if (!doubt) return best
  const offered = new Set([best, ...ranked.filter(({ isNamed }) => isNamed).slice(0, 2), ...ranked])
  const choices = [...offered].slice(0, MOST_CHOICES).map((guess) => ({
    label: longDatesText(guess),
    answers: { start: guess.start },
  }))
  return { dates: best.dates, question: { about: 'start', text: doubt, choices } }
}

export const WHICH_YEAR = msg`The sheet gives no year. Which year is this roster for?`

/** The question to ask, if the best guess is not safe. */
function doubtAbout(ranked: readonly ScoredGuess[], { headings, sources }: Header): Text | undefined {
  const [best] = ranked
  const rivals = ranked
    .slice(1)
    .filter(({ isNamed, weekdays, isWhole }) => isNamed && weekdays !== false && (isWhole || !best.isWhole))
  if (
    best.weekdays === false ||
    (!best.isNamed && ranked.some(({ isNamed, weekdays }) => isNamed && weekdays === false))
  ) {
    return msg`The weekdays do not fit the month that the sheet names. Which days is this roster for?`
  }
  if (!best.isNamed) {
    const hasMonth = headings.some(({ date }) => date?.month) || sources.some(({ mentions }) => mentions.length > 0)
    const hasYear = sources.some(({ years }) => years.length > 0)
    if (hasMonth && hasYear)
      return msg`The days do not fit the month that the sheet names. Which days is this roster for?`
    return hasMonth ? WHICH_YEAR : msg`The sheet gives no month. Which month and year is this roster for?`
  }
  if (best.isSpelledOut) return undefined
  const firstSaid = best.agrees.find((verdict) => verdict !== undefined)
  if (firstSaid === false || (best.agrees.includes(false) && (best.weekdays === undefined || rivals.length > 0))) {
    const said = sources.filter((_, rank) => best.agrees[rank] !== undefined).map(({ name }) => name)
    const places = capitalised(listText(said.length > 1 ? said : [msg`the dates`, ...said], 'and'))
    return msg`${places} do not name the same month. Which days is this roster for?`
  }
  if (rivals.some(({ agrees }) => !agrees.includes(false)))
    return msg`The dates can be read in more than one way. Which days is this roster for?`
  if (!best.isWhole && best.weekdays === undefined)
    return msg`The days stop short of the end of the month. Which days is this roster for?`
  return undefined
}
