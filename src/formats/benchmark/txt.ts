// The text format of Curtois and Qu's instances. All but requests and cover is a must.
import { msg } from '@lingui/core/macro'
import { count } from '../../rules/kinds/count'
import { hours } from '../../rules/kinds/hours'
import { succession } from '../../rules/kinds/succession'
import { weekendCount } from '../../rules/kinds/weekend-count'
import { newRule, numbered, type NewRule } from '../../rules/rule'
import { WEEK, addDays, datesOf } from '../../ward/calendar'
import { DAY_OFF, WORK } from '../../ward/days'
import { emptyWard } from '../../ward/empty-ward'
import { LIMITS, type CoverLine, type Need, type Nurse, type Shift, type Ward } from '../../ward/schema'
import { FileError } from '../file-error'
import { addRequest, lockCell } from './cells'
import { coverLineOf } from './cover-line'
import type { FileEntry } from './file-entry'
import { MUST, longestRun, shortestRun } from './run-rules'
import { coloured } from './shift-colours'
import { sectionsOf } from './txt-sections'

/** The format has no dates. This Monday is the one on which the same instances start as .ros files. */
const FIRST_DAY = '2014-01-06'

type Shifts = ReadonlyMap<string, Omit<Shift, 'colour'>>

export function readTxt(title: string, text: string): Ward {
  const lines = sectionsOf(text)
  const days = horizonOf(lines('HORIZON'))
  const ward = emptyWard(title, { start: FIRST_DAY, end: addDays(FIRST_DAY, days - 1) })
  ward.benchmark = true
  const shifts = shiftsOf(lines('SHIFTS'))

  const nurses = new Map<string, Nurse>()
  const personal = new Map<string, NewRule[]>()
  for (const [name, mostOfEach, ...limits] of lines('STAFF')) {
    const id = name.newIn(nurses, 'nurse')
    const { cannotWork, rules } = shiftLimits(mostOfEach, shifts, days)
    nurses.set(id, { id, name: id, groups: [], ...(cannotWork.length > 0 && { cannotWork }) })
    personal.set(id, [...workLimits(limits, days), ...rules])
  }

  for (const [nurse, ...daysOff] of lines('DAYS_OFF')) {
    for (const day of daysOff) lockCell(ward, nurse.among(nurses, 'nurse'), day, DAY_OFF)
  }
  for (const wants of ['this', 'not'] as const) {
    for (const [nurse, day, shift, weight] of lines(wants === 'this' ? 'SHIFT_ON_REQUESTS' : 'SHIFT_OFF_REQUESTS')) {
      const request = { wants, days: [shift.among(shifts, 'shift').code], weight: weight.weight() }
      addRequest(ward, nurse.among(nurses, 'nurse'), day, request)
    }
  }

  return {
    ...ward,
    shifts: coloured([...shifts.values()]),
    nurses: [...nurses.values()],
    cover: coverOf(lines('COVER'), ward, shifts),
    rules: numbered([...successions(lines('SHIFTS'), shifts), ...shared(personal)]),
  }
}

function horizonOf([[horizon], second]: FileEntry[][]): number {
  if (second) throw second[0].error(msg`SECTION_HORIZON holds one number.`)
  const days = horizon.whole(LIMITS.days)
  if (days === 0) throw horizon.isNot(msg`1 or more`)
  return days
}

function shiftsOf(lines: FileEntry[][]): Shifts {
  const shifts = new Map<string, Omit<Shift, 'colour'>>()
  for (const [id, minutes] of lines) {
    const code = id.newIn(shifts, 'shift')
    shifts.set(code, { code, name: code, kind: 'shift', minutes: minutes.whole(), worked: true })
  }
  return shifts
}

/** Shifts that bar the same ones share a rule. */
function successions(lines: FileEntry[][], shifts: Shifts): NewRule[] {
  const byNext = new Map<string, { first: string[]; next: string[] }>()
  for (const [id, , barred] of lines) {
    const next = barred.split('|').map((entry) => entry.among(shifts, 'shift').code)
    const first = [...(byNext.get(next.join('|'))?.first ?? []), id.text]
    if (next.length > 0) byNext.set(next.join('|'), { first, next })
  }
  return [...byNext.values()].map(({ first, next }) => newRule(succession, { first, is: 'never', next }, 'must'))
}

function shiftLimits(entry: FileEntry, shifts: Shifts, days: number): { cannotWork: string[]; rules: NewRule[] } {
  const limits = entry.split('|').map((pair) => {
    const parts = pair.split('=')
    if (parts.length !== 2) throw pair.isNot(msg`a shift and a number, such as D=14`)
    return { code: parts[0].among(shifts, 'shift').code, most: parts[1].whole() }
  })
  return {
    cannotWork: limits.filter(({ most }) => most === 0).map(({ code }) => code),
    rules: limits
      .filter(({ most }) => most > 0 && most < days)
      .map(({ code, most }) => newRule(count, { range: { most }, of: [code], span: 'period', charge: 'each' }, 'must')),
  }
}

function workLimits(
  [mostMinutes, leastMinutes, longest, shortest, shortestOff, weekends]: FileEntry[],
  days: number,
): NewRule[] {
  const range = { least: leastMinutes.whole() / 60, most: mostMinutes.whole(LIMITS.hours * 60) / 60 }
  if (range.least > range.most) throw leastMinutes.isNot(msg`no more than the most, ${{ most: mostMinutes.text }}`)
  const most = Math.min(weekends.whole(), Math.ceil(days / WEEK))
  return [
    newRule(hours, { range, span: 'period', nights: 'counted', charge: 'each' }, 'must'),
    ...longestRun([WORK], longest, days, MUST),
    ...shortestRun([WORK], shortest, MUST),
    ...shortestRun([DAY_OFF], shortestOff, MUST),
    newRule(weekendCount, { range: { most }, state: 'worked', span: 'period', charge: 'each' }, 'must'),
  ]
}

/** A rule that every nurse has is stated once, for everyone. */
function shared(personal: ReadonlyMap<string, NewRule[]>): NewRule[] {
  const holders = new Map<string, { rule: NewRule; nurses: Set<string> }>()
  for (const [nurse, rules] of personal) {
    for (const rule of rules) {
      const key = JSON.stringify(rule)
      holders.set(key, { rule, nurses: (holders.get(key)?.nurses ?? new Set<string>()).add(nurse) })
    }
  }
  return [...holders.values()].flatMap(({ rule, nurses }) =>
    nurses.size === personal.size ? [rule] : [...nurses].map((nurse) => ({ ...rule, who: { nurse } })),
  )
}

function coverOf(lines: FileEntry[][], { period }: Ward, shifts: Shifts): CoverLine[] {
  const dates = datesOf(period)
  const needs = new Map([...shifts.keys()].map((code) => [code, new Map<number, Need>()]))
  for (const [dayEntry, shift, heads, under, over] of lines) {
    const [ofShift, day] = [shift.among(needs, 'shift'), dayEntry.dayWithin(period)]
    if (ofShift.has(day))
      throw shift.error(msg`The cover of shift “${{ shift: shift.text }}” on day ${day} is given twice.`)
    const weights = { underPreferred: under.weight(), overPreferred: over.weight() }
    ofShift.set(day, { preferred: heads.whole(LIMITS.nurses), weights })
  }
  refuseCutCover([...needs], dates.length)
  return [...needs].map(([code, ofShift]) => {
    const daily = dates.map((_, day) => ofShift.get(day) ?? {})
    return coverLineOf({ id: code, counts: { shifts: [code] } }, dates, daily)
  })
}

/** The format has no closing line. Cover comes last, day by day, so a cut shows as a full table that stops early. */
function refuseCutCover(needs: readonly (readonly [string, ReadonlyMap<number, Need>])[], days: number): void {
  const given = Array.from({ length: days }, (_, day) => needs.map(([, ofShift]) => ofShift.has(day))).flat()
  const gap = given.indexOf(false)
  if (gap < 0 || given.includes(true, gap)) return
  const [day, [code]] = [Math.floor(gap / needs.length), needs[gap % needs.length]]
  throw new FileError(msg`The file is cut short: SECTION_COVER stops before shift “${code}” on day ${day}.`)
}
