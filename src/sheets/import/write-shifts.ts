// One nurse's shifts, from the sheet into the ward. Locks hold, and a shift that takes two cells comes and goes whole.
import { addDays, type IsoDate } from '../../ward/calendar'
import { cellAt, changeCell, isOnStaff } from '../../ward/cells'
import { DAY_OFF, LEAVE, takesIn } from '../../ward/days'
import type { Cell, Nurse, Shift, Ward } from '../../ward/schema'
import { insteadOfFor } from '../../ward/sickness'
import { ABSENT, type ImportCounts, type ImportRow } from './import-counts'

type Codes = Map<IsoDate, string>

interface Target {
  readonly nurse: Nurse
  readonly shifts: ReadonlyMap<string | undefined, Shift>
  readonly held: (date: IsoDate) => Cell
  readonly counts: ImportCounts
}

export function writeShifts(
  ward: Ward,
  { nurse, texts }: ImportRow,
  meaningOf: (text: string) => string | undefined,
  isHistory: boolean,
  counts: ImportCounts,
): void {
  const shifts = new Map(ward.shifts.map((shift) => [shift.code, shift]))
  const target: Target = { nurse, shifts, counts, held: (date) => cellAt(ward, nurse.id, date) }
  const codes: Codes = new Map()
  for (const [date, text] of texts) {
    const meaning = meaningOf(text)
    if (meaning === undefined) continue
    const loss = isOnStaff(nurse, date) ? isHistory && date >= ward.period.start && 'notPast' : 'unstaffed'
    const code = loss ? undefined : meaning === ABSENT ? absenceOn(target, date) : meaning
    if (code !== undefined) codes.set(date, code)
    if (loss && text !== '' && meaning !== DAY_OFF) counts.lose(loss, nurse)
  }
  completeNights(target, codes, texts)
  keepLocks(target, codes)
  clearHalves(target, codes)
  for (const [date, code] of codes) {
    const before = shifts.get(target.held(date).code ?? DAY_OFF)
    if (before?.kind === 'absence' && before.code !== code) counts.lose('absenceReplaced', nurse)
    const cell = { nurse: nurse.id, date }
    // A sheet says nothing of what was planned on a day that the ward does not know.
    const insteadOf = target.held(date).code === undefined ? undefined : insteadOfFor(ward, { ...cell, code })
    changeCell(ward, cell, { code, ...(insteadOf !== undefined && { insteadOf }) })
    if (texts.has(date)) counts.taken++
  }
}

function absenceOn({ nurse, shifts, held, counts }: Target, date: IsoDate): string | undefined {
  const own = shifts.get(held(date).code)
  if (own?.kind === 'absence') return own.code
  const leave = [...shifts.values()].find((shift) => takesIn([LEAVE], shift))
  counts.lose(leave ? 'unknownAbsence' : 'noAbsence', nurse)
  return leave?.code
}

/** Sheets write the second cell by its own code, by the first again, as a blank or a day off, or not at all. */
function completeNights({ nurse, shifts, held, counts }: Target, codes: Codes, texts: ImportRow['texts']): void {
  for (const date of texts.keys()) {
    const head = shifts.get(codes.get(date))
    if (head?.tail === undefined) continue
    const next = addDays(date, 1)
    if (!isOnStaff(nurse, next)) continue
    const after = codes.get(next) ?? held(next).code ?? DAY_OFF
    const isFree = [DAY_OFF, head.tail].includes(after) || codes.get(next) === head.code || texts.get(next) === ''
    if (isFree) codes.set(next, head.tail)
    else counts.lose('halfNight', nurse)
  }
}

/** A lock on either cell of a night, the ward's or the sheet's, holds both. */
function keepLocks({ nurse, shifts, held, counts }: Target, codes: Codes): void {
  const keep = (date: IsoDate): void => {
    const [code, own] = [codes.get(date), held(date).code ?? DAY_OFF]
    if (code === undefined || code === own) return
    const halves = [halfOf(shifts, (day) => codes.get(day), date), halfOf(shifts, (day) => held(day).code, date)]
    codes.delete(date)
    counts.lose('locked', nurse)
    for (const half of halves) if (half) keep(half)
  }
  for (const date of codes.keys()) {
    const half = halfOf(shifts, (day) => held(day).code, date)
    if (held(date).locked || (half && held(half).locked)) keep(date)
  }
}

/** Where the sheet replaces one cell of the ward's night and says nothing of the other, that goes too. */
function clearHalves({ shifts, held }: Target, codes: Codes): void {
  for (const [date, code] of codes) {
    const half = code === held(date).code ? undefined : halfOf(shifts, (day) => held(day).code, date)
    if (half && !codes.has(half)) codes.set(half, DAY_OFF)
  }
}

function halfOf(
  shifts: Target['shifts'],
  codeOn: (date: IsoDate) => string | undefined,
  date: IsoDate,
): IsoDate | undefined {
  const shift = shifts.get(codeOn(date))
  if (!shift) return undefined
  const [before, after] = [addDays(date, -1), addDays(date, 1)]
  if (shift.tail !== undefined && codeOn(after) === shift.tail) return after
  return shifts.get(codeOn(before))?.tail === shift.code ? before : undefined
}
