import { datesOf, lengthOf, type IsoDate } from './calendar'
import { DAY_OFF, findShift, takesIn } from './days'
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
const CELL_KEYS = ['code', 'insteadOf', 'locked', 'lockLayer', 'requests'] as const satisfies (keyof Cell)[]

export function cellAt(ward: Ward, nurse: string, date: IsoDate): Cell {
  return ward.cells[nurse]?.[date] ?? EMPTY
}

/**
 * Changes one cell in place, and keeps no empty cell or empty field in the document. `insteadOf` goes with the code,
 * and `lockLayer` with the lock, unless the change gives them anew.
 */
export function changeCell(ward: Ward, { nurse, date }: CellRef, change: Cell): void {
  const before = cellAt(ward, nurse, date)
  const outdated: Cell = {
    ...('code' in change && change.code !== before.code && { insteadOf: undefined }),
    ...('locked' in change && { lockLayer: undefined }),
  }
  const after = { ...before, ...outdated, ...change }
  if (CELL_KEYS.every((key) => after[key] === before[key])) return
  const { code, insteadOf, locked, lockLayer, requests } = after
  const cell: Cell = {
    ...(code !== undefined && { code }),
    ...(code && insteadOf !== undefined && { insteadOf }),
    ...(locked && { locked }),
    ...(locked && lockLayer && { lockLayer }),
    ...(requests?.length && { requests }),
  }
  ward.cells[nurse] ??= {}
  if (Object.keys(cell).length > 0) ward.cells[nurse][date] = cell
  else delete ward.cells[nurse][date]
}

export function isOnStaff(nurse: Nurse, date: IsoDate): boolean {
  return date >= (nurse.joins ?? date) && date <= (nurse.leaves ?? date)
}

export function isGranted(ward: Ward, request: Request, code: string): boolean {
  const shift = findShift(ward.shifts, code)
  return takesIn(request.days, shift) === (request.wants === 'this')
}

/** Whether the code would go against a promise that the cell holds. */
export function breaksPromise(ward: Ward, { requests = [] }: Cell, code: string): boolean {
  return requests.some((request) => request.weight === 'must' && !isGranted(ward, request, code))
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
 * The solver has a day off wherever a nurse is not on the staff. This puts back what must stay even there: a locked
 * cell, an absence, and any day before `from`.
 */
export function withFixedCodes(ward: Ward, roster: CodeRoster, from = ward.period.start): CodeRoster {
  const dates = datesOf(ward.period)
  const rowOf = (nurse: Nurse): string[] =>
    roster[nurse.id].map((given, day) => {
      if (isOnStaff(nurse, dates[day])) return given
      const { code = DAY_OFF, locked } = cellAt(ward, nurse.id, dates[day])
      return locked || dates[day] < from || findShift(ward.shifts, code)?.kind === 'absence' ? code : given
    })
  return Object.fromEntries(ward.nurses.map((nurse) => [nurse.id, rowOf(nurse)]))
}

/** Writes a roster into the period, in place. Locked cells keep what they hold, and so do days before `from`. */
export function writeRoster(ward: Ward, roster: CodeRoster, from = ward.period.start): void {
  const dates = datesOf(ward.period)
  for (const [nurse, codes] of Object.entries(roster)) {
    for (const [day, date] of dates.entries()) {
      if (date >= from && !cellAt(ward, nurse, date).locked) changeCell(ward, { nurse, date }, { code: codes[day] })
    }
  }
}
