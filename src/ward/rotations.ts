// Rotations: what a cyclic pattern asks of a nurse on each date, and laying it into the period's cells.
import { WEEK, addDays, datesOf, daysBetween, modulo, type IsoDate, type Period } from './calendar'
import { absencesAsked, breaksPromise, cellAt, changeCell, isHeld, isOnStaff } from './cells'
import { DAY_OFF, findShift, isHandedOut } from './days'
import { historiesOf } from './histories'
import { holdsOn } from './on-date'
import { unpublishedDates } from './published'
import type { Cell, Nurse, Rotation, Ward } from './schema'

/** The version of each rotation that holds in the open period, or else the first to come. */
export function rotationsIn({ rotations = [], period }: Ward): Rotation[] {
  return historiesOf(rotations).flatMap((history) => history.find((one) => !hasEnded(one, period)) ?? [])
}

/** The periods before its start were planned without it. */
export function hasBegun({ start, from = start }: Rotation, period: Period): boolean {
  return start <= period.start && from <= period.start
}

function hasEnded({ until }: Rotation, { start }: Period): boolean {
  return until !== undefined && until < start
}

/** The rotation that the nurse works in the open period. */
export function rotationOf({ rotations, period }: Ward, nurseId: string): Rotation | undefined {
  return rotations?.find((one) => hasBegun(one, period) && !hasEnded(one, period) && placeIn(one, nurseId))
}

/** What the nurse's pattern of the open period has on any date, before its start too; undefined for one in no rotation. */
export function rotationCode(ward: Ward, nurseId: string, date: IsoDate): string | undefined {
  const rotation =
    rotationOf(ward, nurseId) ?? ward.rotations?.find((one) => !hasEnded(one, ward.period) && placeIn(one, nurseId))
  const place = rotation && placeIn(rotation, nurseId)
  if (!place) return undefined
  const day = modulo(place.week * WEEK + daysBetween(rotation.start, date), rotation.weeks.length * WEEK)
  return rotation.weeks[Math.floor(day / WEEK)][day % WEEK]
}

/**
 * For each day of the period, what the rotation asks; undefined where it gives way to a lock, leave, a promise, the
 * nurse's dates on the staff or the shift's in use. Nothing that the solver can change has a say in it.
 */
export function dueCodes(ward: Ward, nurse: Nurse): (string | undefined)[] {
  return codesDue(ward, nurse, (cell, code) => cell.code !== code && isFixedLeave(ward, cell))
}

/** Writes the patterns into the open period, in place: for the nurses named, or else for all. None before `from`. */
export function layRotations(ward: Ward, nurseIds?: readonly string[], from = ward.period.start): void {
  for (const nurse of ward.nurses) if (nurseIds?.includes(nurse.id) ?? true) lay(ward, nurse, (_, date) => date >= from)
}

/** Fills the unpublished blanks of each nurse who has no shifts in the period yet, other than those locked in ahead. */
export function continueRotations(ward: Ward): void {
  const shifts = new Set<string | undefined>(ward.shifts.filter(({ kind }) => kind === 'shift').map(({ code }) => code))
  const dates = datesOf(ward.period)
  const unpublished = new Set(unpublishedDates(ward))
  for (const nurse of ward.nurses.filter(({ id }) => rotationOf(ward, id))) {
    const cells = dates.map((date) => cellAt(ward, nurse.id, date))
    if (cells.every(({ code, locked }) => locked ?? !shifts.has(code)))
      lay(ward, nurse, ({ code }, date) => code === undefined && unpublished.has(date))
  }
}

function lay(ward: Ward, nurse: Nurse, isOpen: (cell: Cell, date: IsoDate) => boolean): void {
  const own = new Set<string | undefined>(rotationOf(ward, nurse.id)?.weeks.flat())
  if (own.size === 0) return
  // An absence that the pattern holds, and that is not locked, was put there by an earlier laying.
  const isLeave = (cell: Cell): boolean => isAskedLeave(ward, cell) || (isFixedLeave(ward, cell) && !own.has(cell.code))
  const due = codesDue(ward, nurse, isLeave)
  for (const [day, date] of datesOf(ward.period).entries()) {
    const [cell, code] = [cellAt(ward, nurse.id, date), due[day]]
    if (code !== undefined && !isHeld(cell) && isOpen(cell, date)) changeCell(ward, { nurse: nurse.id, date }, { code })
  }
}

/** A shift that takes two cells gives way whole, and the second cell of one that is really worked goes first. */
function codesDue(ward: Ward, nurse: Nurse, givesWay: (cell: Cell, code: string) => boolean): (string | undefined)[] {
  const dates = datesOf(ward.period)
  if (!rotationOf(ward, nurse.id)) return dates.map(() => undefined)
  const tailOf = (code?: string): string | undefined => findShift(ward.shifts, code)?.tail
  // With a day more at each end, where a cell that is known is as good as locked.
  const days = [addDays(ward.period.start, -1), ...dates, addDays(ward.period.end, 1)].map((date, index) => {
    const [cell, code] = [cellAt(ward, nurse.id, date), rotationCode(ward, nurse.id, date) ?? DAY_OFF]
    const isOutside = index === 0 || index > dates.length
    const fixed = isOutside ? cell.code : cell.locked && (cell.code ?? DAY_OFF)
    const isOpen = (): boolean => !givesWay(cell, code) && !breaksPromise(ward, { nurse: nurse.id, date }, code)
    const isInUse = holdsOn(findShift(ward.shifts, code) ?? {}, date)
    const stands = isInUse && isOnStaff(nurse, date) && (fixed === undefined ? isOpen() : fixed === code)
    return { code, fixed, stands }
  })
  return dates.map((_, day) => {
    const [before, { code, stands }, after] = days.slice(day, day + 3)
    const forced = tailOf(before.fixed)
    if (!stands || (forced !== undefined && forced !== code)) return undefined
    const isHalfGone =
      (tailOf(before.code) === code && !before.stands) || (tailOf(code) === after.code && !after.stands)
    return isHalfGone ? undefined : code
  })
}

function placeIn({ places }: Rotation, nurseId: string): Rotation['places'][number] | undefined {
  return places.find(({ nurse }) => nurse === nurseId)
}

/** An absence or a shift given by hand, which the solver leaves where it is. Leave that it granted is not fixed. */
export function isFixedLeave(ward: Ward, cell: Cell): boolean {
  const shift = findShift(ward.shifts, cell.code)
  return shift !== undefined && !isHandedOut(shift) && !isAskedLeave(ward, cell)
}

function isAskedLeave(ward: Ward, cell: Cell): boolean {
  return absencesAsked(ward, cell).includes(cell.code ?? DAY_OFF)
}
