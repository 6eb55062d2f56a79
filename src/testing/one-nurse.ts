// A ward of one nurse whose row is written as letters, for cases that can be checked by hand.
import { say } from '../messages/translator'
import { reportOn, type Report } from '../planning/report'
import { numbered, type NewRule } from '../rules/rule'
import { ruleSentence } from '../rules/rule-text'
import { dutchIcu } from '../samples/dutch-icu'
import { addDays } from '../ward/calendar'
import { changeCell } from '../ward/cells'
import { DAY_OFF } from '../ward/days'
import { emptyWard } from '../ward/empty-ward'
import type { Nurse, Ward } from '../ward/schema'

/** A Monday, so the sixth and seventh letters of a row are a weekend. */
const MONDAY = '2027-02-01'

const CODES: Readonly<Record<string, string>> = { '-': DAY_OFF, A: 'AL' }

export interface Setting {
  readonly start?: string
  readonly nurse?: Partial<Nurse>
  readonly ward?: Partial<Ward>
}

/**
 * A row is one letter a day: E (07–16), D (08–17), L (14–23) or N (23–07), each of 8 paid hours, A for leave, - for a
 * day off and ? for an unknown day. 'NN|--E|A' has days before the period and after it.
 */
export function wardWith(rules: readonly NewRule[], row: string, setting: Setting = {}): Ward {
  const parts = row.split('|')
  const [before, period] = parts.length === 1 ? ['', row] : parts
  const start = setting.start ?? MONDAY
  const ward: Ward = {
    ...emptyWard('Test', { start, end: addDays(start, period.length - 1) }, 'Europe/Amsterdam'),
    shifts: dutchIcu().shifts,
    nurses: [{ id: 'ann', name: 'Ann', groups: [], ...setting.nurse }],
    rules: numbered(rules),
    ...setting.ward,
  }
  writeRow(ward, 'ann', parts.join(''), -before.length)
  return ward
}

export function writeRow(ward: Ward, nurse: string, row: string, firstDay = 0): void {
  for (const [offset, letter] of row.split('').entries()) {
    const date = addDays(ward.period.start, firstDay + offset)
    if (letter !== '?') changeCell(ward, { nurse, date }, { code: CODES[letter] ?? letter })
  }
}

function reportFor(rule: NewRule, row: string, setting?: Setting): Report {
  return reportOn(wardWith([rule], row, setting))
}

export function penaltyOf(rule: NewRule, row: string, setting?: Setting): number {
  return reportFor(rule, row, setting).score.penalty
}

/** How far the row breaks a must, in the rule's units. */
export function brokenBy(rule: NewRule, row: string, setting?: Setting): number {
  return reportFor(rule, row, setting).score.broken
}

/** The message of each violation. */
export function toldOf(rule: NewRule, row: string, setting?: Setting): string[] {
  return reportFor(rule, row, setting).violations.map(({ message }) => say(message))
}

/** The period's days, with ^ under each cell that is marked. */
export function marksOf(rule: NewRule, row: string, setting?: Setting): string {
  const { violations } = reportFor(rule, row, setting)
  const marked = new Set(violations.flatMap(({ cells }) => cells.map(({ date }) => date)))
  const period = row.split('|')[1] ?? row
  return period.replaceAll(/./g, (_, day: number) => (marked.has(addDays(setting?.start ?? MONDAY, day)) ? '^' : ' '))
}

export function sentenceOf(rule: NewRule): string {
  return say(ruleSentence(wardWith([], '-'), rule))
}
