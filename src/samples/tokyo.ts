// What the wards of Ikegami and Niwa, "A subproblem-centric model and approach to the nurse scheduling problem", have
// in common. Nurses' ids, shifts' codes and the figures of the garbled tables are those of the public benchmark files.
import { count } from '../rules/kinds/count'
import type { Range } from '../rules/phrases'
import { newRule, numbered, type NewRule } from '../rules/rule'
import { cellAt } from '../ward/cells'
import { SHIFT_COLOURS } from '../ward/colours'
import { FREE } from '../ward/days'
import type { CoverLine, Days, Request, Rule, Shift, Ward } from '../ward/schema'
import { cover, dateOfDay, setDays, setLastDays } from './shorthand'

/** Days of the month: those promised off, those of other work, and those on which a shift is promised or ruled out. */
type Diary = Partial<Record<'off' | 'other' | 'D' | 'N' | 'notD' | 'notN', readonly number[]>>

export type StaffRow = readonly [id: string, name: string, lastDays: string, diary: Diary]

/** Nurses go by their numbers in the paper, which count the rows of the staff from 1. */
export type GroupRow = readonly [id: string, name: string, members: readonly number[]]

type Bounds = readonly [least: number, most: number]

export interface CoverRow {
  readonly usual: Bounds
  readonly saturday?: Bounds
  readonly sunday?: Bounds
  /** Days of the month that differ from their weekday. */
  readonly on?: readonly (readonly [days: readonly number[], heads: Bounds])[]
}

export interface Tables {
  readonly staff: readonly StaffRow[]
  readonly groups: readonly GroupRow[]
  /** A line without a group counts everyone. */
  readonly cover: readonly (readonly [code: string, heads: CoverRow, group?: string])[]
  readonly rules: readonly NewRule[]
}

export const OTHER_WORK: Shift = {
  code: 'O',
  name: 'Other work',
  kind: 'shift',
  minutes: 480,
  worked: true,
  byHand: true,
  colour: SHIFT_COLOURS.violet,
}

export function inMonth(least: number, most: number, of: Days, who?: Rule['who']): NewRule {
  return newRule(count, { range: between([least, most]), of, span: 'period', charge: 'each' }, 'must', who && { who })
}

export function promise(ward: Ward, nurse: string, days: readonly number[], wants: Request['wants'], what: Days): void {
  for (const day of days) {
    const { requests = [] } = cellAt(ward, nurse, dateOfDay(ward, day))
    if (requests.some((made) => made.wants === wants && made.days.join() === what.join())) continue
    setDays(ward, nurse, [day], { requests: [...requests, { wants, days: what, weight: 'must' }] })
  }
}

/** Fills a ward that has its period and its shifts. */
export function withTables(base: Ward, tables: Tables): Ward {
  const groupsOf = (number: number): string[] =>
    tables.groups.filter(([, , members]) => members.includes(number)).map(([id]) => id)
  const ward: Ward = {
    ...base,
    monthly: true,
    groups: tables.groups.map(([id, name]) => ({ id, name })),
    nurses: tables.staff.map(([id, name], index) => ({ id, name, groups: groupsOf(index + 1) })),
    cover: tables.cover.map(([code, heads, group]) => coverLine(base, code, heads, group)),
    rules: numbered(tables.rules),
    cells: {},
  }
  for (const [id, , lastDays, diary] of tables.staff) {
    setLastDays(ward, id, lastDays)
    enterDiary(ward, id, diary)
  }
  return ward
}

function enterDiary(ward: Ward, nurse: string, diary: Diary): void {
  setDays(ward, nurse, diary.other ?? [], { code: OTHER_WORK.code, locked: true })
  promise(ward, nurse, diary.off ?? [], 'this', [FREE])
  for (const code of ['D', 'N'] as const) {
    promise(ward, nurse, diary[code] ?? [], 'this', [code])
    promise(ward, nurse, diary[`not${code}`] ?? [], 'not', [code])
  }
}

function between([least, most]: Bounds): Range {
  return least === 0 ? { most } : { least, most }
}

/** Each head outside the bounds costs 1, and that is the whole penalty. */
function coverLine(ward: Ward, code: string, row: CoverRow, group?: string): CoverLine {
  const { usual, saturday = usual, sunday = usual, on } = row
  const line = cover(code, { usual: between(usual), saturday: between(saturday), sunday: between(sunday) }, group)
  const dates = on?.flatMap(([days, heads]) => days.map((day) => [dateOfDay(ward, day), between(heads)] as const))
  return {
    ...line,
    ...(dates && { dates: Object.fromEntries(dates) }),
    weights: { ...line.weights, under: 1, over: 1 },
  }
}
