// What is to be done with a sheet: the likely answers, with the planner's laid over them.
import { addDays, dayOfMonth, daysBetween, lengthOf, type Period } from '../../ward/calendar'
import { LAST_COMMON_DAY, monthFrom, neighbourPeriod, type Cut } from '../../ward/periods'
import type { Ward } from '../../ward/schema'
import { spanOf, type SheetReading } from '../reading'
import type { CodeAnswer, CodeMatch } from './code-match'
import { exportedRequestTitles, isExportedSheet, isRequestSheet } from './exported-sheets'
import { matchCodes } from './match-codes'
import { matchNames, nurseOf, type NameAnswer, type NameMatch } from './match-names'
import { wordsOf } from './name-likeness'
import { holdsRequests } from './written-requests'

export type Use = 'roster' | 'history' | 'requests' | 'new ward'

export interface Decisions {
  readonly use?: Use
  readonly turn?: boolean
  /** By the name's text, and by the code's key. */
  readonly names?: ReadonlyMap<string, NameAnswer>
  readonly codes?: ReadonlyMap<string, CodeAnswer>
}

export interface ImportPlan {
  readonly reading: SheetReading
  readonly use: Use
  readonly isOwn: boolean
  readonly names: readonly NameMatch[]
  readonly codes: ReadonlyMap<string, CodeMatch>
  /** The sheet's own period, where that is not the open one. */
  readonly other?: Cut
  readonly turn: boolean
}

/** In another ward's sheet, a name or two may match by chance. */
const CHANCE_SHARE = 0.2
/** How many days of the months beside it a month's sheet may show. */
const MOST_SPARE_DAYS = 14

/** `titles` are the file's name, the sheet's, and the texts above the roster. */
export function planFor(
  ward: Ward,
  reading: SheetReading,
  titles: readonly string[],
  decisions: Decisions = {},
): ImportPlan {
  const likely = matchNames(ward, reading)
  const use = decisions.use ?? likelyUse(ward, reading, titles, likely)
  const names = likely.map((match) => ({ ...match, answer: decisions.names?.get(match.text) ?? match.answer }))
  const isOwn = isExportedSheet(ward, reading, titles)
  const taken = { ...reading, nurses: reading.nurses.filter((_, row) => names[row].answer !== 'out') }
  const codes = matchCodes(ward, { reading: taken, isRequests: use === 'requests', isOwn })
  for (const [key, match] of codes) codes.set(key, { ...match, answer: decisions.codes?.get(key) ?? match.answer })
  const other = use === 'roster' || use === 'requests' ? otherPeriod(ward, spanOf(reading)) : undefined
  // A period that overlaps the open one would cut the ward's calendar anew, which is less likely to be wanted.
  const isApart = other !== undefined && (other.period.start > ward.period.end || other.period.end < ward.period.start)
  return { reading, use, isOwn, names, codes, other, turn: other !== undefined && (decisions.turn ?? isApart) }
}

function likelyUse(ward: Ward, reading: SheetReading, titles: readonly string[], names: readonly NameMatch[]): Use {
  const matched = names.filter(({ answer }) => nurseOf(answer) !== undefined).length
  if (matched <= CHANCE_SHARE * Math.min(names.length, ward.nurses.length)) return 'new ward'
  // The ward's own name may hold the word, and stands in the titles of its rosters, less some marks in a file's name.
  const spoken = (text: string): string => ` ${wordsOf(text).join(' ')} `
  const others = titles.map((title) => spoken(title).replace(spoken(ward.name), ' '))
  const isExported = exportedRequestTitles(titles).length > 0
  if (isExported || isRequestSheet(others) || holdsRequests(ward, reading)) return 'requests'
  const [earlier, later] = [
    daysBetween(reading.start, ward.period.start),
    daysBetween(ward.period.start, spanOf(reading).end) + 1,
  ]
  return later <= 0 || (earlier > 3 * later && later < lengthOf(ward.period)) ? 'history' : 'roster'
}

function otherPeriod(ward: Ward, span: Period): Cut | undefined {
  const holds = (outer: Period, inner: Period): boolean => outer.start <= inner.start && outer.end >= inner.end
  if (holds(ward.period, span) || holds(span, ward.period)) return undefined
  const fits = (period: Period): boolean => holds(span, period) && lengthOf(span) - lengthOf(period) <= MOST_SPARE_DAYS
  const own = [neighbourPeriod(ward, 1), neighbourPeriod(ward, -1)].find(
    (period) => fits(period) || holds(period, span),
  )
  if (own) return { period: own, monthly: ward.monthly }
  const firsts = [`${addDays(span.start, MOST_SPARE_DAYS).slice(0, 8)}01`, span.start]
  const month = firsts
    .filter((first) => dayOfMonth(first) <= LAST_COMMON_DAY)
    .map(monthFrom)
    .find((period) => fits(period) && (period.start.endsWith('-01') || period.end === span.end))
  return month ? { period: month, monthly: true } : { period: span }
}
