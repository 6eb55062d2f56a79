// The ward's own words for days, amounts and dates, as they stand in sentences.
import type { Weight } from '../problem/limits'
import type { IsoDate } from '../ward/calendar'
import { dateFormat } from '../ward/date-words'
import { ANY_DAY, DAY_OFF, FREE, LEAVE, NIGHT, WORK, findShift, nameOf } from '../ward/days'
import type { Days, Ward } from '../ward/schema'
import type { Range } from './phrases'

export type { Range }

interface Noun {
  /** After a number: "1 night". */
  readonly one: string
  readonly many: string
  /** By itself: "a night". */
  readonly alone: string
}

const NOUNS = new Map<string, Noun>([
  [DAY_OFF, { one: 'day off', many: 'days off', alone: 'a day off' }],
  [FREE, { one: 'free day', many: 'free days', alone: 'a free day' }],
  [WORK, { one: 'shift', many: 'shifts', alone: 'any shift' }],
  [NIGHT, { one: 'night', many: 'nights', alone: 'a night' }],
  [LEAVE, { one: 'day of leave', many: 'days of leave', alone: 'leave' }],
  [ANY_DAY, { one: 'day', many: 'days', alone: 'any day' }],
])

const either = new Intl.ListFormat('en-GB', { type: 'disjunction' })

function nounFor(ward: Ward, name: string): Noun {
  const shift = findShift(ward.shifts, name)
  const alone = shift ? nameOf(shift) : name
  const [one, many] = shift?.kind === 'absence' ? ['day', 'days'] : ['shift', 'shifts']
  return NOUNS.get(name) ?? { one: `${alone} ${one}`, many: `${alone} ${many}`, alone }
}

/** "Early or Late", "a day off". */
export function dayWords(ward: Ward, days: Days): string {
  if (days.length === 1) return nounFor(ward, days[0]).alone
  return days.length > 0 ? either.format(days.map((name) => nounFor(ward, name).alone)) : 'nothing'
}

/** "Early or Late shifts", "days off"; in the singular when `count` is 1. */
export function countedWords(ward: Ward, days: Days, count?: number): string {
  const form = count === 1 ? 'one' : 'many'
  const allShifts = days.every((name) => ward.shifts.some(({ code, kind }) => code === name && kind === 'shift'))
  if (allShifts) return `${dayWords(ward, days)} ${count === 1 ? 'shift' : 'shifts'}`
  return either.format(days.map((name) => nounFor(ward, name)[form]))
}

/** "Anouk Visser or Bram de Wit". */
export function nurseWords(ward: Ward, ids: readonly string[]): string {
  const names = ward.nurses.filter(({ id }) => ids.includes(id)).map(({ name }) => name)
  return names.length > 0 ? either.format(names) : 'a colleague'
}

export function numberWords(n: number): string {
  return String(Math.round(n * 100) / 100)
}

/** "1 day", "2.5 hours". */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${numberWords(count)} ${count === 1 ? one : many}`
}

/** "at least 2", "2 or 3", "4 to 6". */
export function rangeWords({ least, most }: Range): string {
  if (least === undefined) return most === undefined ? 'any number of' : `at most ${numberWords(most)}`
  if (most === undefined) return `at least ${numberWords(least)}`
  if (least === most) return `exactly ${numberWords(least)}`
  return `${numberWords(least)} ${most === least + 1 ? 'or' : 'to'} ${numberWords(most)}`
}

/** "at most 1 night", "2 or 3 days off", "no nights". */
export function amountWords(ward: Ward, range: Range, days: Days): string {
  if (range.most === 0) return `no ${countedWords(ward, days)}`
  return `${rangeWords(range)} ${countedWords(ward, days, range.most ?? range.least)}`
}

/** The half of a breach that says what was wanted: "at most 3 allowed", "4 to 6 in a row preferred". */
export function wantedWords({ least, most }: Range, weight: Weight, unit?: string): string {
  const range = { least: least || undefined, most }
  const amount = most === 0 ? 'none' : unit ? `${rangeWords(range)} ${unit}` : rangeWords(range)
  if (weight !== 'must') return `${amount} preferred`
  return range.least === undefined ? `${amount} allowed` : `${amount} needed`
}

/** The same, for something that should not happen at all. */
export function unwantedWords(weight: Weight): string {
  return weight === 'must' ? 'this is not allowed' : 'this is best avoided'
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}

/** Capitalises a sentence unless it opens with a shift's name, since "p2" and "P2" may be different shifts. */
export function sentenceCase(ward: Ward, text: string): string {
  const opensWith = (name: string): boolean => text.startsWith(name) && /^[ ,;]?$/.test(text.charAt(name.length))
  const ours = [...NOUNS.values()].some(({ alone }) => opensWith(alone))
  return !ours && ward.shifts.map(nameOf).some(opensWith) ? text : capitalised(text)
}

/** "10–12 Feb", or "Tue 23 Feb" for one day, in the order and the language of `locale`. */
export function dateWords(from: IsoDate, to: IsoDate, locale?: string): string {
  const weekday = from === to ? 'short' : undefined
  return dateFormat({ weekday, day: 'numeric', month: 'short' }, locale).formatRange(new Date(from), new Date(to))
}
