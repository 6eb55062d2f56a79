import { addDays, datesOf, lengthOf, type IsoDate } from './calendar'
import { DAY_OFF, WORK, findShift, takesInCell } from './days'
import { runsIntoNextDay } from './duties'
import type { Cell, Nurse, Request, Ward } from './schema'

export interface CellRef {
  readonly nurse: string
  readonly date: IsoDate
}

/** For each nurse's id, one code for each day of the period; '' is a day off. */
export type CodeRoster = Record<string, string[]>

/** The weights of the three strengths of request. */
export const REQUEST_WEIGHTS = { wish: 20, strong: 200, promise: 'must' } as const

/** Well above 60 nurses for six weeks. */
const MOST_ORDINARY_CELLS = 3000

const EMPTY: Cell = Object.freeze({})
const CELL_KEYS = [
  'code',
  'insteadOf',
  'times',
  'note',
  'locked',
  'lockLayer',
  'requests',
] as const satisfies (keyof Cell)[]

export function cellAt(ward: Ward, nurse: string, date: IsoDate): Cell {
  return ward.cells[nurse]?.[date] ?? EMPTY
}

/**
 * Changes one cell in place, and keeps no empty cell or empty field in the document. `insteadOf` and `times` go with the code,
 * and `lockLayer` with the lock, unless the change gives them anew.
 */
export function changeCell(ward: Ward, { nurse, date }: CellRef, change: Cell): void {
  const before = cellAt(ward, nurse, date)
  const outdated: Cell = {
    ...('code' in change && change.code !== before.code && { insteadOf: undefined, times: undefined }),
    ...('locked' in change && { lockLayer: undefined }),
  }
  const after = { ...before, ...outdated, ...change }
  if (CELL_KEYS.every((key) => after[key] === before[key])) return
  const { code, insteadOf, times, note, locked, lockLayer, requests } = after
  const cell: Cell = {
    ...(code !== undefined && { code }),
    ...(code && insteadOf !== undefined && { insteadOf }),
    ...(code && times && { times }),
    ...(note && { note }),
    ...(locked && { locked }),
    ...(locked && lockLayer && { lockLayer }),
    ...(requests?.length && { requests }),
  }
  ward.cells[nurse] ??= {}
  if (Object.keys(cell).length > 0) ward.cells[nurse][date] = cell
  else delete ward.cells[nurse][date]
}

/** Whether only the planner's own edit may change its code. */
export function isHeld(cell?: Cell): boolean {
  return Boolean(cell?.locked ?? cell?.times)
}

export function isOnStaff(nurse: Nurse, date: IsoDate): boolean {
  return date >= (nurse.joins ?? date) && date <= (nurse.leaves ?? date)
}

/** Whether the code is what the request asks of its own cell. */
export function isGranted({ shifts }: Ward, request: Request, code: string): boolean {
  return takesInCell(shifts, request.days, findShift(shifts, code)) === (request.wants === 'this')
}

/** For a day off or leave, or not to have any shift. A duty that runs into the day refuses it too. */
export function asksForFreeDay(ward: Ward, request: Request): boolean {
  if (request.wants === 'not') return request.days.includes(WORK)
  return !ward.shifts.some(({ worked, code }) => worked && isGranted(ward, request, code))
}

/** Whether the request's own cell grants it, and the day before allows it. `codeOn` reads another roster. */
export function isGrantedOn(
  ward: Ward,
  { nurse, date }: CellRef,
  request: Request,
  codeOn = (day: IsoDate): string => cellAt(ward, nurse, day).code ?? DAY_OFF,
): boolean {
  if (!isGranted(ward, request, codeOn(date))) return false
  const before = addDays(date, -1)
  return !(asksForFreeDay(ward, request) && runsIntoNextDay(ward, findShift(ward.shifts, codeOn(before)), before))
}

export function isPromisedFree(ward: Ward, { nurse, date }: CellRef): boolean {
  return cellAt(ward, nurse, date).requests?.some((one) => one.weight === 'must' && asksForFreeDay(ward, one)) ?? false
}

/** Whether the code would go against a promise: one of this cell, or one of a free day after it. */
export function breaksPromise(ward: Ward, { nurse, date }: CellRef, code: string): boolean {
  const { requests = [] } = cellAt(ward, nurse, date)
  if (requests.some((request) => request.weight === 'must' && !isGranted(ward, request, code))) return true
  return (
    runsIntoNextDay(ward, findShift(ward.shifts, code), date) && isPromisedFree(ward, { nurse, date: addDays(date, 1) })
  )
}

/** The codes of the leave that the solver may grant in this cell. */
export function absencesAsked(ward: Ward, { requests }: Cell): string[] {
  if (!requests) return []
  const asked = requests.filter(({ wants }) => wants === 'this').flatMap(({ days }) => days)
  return asked.filter((name) => ward.shifts.some(({ code, kind }) => code === name && kind === 'absence'))
}

export function readRoster(ward: Ward): CodeRoster {
  const dates = datesOf(ward.period)
  return Object.fromEntries(
    ward.nurses.map(({ id }) => [id, dates.map((date) => cellAt(ward, id, date).code ?? DAY_OFF)]),
  )
}

/** Whether its period is so large that work on all its cells at once would hold up the page. */
export function isLarge({ nurses, period }: Ward): boolean {
  return nurses.length * lengthOf(period) > MOST_ORDINARY_CELLS
}

/**
 * The solver has a day off wherever a nurse is not on the staff. This puts back what must stay even there: a held
 * cell, an absence, and any day before `from`.
 */
export function withFixedCodes(ward: Ward, roster: CodeRoster, from = ward.period.start): CodeRoster {
  const dates = datesOf(ward.period)
  const rowOf = (nurse: Nurse): string[] =>
    roster[nurse.id].map((given, day) => {
      if (isOnStaff(nurse, dates[day])) return given
      const cell = cellAt(ward, nurse.id, dates[day])
      const { code = DAY_OFF } = cell
      return isHeld(cell) || dates[day] < from || findShift(ward.shifts, code)?.kind === 'absence' ? code : given
    })
  return Object.fromEntries(ward.nurses.map((nurse) => [nurse.id, rowOf(nurse)]))
}

/** Writes a roster into the period, in place. Cells that are held stay as they are, and so do days before `from`. */
export function writeRoster(ward: Ward, roster: CodeRoster, from = ward.period.start): void {
  const dates = datesOf(ward.period)
  for (const [nurse, codes] of Object.entries(roster)) {
    for (const [day, date] of dates.entries()) {
      if (date >= from && !isHeld(cellAt(ward, nurse, date))) changeCell(ward, { nurse, date }, { code: codes[day] })
    }
  }
}
