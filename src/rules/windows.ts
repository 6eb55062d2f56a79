// The usual ways in which a kind of rule lays windows over a nurse's row.
import { msg } from '@lingui/core/macro'
import { capitalised, listText } from '../messages/message'
import type { Bounds, Charge, Explanation, RowFinding, RowLimit, Weight, Window } from '../problem/limits'
import { UNKNOWN, type ValueSet } from '../problem/values'
import { daysFrom } from '../ward/calendar'
import type { RowDraft, RuleScope } from './kind'
import type { StaffMember } from './period-index'
import { unwantedText, type Range } from './phrases'

export function at(day: number, sets: readonly ValueSet[], amount = 1): Window {
  return { sets, first: day, last: day, step: 1, amount }
}

/** One day with one of `set`, tried on each day from `first` to `last`. */
export function eachDay(first: number, last: number, set: ValueSet, amount = 1): Window {
  return { sets: [set], first, last, step: 1, amount }
}

/** Tried in every place where it touches the nurse's period, so it sees into the months on both sides. */
export function anywhere(member: StaffMember, sets: readonly ValueSet[]): Window {
  return { sets, first: member.first - sets.length + 1, last: member.last, step: 1, amount: 1 }
}

/** The first and the last day that a limit looks at. */
export function extentOf({ windows }: RowLimit): { first: number; last: number; length: number } {
  const tried = windows.filter(({ first, last }) => first <= last)
  const first = tried.reduce((day, window) => Math.min(day, window.first), Infinity)
  const last = tried.reduce((day, window) => Math.max(day, window.last + window.sets.length - 1), -Infinity)
  return { first, last, length: Math.max(0, last - first + 1) }
}

/** The window tried only from the days `from` to `to`, which may leave it no place. */
export function startingWithin(window: Window, from: number, to: number): Window {
  const first = window.first + Math.max(0, Math.ceil((from - window.first) / window.step)) * window.step
  return { ...window, first, last: Math.min(window.last, to) }
}

export function repeated(set: ValueSet, days: number): ValueSet[] {
  return Array.from({ length: days }, () => set)
}

export function repeatedly(sets: readonly ValueSet[], times: number): ValueSet[] {
  return Array.from({ length: times }, () => sets).flat()
}

export function ban(windows: readonly Window[], weight: Weight, explain: RowDraft['explain']): RowDraft {
  return { windows, most: { amount: 0, weight }, explain }
}

/** `per` is how many of the windows' units make one of the range's: 60 when minutes are summed against hours. */
export function boundsOf({ least, most }: Range, weight: Weight, charge: Charge, per?: number): Bounds {
  const scaled = (amount: number): number => (per === undefined ? amount : Math.round(amount * per))
  return {
    ...(least !== undefined && least > 0 && { least: { amount: scaled(least), weight, charge, per } }),
    ...(most !== undefined && { most: { amount: scaled(most), weight, charge, per } }),
  }
}

/** The whole run of days in `set` that holds `day`. */
export function runAround({ valueOn }: RowFinding, day: number, set: ValueSet): number[] {
  let first = day
  let last = day
  while (set.has[valueOn(first - 1)]) first--
  while (set.has[valueOn(last + 1)]) last++
  return daysFrom(first, last)
}

/** Names each day of the sequence that was found. */
export function unwantedSequence({ days, valueOn }: RowFinding, { periodIndex, weight }: RuleScope): Explanation {
  const each = days.map(valueOn).flatMap((value) => (value === UNKNOWN ? [] : [periodIndex.textOf(value)]))
  return { text: capitalised(msg`${{ sequence: listText(each, 'comma') }}; ${{ unwanted: unwantedText(weight) }}.`) }
}
