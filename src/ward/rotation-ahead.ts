// Brings a changed rotation into the periods after the open one.
import { plainOf } from './all-cells'
import { addDays, datesOf, type IsoDate } from './calendar'
import { absencesAsked, breaksPromise, cellAt, changeCell, isOnStaff } from './cells'
import { DAY_OFF, findShift, isTail } from './days'
import { neighbourPeriod } from './periods'
import { unpublishedDates } from './published'
import { layRotations, rotationCode, rotationOf } from './rotations'
import { isSameData } from './same-data'
import type { Nurse, Ward } from './schema'

/** The days of one nurse that are laid anew, in the period that `ward` has open. */
interface Relaying {
  readonly ward: Ward
  readonly nurse: Nurse
  readonly dates: readonly IsoDate[]
}

/**
 * In place, after the ward's rotations have changed from those of `before`. It rewrites the unpublished, unlocked cells that
 * hold what the old pattern gave, and says how many of them changed.
 */
export function layAhead(ward: Ward, before: Ward): number {
  const after = plainOf(ward)
  const all = laterPeriods(after).flatMap((period) => relayingsIn({ ...before, period }, { ...after, period }))
  const cells: Ward['cells'] = {}
  // All are emptied first, so that an old night does not hold on to the first day of the next period.
  for (const {
    ward: { period },
    nurse,
    dates,
  } of all) {
    const row = (cells[nurse.id] ??= { ...after.cells[nurse.id] })
    for (const date of datesOf(period))
      row[date] = dates.includes(date) ? { ...row[date], code: undefined } : { ...row[date], locked: true }
  }
  let changed = 0
  for (const { nurse, dates, ...relaying } of all) {
    const trial = { ...relaying.ward, cells }
    const isPlaced = rotationOf(trial, nurse.id) !== undefined
    layRotations(trial, [nurse.id])
    for (const date of dates) {
      const [cell, old] = [{ nurse: nurse.id, date }, cellAt(after, nurse.id, date).code]
      const tail = findShift(after.shifts, cellAt(trial, nurse.id, addDays(date, -1)).code)?.tail
      const spare = breaksPromise(trial, cell, DAY_OFF) ? old : isPlaced ? DAY_OFF : undefined
      const code = cellAt(trial, nurse.id, date).code ?? tail ?? spare
      changeCell(trial, cell, { code })
      changeCell(ward, cell, { code })
      if ((code ?? DAY_OFF) !== (old ?? DAY_OFF)) changed++
    }
  }
  return changed
}

/** `layRotations`, with the second cell of a night that ends the period brought into line in the next. */
export function layUpToNextPeriod(ward: Ward, nurses: readonly string[], from?: IsoDate): void {
  const date = addDays(ward.period.end, 1)
  const isUnpublished = unpublishedDates({ published: ward.published, period: { start: date, end: date } }).length > 0
  const open = nurses.flatMap((nurse) => {
    const { code, locked, requests } = cellAt(ward, nurse, date)
    const isFree = code !== undefined && (code === DAY_OFF || isTail(ward.shifts, code))
    return isUnpublished && isFree && !locked && !requests ? { nurse, date, code } : []
  })
  for (const cell of open) changeCell(ward, cell, { code: undefined })
  layRotations(ward, nurses, from)
  for (const cell of open) {
    const tail = findShift(ward.shifts, cellAt(ward, cell.nurse, ward.period.end).code)?.tail
    const due = findShift(ward.shifts, rotationCode(ward, cell.nurse, date))
    const isPlain = due && due.tail === undefined && !isTail(ward.shifts, due.code)
    changeCell(ward, cell, { code: tail ?? (cell.code !== DAY_OFF && isPlain ? due.code : DAY_OFF) })
  }
}

/** Up to the last that holds a cell. */
function laterPeriods(ward: Ward): Ward['period'][] {
  let last = ward.period.end
  for (const row of Object.values(ward.cells)) for (const date in row) if (date > last) last = date
  const periods = [ward.period]
  for (let { period } = ward; period.end < last;) periods.push((period = neighbourPeriod({ ...ward, period }, 1)))
  return periods.slice(1)
}

/** A period into which no rotation has been laid gets the new pattern when it is opened. */
function relayingsIn(before: Ward, after: Ward): Relaying[] {
  const unpublished = unpublishedDates(after)
  const patternOf = (ward: Ward, { id }: Nurse): (string | undefined)[] | undefined =>
    rotationOf(ward, id) && unpublished.map((date) => rotationCode(ward, id, date))
  const works = ({ id }: Nurse, date: IsoDate): boolean => {
    const { code, locked } = cellAt(after, id, date)
    return !locked && findShift(after.shifts, code)?.kind === 'shift'
  }
  const isLaid = ({ id }: Nurse, date: IsoDate): boolean =>
    (cellAt(after, id, date).code ?? DAY_OFF) === (rotationOf(before, id) ? rotationCode(before, id, date) : DAY_OFF)
  if (!after.nurses.some((nurse) => unpublished.some((date) => works(nurse, date) && isLaid(nurse, date)))) return []

  return after.nurses.flatMap((nurse) => {
    const [old, now] = [patternOf(before, nurse), patternOf(after, nurse)]
    if (isSameData(old, now)) return []
    const worked = unpublished.filter((date) => works(nurse, date))
    // A nurse who comes or goes keeps a row that was planned in another way.
    if (!(old && now) && !worked.every((date) => isLaid(nurse, date))) return []
    const dates = unpublished.filter((date) => {
      const cell = cellAt(after, nurse.id, date)
      const isKept = cell.locked ?? cell.times ?? absencesAsked(after, cell).includes(cell.code ?? DAY_OFF)
      return !isKept && isOnStaff(nurse, date) && (isLaid(nurse, date) || (worked.length === 0 && !cell.code))
    })
    return { ward: after, nurse, dates }
  })
}
