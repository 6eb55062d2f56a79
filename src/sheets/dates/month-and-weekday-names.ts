// The names of months and weekdays in many languages, taken from the platform.
import { keyOf } from '../../formats/text-keys'
import { WEEK, modulo, type Weekday } from '../../ward/calendar'

/** Where two give one word different meanings, the earlier wins. */
const LANGUAGES =
  'en de nl fr es it pt sv da nb fi is pl cs sk hu ro sl hr sr bg ru uk el tr et lv lt ca cy ga id ms vi th ja zh zh-TW ko ar he hi sw fil de-AT'.split(
    ' ',
  )

/** With no accents, dots or brackets. Marks that are part of a letter in their script stay. */
function wordKey(word: string): string {
  return keyOf(word)
    .normalize('NFD')
    .replaceAll(/[\u0300-\u036F.,()[\]]/g, '')
    .normalize('NFC')
    .trim()
}

function namesIn(
  language: string,
  options: Intl.DateTimeFormatOptions,
  type: string,
  dates: readonly number[],
): string[] {
  const format = new Intl.DateTimeFormat(language, { ...options, timeZone: 'UTC', calendar: 'gregory' })
  return dates.map((date) => wordKey(format.formatToParts(date).find((part) => part.type === type)?.value ?? ''))
}

export interface MonthName {
  readonly month: number
  /** An abbreviation is too often some other word to be believed without a number beside it. */
  readonly isShort: boolean
}

const MONTHS: ReadonlyMap<string, MonthName> = monthWords()

/** For each word, and then for each language that has it, one bit for each weekday that it can stand for. */
const WEEKDAYS: ReadonlyMap<string, ReadonlyMap<string, number>> = weekdayWords()

function monthWords(): Map<string, MonthName> {
  const months = new Map([
    ['sept', { month: 9, isShort: true }],
    ['mrz', { month: 3, isShort: true }],
    ['maerz', { month: 3, isShort: false }],
  ])
  const dates = Array.from({ length: 12 }, (_, month) => Date.UTC(2001, month, 15))
  for (const language of LANGUAGES) {
    // Many languages spell a month differently after a day.
    for (const options of [{ month: 'long' }, { month: 'long', day: 'numeric' }, { month: 'short' }] as const) {
      for (const [index, name] of namesIn(language, options, 'month', dates).entries()) {
        const isShort = options.month === 'short' && language !== 'en'
        if (!months.has(name) && !/\d|^.?$/.test(name)) months.set(name, { month: index + 1, isShort })
      }
    }
  }
  return months
}

function weekdayWords(): Map<string, Map<string, number>> {
  const words = new Map([
    ['weds', new Map([['en', 1 << 2]])],
    ['r', new Map([['en', 1 << 3]])],
  ])
  const dates = Array.from({ length: WEEK }, (_, weekday) => Date.UTC(2001, 0, 1 + weekday))
  for (const language of LANGUAGES) {
    for (const weekday of ['long', 'short', 'narrow'] as const) {
      for (const [index, name] of namesIn(language, { weekday }, 'weekday', dates).entries()) {
        for (let length = 1; length <= name.length; length++) {
          const meanings = words.get(name.slice(0, length)) ?? new Map<string, number>()
          words.set(name.slice(0, length), meanings.set(language, (meanings.get(language) ?? 0) | (1 << index)))
        }
      }
    }
  }
  return words
}

export function monthNamed(word: string): MonthName | undefined {
  return MONTHS.get(wordKey(word))
}

export function isWeekdayName(word: string): boolean {
  return WEEKDAYS.has(wordKey(word))
}

/** A word that stands `offset` days after the first day. */
export interface DayWord {
  readonly offset: number
  readonly word: string
}

/** The weekdays that the first day can be if the words are weekdays of one language. None if they are not. */
export function firstWeekdays(words: readonly DayWord[]): Weekday[] {
  if (new Set(words.map(({ word }) => wordKey(word))).size < Math.min(4, Math.max(2, words.length - 1))) return []
  const agreeing = new Map<string, number[]>()
  for (const { offset, word } of words) {
    for (const [language, bits] of WEEKDAYS.get(wordKey(word)) ?? []) {
      const counts = agreeing.get(language) ?? Array.from({ length: WEEK }, () => 0)
      for (let weekday = 0; weekday < WEEK; weekday++) counts[modulo(weekday - offset, WEEK)] += (bits >> weekday) & 1
      agreeing.set(language, counts)
    }
  }
  const byWeekday = Array.from({ length: WEEK }, (_, first) =>
    Math.max(0, ...[...agreeing.values()].map((counts) => counts[first])),
  )
  const most = Math.max(...byWeekday)
  return most < 0.75 * words.length ? [] : [...byWeekday.keys()].filter((first) => byWeekday[first] === most)
}
