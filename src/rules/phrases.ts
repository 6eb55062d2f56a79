// Noun phrases for days, nurses and amounts, which fill the blanks of whole sentences.
import { msg, plural } from '@lingui/core/macro'
import { hoursFigure } from '../messages/hours'
import { listText, type Message, type Text } from '../messages/message'
import type { Weight } from '../problem/limits'
import type { Weekday } from '../ward/calendar'
import { clockTime } from '../ward/clock'
import { ANY_DAY, DAY_OFF, FREE, LEAVE, NIGHT, WORK, findShift, nameOf } from '../ward/days'
import type { Interval } from '../ward/duties'
import type { CoverLine, Days, Request, Ward } from '../ward/schema'

export interface Range {
  least?: number
  most?: number
}

const UNITS = {
  day: (count) => msg`${plural(count, { one: 'day', other: 'days' })}`,
  week: (count) => msg`${plural(count, { one: 'week', other: 'weeks' })}`,
  hour: (count) => msg`${plural(count, { one: 'hour', other: 'hours' })}`,
  shift: (count) => msg`${plural(count, { one: 'shift', other: 'shifts' })}`,
  night: (count) => msg`${plural(count, { one: 'night', other: 'nights' })}`,
  weekend: (count) => msg`${plural(count, { one: 'weekend', other: 'weekends' })}`,
  holiday: (count) => msg`${plural(count, { one: 'holiday', other: 'holidays' })}`,
  freeSunday: (count) => msg`free ${plural(count, { one: 'Sunday', other: 'Sundays' })}`,
  time: (count) => msg`${plural(count, { one: 'time', other: 'times' })}`,
} satisfies Record<string, Counted>

export type Unit = keyof typeof UNITS

/** A noun in the form that follows a number, without the number. */
type Counted = (count: number) => Message

const NOUNS: ReadonlyMap<string, { readonly alone: Message; readonly counted: Counted }> = new Map([
  [DAY_OFF, { alone: msg`a day off`, counted: (count) => msg`${plural(count, { one: 'day', other: 'days' })} off` }],
  [FREE, { alone: msg`a free day`, counted: (count) => msg`free ${plural(count, { one: 'day', other: 'days' })}` }],
  [WORK, { alone: msg`any shift`, counted: UNITS.shift }],
  [NIGHT, { alone: msg`a night`, counted: UNITS.night }],
  [LEAVE, { alone: msg`leave`, counted: (count) => msg`${plural(count, { one: 'day', other: 'days' })} of leave` }],
  [ANY_DAY, { alone: msg`any day`, counted: UNITS.day }],
])

function aloneText(ward: Ward, code: string): Text {
  const shift = findShift(ward.shifts, code)
  return NOUNS.get(code)?.alone ?? (shift ? nameOf(shift) : code)
}

/** "Early or Late", "a day off". */
export function dayText(ward: Ward, days: Days): Text {
  const each = days.map((code) => aloneText(ward, code))
  return days.length > 0 ? listText(each, 'or') : msg`nothing`
}

/** "Early or Late shifts", "days off": in the form that follows the number `count`, or else in the plural. */
export function countedText(ward: Ward, days: Days, count = 2): Text {
  const shifts = (name: Text): Text => msg`${name} ${plural(count, { one: 'shift', other: 'shifts' })}`
  const absences = (name: Text): Text => msg`${name} ${plural(count, { one: 'day', other: 'days' })}`
  const kindOf = (code: string): string | undefined => findShift(ward.shifts, code)?.kind
  if (days.every((code) => kindOf(code) === 'shift')) return shifts(dayText(ward, days))
  const each = days.map(
    (code) =>
      NOUNS.get(code)?.counted(count) ?? (kindOf(code) === 'absence' ? absences : shifts)(aloneText(ward, code)),
  )
  return listText(each, 'or')
}

/** "Anouk Visser or Bram de Wit". */
export function nurseText(ward: Ward, ids: readonly string[]): Text {
  const names = ward.nurses.filter(({ id }) => ids.includes(id)).map(({ name }) => name)
  return names.length > 0 ? listText(names, 'or') : msg`a colleague`
}

/** "hour" or "hours", to stand after `count`. */
export function unitText(unit: Unit, count = 2): Text {
  return UNITS[unit](count)
}

/** A number, or hours and minutes. */
export function figureText(amount: number, unit?: Unit): Text {
  return unit === 'hour' && !Number.isInteger(amount) ? hoursFigure(amount) : amount
}

/** "2 weekends", "at most 1 hour". */
export function quantityText(quantity: number | Range, unit?: Unit): Text {
  const [amount, count] =
    typeof quantity === 'number'
      ? [figureText(quantity, unit), quantity]
      : [rangeText(quantity, unit), quantity.most ?? quantity.least]
  return unit ? msg`${amount} ${{ things: unitText(unit, count) }}` : amount
}

export function weekdayText(weekday: Weekday): Text {
  return [msg`Monday`, msg`Tuesday`, msg`Wednesday`, msg`Thursday`, msg`Friday`, msg`Saturday`, msg`Sunday`][weekday]
}

export function shortWeekdayText(weekday: Weekday): Text {
  return [msg`Mon`, msg`Tue`, msg`Wed`, msg`Thu`, msg`Fri`, msg`Sat`, msg`Sun`][weekday]
}

export function dayCount(count: number): Text {
  return msg`${plural(count, { one: '# day', other: '# days' })}`
}

/** "8 hours", "166:04 hours". */
export function hourCount(count: number): Text {
  const hours = hoursFigure(count)
  return Number.isInteger(Number(hours))
    ? msg`${plural({ count: Number(hours) }, { one: '# hour', other: '# hours' })}`
    : msg`${hours} hours`
}

/** "at least 2", "2 or 3", "4 to 6". */
export function rangeText(range: Range, unit?: Unit): Text {
  const [least, most] = [figureText(range.least ?? 0, unit), figureText(range.most ?? 0, unit)]
  if (range.least === undefined) return range.most === undefined ? msg`any number of` : msg`at most ${most}`
  if (range.most === undefined) return msg`at least ${least}`
  if (least === most) return msg`exactly ${least}`
  return typeof least === 'number' && most === least + 1 ? msg`${least} or ${most}` : msg`${least} to ${most}`
}

/** "at most 1 night", "2 or 3 days off", "no nights". */
export function amountText(ward: Ward, range: Range, days: Days): Text {
  const things = countedText(ward, days, range.most ?? range.least)
  return range.most === 0 ? msg`no ${things}` : msg`${{ amount: rangeText(range) }} ${things}`
}

/** What a limit wanted: "at most 3 allowed", "4 to 6 preferred". */
export function wantedText(range: Range, weight: Weight, unit?: Unit): Text {
  const isMust = weight === 'must'
  const [least, most] = [figureText(range.least ?? 0, unit), figureText(range.most ?? 0, unit)]
  // The usual cases nest no message, since a large ward has tens of thousands of them.
  if (range.most === undefined && least)
    return isMust ? msg`at least ${least} needed` : msg`at least ${least} preferred`
  if (most && !least) return isMust ? msg`at most ${most} allowed` : msg`at most ${most} preferred`
  if (range.most === 0 && !least) return isMust ? msg`none allowed` : msg`none preferred`
  return neededText(rangeText(range, unit), weight)
}

/** "Early needed", "2 or 3 in a row preferred". */
export function neededText(what: Text, weight: Weight): Text {
  return weight === 'must' ? msg`${what} needed` : msg`${what} preferred`
}

/** The same, for something that should not happen at all. */
export function unwantedText(weight: Weight): Text {
  return weight === 'must' ? msg`this is not allowed` : msg`this is best avoided`
}

/** "07:00–15:00". */
export function timesText({ start, end }: Interval): string {
  return `${clockTime(start)}–${clockTime(end)}`
}

/** "Late", "Night, Team A", "07:00–15:00". */
export function coverName(ward: Ward, { counts, group }: CoverLine): Text {
  const what = 'shifts' in counts ? dayText(ward, counts.shifts) : `${counts.during.start}–${counts.during.end}`
  const who = ward.groups.find(({ id }) => id === group)
  return who ? listText([what, who.name], 'comma') : what
}

/** What a request is about: "the day off", "Early or Late". */
export function askedText(ward: Ward, days: Days): Text {
  return days.length === 1 && (days[0] === FREE || days[0] === DAY_OFF) ? msg`the day off` : dayText(ward, days)
}

export function requestText(ward: Ward, { wants, days, weight }: Request): Text {
  const what = askedText(ward, days)
  if (weight === 'must') return wants === 'this' ? msg`Was promised ${what}.` : msg`Was promised not to have ${what}.`
  return wants === 'this' ? msg`Asked for ${what}.` : msg`Asked not to have ${what}.`
}
