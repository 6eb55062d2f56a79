// What there is to say, as plain data that can cross from a worker. `msg` makes a message, and `say` puts it into words.
import type { MessageDescriptor } from '@lingui/core'

export type Message = MessageDescriptor

/** What a blank in a message holds. A string is the user's own text, or a code: it is never translated or changed. */
export type Text = string | number | Message | DateRange | Moment | List | Capitalised

interface DateRange {
  /** As YYYY-MM-DD. */
  readonly from: string
  readonly to: string
  readonly style: 'days' | 'period' | 'long'
}

interface Moment {
  readonly time: number
  readonly timeZone?: string
}

interface List {
  readonly items: readonly Text[]
  readonly joint: 'and' | 'or' | 'comma' | 'space'
}

interface Capitalised {
  readonly capitalised: Text
}

/** "10–12 Feb", or "Tue 23 Feb" for one day. */
export function dateText(from: string, to = from): Text {
  return { from, to, style: 'days' }
}

/** "February 2027" for a calendar month, or else its first and last days with the year. */
export function periodText({ start, end }: { readonly start: string; readonly end: string }): Text {
  return { from: start, to: end, style: 'period' }
}

/** "1–28 February 2027". */
export function longDatesText({ start, end }: { readonly start: string; readonly end: string }): Text {
  return { from: start, to: end, style: 'long' }
}

/** For milliseconds since 1970, by the clocks of `timeZone` or else by this computer's. */
export function momentText(time: number, timeZone?: string): Text {
  return { time, timeZone }
}

/** "A, B and C"; "A, B or C"; "A, B, C"; or, with 'space', whole sentences one after another. */
export function listText(items: readonly Text[], joint: List['joint']): Text {
  return items.length === 1 ? items[0] : { items, joint }
}

/** With a capital, unless it opens with the user's own text: "p2" and "P2" may be different shifts. */
export function capitalised(text: Text): Text {
  return { capitalised: text }
}

/** Whether two texts are the same data, and so read the same in every language. */
export function isSameText(a: Text, b: Text): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b)
}
