// Sickness in the cells: entering it, finding it again and taking it back. The changes work in place.
import { t } from '@lingui/core/macro'
import { plainOf } from './all-cells'
import { addDays, datesOf, isWithin, modulo, WEEK, weekdayOf, type IsoDate, type Period } from './calendar'
import { cellAt, changeCell, type CellRef } from './cells'
import { SHIFT_COLOURS } from './colours'
import { DAY_OFF, findShift, isTail } from './days'
import { enterCodes, isStaffed, otherHalf, shiftAt, type Entry } from './edits'
import { shiftOn } from './on-date'
import { usualChangeDate } from './past'
import { publishedOf } from './published'
import type { Shift, Ward } from './schema'
import { freeLetter } from './shift-edits'
import { SICK_WORDS } from './sick-words'

/** The days on end on which a nurse is away. They may reach beyond the open period. */
export interface Spell {
  readonly nurse: string
  readonly dates: Period
  /** The code of the absence. The ward's code for sickness when absent, which is added if there is none. */
  readonly code?: string
}

const SICK = new RegExp(`(?<!\\p{L})(${SICK_WORDS})`, 'iu')
const USUAL_MINUTES = 480

/** An absence that gives no reason is known by its name. */
export function isSickness({ kind, worked, reason, name, code }: Shift): boolean {
  return kind === 'absence' && !worked && (reason ? reason === 'sick' : SICK.test(name || code))
}

export function sickShift({ shifts, period: { start } }: Ward): Shift | undefined {
  return shifts.find((shift) => isSickness(shift) && (shift.until ?? start) >= start)
}

/** What a day of a new absence is worth. */
export function usualCredit(absence: Shift): NonNullable<Shift['credit']> {
  return isSickness(absence) ? 'rostered' : 'contract'
}

/**
 * What a cell has to remember if it is given this code: sickness, and any absence that is worth the missed shift, keep
 * what was planned. Ask before the cell is written.
 */
export function insteadOfFor(ward: Ward, { code, ...cell }: Entry): string | undefined {
  const remembers = (shift?: Shift): boolean =>
    shift?.kind === 'absence' && (isSickness(shift) || shiftOn(shift, cell.date).credit === 'rostered')
  if (!remembers(findShift(ward.shifts, code))) return undefined
  return remembers(shiftAt(ward, cell)) ? cellAt(ward, cell.nurse, cell.date).insteadOf : replacedAt(ward, cell)
}

/** `enterCodes`, after which sickness knows what it replaced. */
export function enterOverPlan(ward: Ward, entries: readonly Entry[]): void {
  const before = plainOf(ward)
  const replaced = entries.map((entry) => insteadOfFor(before, entry))
  enterCodes(ward, entries)
  for (const [at, entry] of entries.entries()) {
    const insteadOf = replaced[at]
    if (insteadOf === undefined || shiftAt(ward, entry)?.code !== entry.code) continue
    // A second cell can come back only with its first.
    const isAlone = isTail(ward.shifts, insteadOf) && shiftAt(ward, dayAfter(entry, -1))?.code !== entry.code
    changeCell(ward, entry, { insteadOf: isAlone ? DAY_OFF : insteadOf })
  }
}

/**
 * Every day gets the code, days off too, and remembers what it held. Other leave stays, and locks so that the solver
 * cannot put a shift in its place. Entering it again changes nothing.
 */
export function enterSpell(ward: Ward, spell: Spell): void {
  const cells = cellsToMark(ward, spell)
  for (const cell of cellsOf(ward, spell)) if (shiftAt(ward, cell)) changeCell(ward, cell, { locked: true })
  if (cells.length === 0) return
  const code = spell.code ?? (sickShift(ward) ?? addSickShift(ward, spell)).code
  const absence = findShift(ward.shifts, code)
  if (absence?.from && absence.from > spell.dates.start) absence.from = spell.dates.start
  const marks = cells.map((cell) => ({ cell, insteadOf: replacedAt(ward, cell), half: otherHalf(ward, cell) }))
  for (const { cell, insteadOf, half } of marks) {
    changeCell(ward, cell, { code, insteadOf, locked: true })
    if (half && half.date > spell.dates.end) changeCell(ward, half, { code: DAY_OFF, locked: undefined })
  }
}

export function isEntered(ward: Ward, spell: Spell): boolean {
  const isLocked = ({ nurse, date }: CellRef): boolean => cellAt(ward, nurse, date).locked === true
  return cellsToMark(ward, spell).length === 0 && cellsOf(ward, spell).every(isLocked)
}

/**
 * The first spell of sickness that has a day among `dates`, whole. It runs on through other leave. Another absence is a
 * spell only within `called`, which a sick call entered: booked leave is not a sick call's to correct.
 */
export function spellAt(ward: Ward, nurse: string, dates: Period, called?: Spell): Required<Spell> | undefined {
  const isOfCall = (date: IsoDate): boolean => {
    const shift = shiftAt(ward, { nurse, date })
    if (!shift || !isSpellDay(ward, { nurse, date })) return false
    return isSickness(shift) || (called?.nurse === nurse && called.code === shift.code && isWithin(called.dates, date))
  }
  const found = datesOf(dates).find(isOfCall)
  const code = found && cellAt(ward, nurse, found).code
  if (!found || !code) return undefined
  const edge = (way: number): IsoDate => {
    let last = found
    for (let date = found; isLeave(shiftAt(ward, { nurse, date })); date = addDays(date, way)) {
      if (cellAt(ward, nurse, date).code === code && isOfCall(date)) last = date
    }
    return last
  }
  return { nurse, code, dates: { start: edge(-1), end: edge(1) } }
}

/** What the days of a spell go back to, but for the dates `kept`. A day that was never planned gets no code. */
export function givenBack(ward: Ward, spell: Required<Spell>, kept?: Period): (CellRef & Partial<Entry>)[] {
  const published = publishedOf(ward)
  const going = cellsOf(ward, spell).filter(
    (cell) =>
      cellAt(ward, cell.nurse, cell.date).code === spell.code &&
      isSpellDay(ward, cell) &&
      !(kept && isWithin(kept, cell.date)),
  )
  return going.map((cell) => {
    const held = cellAt(ward, cell.nurse, cell.date).insteadOf ?? published?.codeAt(cell.nurse, cell.date)
    const code = typeof held === 'string' && held !== spell.code ? held : DAY_OFF
    return { ...cell, code: code === DAY_OFF && !isPlanned(ward, cell.date) ? undefined : code }
  })
}

/** A shift that comes back locks like any edit, unless it is the published one, which Solve keeps anyway. */
export function withdrawSpell(ward: Ward, spell: Required<Spell>, kept?: Period): void {
  const published = publishedOf(ward)
  const write = (cell: CellRef, code?: string): void => {
    const was = published?.codeAt(cell.nurse, cell.date)
    changeCell(ward, cell, { code, locked: (was === undefined ? Boolean(code) : was !== code) || undefined })
  }
  const cells = givenBack(ward, spell, kept)
  for (const { code, ...cell } of cells) {
    const isAlone = code && isTail(ward.shifts, code) && shiftAt(ward, dayAfter(cell, -1))?.tail !== code
    write(cell, isAlone ? DAY_OFF : code)
  }
  for (const cell of cells) {
    const [tail, next] = [shiftAt(ward, cell)?.tail, dayAfter(cell, 1)]
    const isFree = !shiftAt(ward, next) || (kept && isWithin(kept, next.date) && isSpellDay(ward, next))
    if (tail !== undefined && isFree && isStaffed(ward, next)) write(next, tail)
  }
}

function cellsOf(ward: Ward, { nurse, dates }: Spell): CellRef[] {
  return datesOf(dates)
    .map((date) => ({ nurse, date }))
    .filter((cell) => isStaffed(ward, cell))
}

/** A shift of two cells belongs to the day on which it begins. */
function cellsToMark(ward: Ward, spell: Spell): CellRef[] {
  const isBegunBefore = (cell: CellRef): boolean => (otherHalf(ward, cell)?.date ?? cell.date) < spell.dates.start
  return cellsOf(ward, spell).filter((cell) => !isLeave(shiftAt(ward, cell)) && !isBegunBefore(cell))
}

/** Where nothing is planned yet, the weekend stands for the days off, so that a sick week is not paid as seven shifts. */
function replacedAt(ward: Ward, { nurse, date }: CellRef): string | undefined {
  const isWeekend = modulo(weekdayOf(date) - ward.weekend.first, WEEK) < ward.weekend.length
  // The open period has nothing planned until it is solved.
  const isStaffed = ward.nurses.some(({ id }) => shiftAt(ward, { nurse: id, date })?.kind === 'shift')
  return cellAt(ward, nurse, date).code ?? (isWeekend || (isPlanned(ward, date) && isStaffed) ? DAY_OFF : undefined)
}

function isPlanned({ period, plannedPeriods = [] }: Ward, date: IsoDate): boolean {
  return [period, ...plannedPeriods].some((planned) => isWithin(planned, date))
}

/** Sickness, or another absence that took the place of the day's plan. */
function isSpellDay(ward: Ward, { nurse, date }: CellRef): boolean {
  const { code, insteadOf } = cellAt(ward, nurse, date)
  const shift = findShift(ward.shifts, code)
  return shift !== undefined && isLeave(shift) && (insteadOf !== undefined || isSickness(shift))
}

function isLeave(shift?: Shift): boolean {
  return shift?.kind === 'absence' && !shift.worked
}

function dayAfter({ nurse, date }: CellRef, days: number): CellRef {
  return { nurse, date: addDays(date, days) }
}

/** For a nurse with no contract, it is paid like the ward's leave, or else like its first shift. */
function addSickShift(ward: Ward, { dates }: Spell): Shift {
  const like = ward.shifts.find(isLeave) ?? ward.shifts.at(0)
  const from = usualChangeDate(ward, dates.start)
  const shift: Shift = {
    code: freeLetter(ward, t`Sick`),
    name: t`Sick`,
    kind: 'absence',
    reason: 'sick',
    minutes: like ? shiftOn(like, dates.start).minutes : USUAL_MINUTES,
    credit: 'rostered',
    worked: false,
    colour: SHIFT_COLOURS.pink,
    ...(from && { from }),
  }
  ward.shifts.push(shift)
  return shift
}
