// What an edit has left alone, so that a plan can take those parts over from the plan before.
import { settledAbsence } from '../rules/measures/attendance'
import { hasSamePast } from '../ward/balance'
import { isWithin, type IsoDate } from '../ward/calendar'
import { absencesAsked } from '../ward/cells'
import { isEverCredited } from '../ward/credit'
import { DAY_OFF, findShift, isTail } from '../ward/days'
import { REACH_DAYS } from '../ward/reach'
import { isFixedLeave } from '../ward/rotations'
import type { Cell, Ward } from '../ward/schema'
import { isBound } from './rotation-limits'

const NOT_RULE_INPUTS = new Set(['cells', 'rules', 'published'])

/**
 * Whether a rule comes to the same limits in both wards. Of the cells, a rule reads only those outside the period, the
 * absences that Solve cannot change, the credited ones that it may grant, what an absence replaced, times really worked, and the second cell of a night on the first day.
 */
export function hasSameRuleInputs(a: Ward, b: Ward, inReach: readonly IsoDate[]): boolean {
  const parts = [...Object.keys(a), ...Object.keys(b)].filter((part) => !NOT_RULE_INPUTS.has(part))
  if (parts.some((part) => Reflect.get(a, part) !== Reflect.get(b, part))) return false
  const isCredited = a.shifts.some(isEverCredited)
  const read = (date: string, cell: Cell): string | undefined => {
    const { insteadOf, times, locked } = cell
    const isRead = !isWithin(a.period, date) || (date === a.period.start && isTail(a.shifts, cell.code ?? DAY_OFF))
    const code = isRead ? cell.code : settledAbsence(a, cell)
    const asked = isCredited && !isRead ? absencesAsked(a, cell) : []
    if (insteadOf !== undefined || times) return JSON.stringify([code, cell.code, insteadOf, times, asked, locked])
    if (asked.length === 0) return code
    // Promised leave is settled for a share, but is credited only once it stands in the roster.
    const held = findShift(a.shifts, cell.code)?.kind === 'absence' && (locked ?? !asked.includes(cell.code ?? DAY_OFF))
    return JSON.stringify([code, asked, held && cell.code])
  }
  return a.nurses.every(({ id }) => readsSame(inReach, a.cells[id], b.cells[id], read) && hasSamePast(a, b, id))
}

/** For wards with the same rule inputs: whether the nurse's limits that come from no rule are the same in both. */
export function hasSameOwnLimits(a: Ward, b: Ward, nurse: string, inReach: readonly IsoDate[]): boolean {
  // The period, and a day on each side for a shift that takes two cells.
  const dates = inReach.slice(REACH_DAYS - 1, 1 - REACH_DAYS)
  if (!readsSame(dates, a.cells[nurse], b.cells[nurse], (_, { requests }) => requests)) return false
  const lockInStretch = (_: string, { requests, locked, code = '' }: Cell): unknown =>
    locked && requests?.some(({ whole }) => whole) ? code : undefined
  if (!readsSame(dates, a.cells[nurse], b.cells[nurse], lockInStretch)) return false
  // A rotation gives way to what is fixed.
  const fixed = (_: string, cell: Cell): string | undefined =>
    cell.locked ? `@locked ${cell.code}` : isFixedLeave(a, cell) ? cell.code : undefined
  return !isBound(a, nurse) || readsSame(dates, a.cells[nurse], b.cells[nurse], fixed)
}

/** The list as it was before if it holds the same items, so that what is remembered by it stays good. */
export function keptIfSame<Item>(
  before: readonly Item[] | undefined,
  now: readonly Item[],
  isSame: (a: Item, b: Item) => boolean = Object.is,
): readonly Item[] {
  return before?.length === now.length && now.every((item, index) => isSame(before[index], item)) ? before : now
}

type Cells = Ward['cells'][string]

/** `read` gives undefined for an empty cell. */
function readsSame(
  dates: readonly IsoDate[],
  a: Cells = {},
  b: Cells = {},
  read: (date: string, cell: Cell) => unknown,
): boolean {
  return (
    a === b || dates.every((date) => a[date] === b[date] || read(date, a[date] ?? {}) === read(date, b[date] ?? {}))
  )
}
