import { largest } from '../../ward/arithmetic'
import { WEEK } from '../../ward/calendar'
import { minutesOf } from '../../ward/clock'
import { DAY_OFF } from '../../ward/days'
import type { Shift, Ward } from '../../ward/schema'
import { isShortCode, shiftFrom } from '../codes/guess-code'
import { countsOf, neighbours, runsOf, type CodeRow } from './code-grid'
import { WORKING_DAYS } from './contracts'
import type { Meaning } from './meanings'

const QUARTER_HOUR = 15

/** Gives the ward its shifts and absences, in place. Returns the ward's code for each code of the sheet that has one. */
export function addShifts(ward: Ward, meanings: readonly Meaning[], rows: readonly CodeRow[]): Map<string, string> {
  const ordered = meanings
    .filter(({ kind, sameAs }) => kind !== 'off' && kind !== 'unplanned' && sameAs === undefined)
    .sort((a, b) => placeOf(a) - placeOf(b))
  const made = new Map<Meaning, Shift>()
  // The sheet's own letters are given out first, so that no long code takes one of them.
  for (const one of ordered.toSorted((a, b) => Number(isShortCode(b.code)) - Number(isShortCode(a.code)))) {
    const kind = one.kind === 'absence' ? 'absence' : 'shift'
    const isTail = one.kind === 'tail'
    const shift = shiftFrom(ward, one.code, { ...one, kind, ...(isTail && { night: true, times: undefined }) })
    if (isTail) delete shift.night
    // Leave that is written on every day of a week away still stands for one week's hours.
    if (kind === 'absence' && !shift.worked && largest(runsOf(rows, (code) => code === one.code)) >= WEEK)
      shift.minutes = Math.round((shift.minutes * WORKING_DAYS) / WEEK / QUARTER_HOUR) * QUARTER_HOUR
    ward.shifts.push(shift)
    made.set(one, shift)
  }
  ward.shifts = ordered.flatMap((one) => made.get(one) ?? [])

  for (const [{ code, kind }, shift] of made) {
    if (kind !== 'shift') continue
    const next = neighbours(rows, code, 1)
    const counts = countsOf(next)
    const tail = [...made].find(([one]) => one.kind === 'tail' && (counts.get(one.code) ?? 0) > next.length / 2)?.[1]
    if (!tail) continue
    shift.tail = tail.code
    // Stated times span both cells.
    if (shift.times) tail.minutes = 0
  }
  const codes = new Map([...made].map(([{ code }, shift]) => [code, shift.code]))
  for (const { code, kind } of meanings) if (kind === 'off') codes.set(code, DAY_OFF)
  for (const { code, sameAs } of meanings) {
    const shared = sameAs && codes.get(sameAs)
    if (shared) codes.set(code, shared)
  }
  return codes
}

/** Through the day as far as is known, then nights, then absences. */
function placeOf({ kind, night, times, usualTimes }: Meaning): number {
  if (kind !== 'shift') return kind === 'tail' ? 4000 : 5000
  return (night ? 2000 : 0) + minutesOf((times ?? usualTimes)?.start ?? '12:00')
}
