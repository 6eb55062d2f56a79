// The days that pay one nurse otherwise than their shift usually does: credited absences, and times really worked.
import type { Window } from '../../problem/limits'
import { orUnknown, valueSet, without } from '../../problem/values'
import { daysFrom, type IsoDate } from '../../ward/calendar'
import { absencesAsked, cellAt } from '../../ward/cells'
import { earlierInWeek, isContractDay, isEverCredited, minutesOn } from '../../ward/credit'
import { ANY_DAY } from '../../ward/days'
import { paidMinutes } from '../../ward/duties'
import type { Cell } from '../../ward/schema'
import { isOwnDay, type PeriodIndex, type StaffMember } from '../period-index'
import { at } from '../windows'
import { cellsWhere, type DayValue } from './unusual-days'

export interface OwnPay extends DayValue {
  /** They end on its day, and add up to its minutes. */
  readonly windows: readonly Window[]
}

/** In date order. */
export function ownPayOf(periodIndex: PeriodIndex, { index }: StaffMember): readonly OwnPay[] {
  const member = periodIndex.members[index]
  return periodIndex.cached(`own pay ${index}`, () => {
    const { known } = periodIndex
    const credited = new Set<string | undefined>(known.shifts.filter(isEverCredited).map(({ code }) => code))
    const isUnusual = ({ code, insteadOf, times, requests }: Cell): unknown =>
      times ?? (insteadOf !== undefined || (credited.size > 0 && (credited.has(code) || requests)))
    return cellsWhere(periodIndex, member, 'own pay', isUnusual).flatMap(({ day, cell }) => {
      const asked = openAbsences(periodIndex, member, day)
      const codes = new Set(
        [...(cell.code ? [cell.code] : []), ...asked].filter(
          (code) => asked.includes(code) || isHeld(periodIndex, day, cell),
        ),
      )
      return [...codes].flatMap((code) => payOf(periodIndex, member, day, code === cell.code ? cell : { code }))
    })
  })
}

/** Whether every roster has the cell's code. */
function isHeld(periodIndex: PeriodIndex, day: number, { code = '', times }: Cell): boolean {
  const isAbsence = periodIndex.shiftOf(periodIndex.valueOf(code))?.kind === 'absence'
  return day < 0 || day >= periodIndex.days || isAbsence || times !== undefined
}

/** The absences that Solve may grant or refuse on a day. */
function openAbsences(periodIndex: PeriodIndex, member: StaffMember, day: number): string[] {
  const cell = cellAt(periodIndex.ward, member.nurse.id, periodIndex.dateOf(day))
  const asked = isOwnDay(member, day) ? absencesAsked(periodIndex.ward, cell) : []
  const isSettled =
    cell.code && isHeld(periodIndex, day, cell) && (cell.locked ?? cell.times ?? !asked.includes(cell.code))
  return isSettled ? [] : asked
}

/**
 * A week's days of the contract have a cap, so what one is worth depends on which earlier ones are granted. It counts in
 * full, and each way in which those would leave it less takes the difference off.
 */
function payOf(periodIndex: PeriodIndex, member: StaffMember, day: number, cell: Cell): OwnPay[] {
  const { known } = periodIndex
  const [nurse, date, value] = [
    known.nurses[member.index],
    periodIndex.dateOf(day),
    periodIndex.valueOf(cell.code ?? ''),
  ]
  const week = isContractDay(known, nurse, date, cell) ? earlierInWeek(known, date) : []
  const open = week.flatMap((earlier, index) => {
    const on = day - week.length + index
    const codes = openAbsences(periodIndex, member, on).filter((code) => isContractDay(known, nurse, earlier, { code }))
    return openAbsences(periodIndex, member, on).length > 0 ? { date: earlier, day: on, codes } : []
  })
  /** The bits of a way are the open days that are granted. */
  const minutesIf = (way: number): number =>
    minutesOn(known, nurse, date, (other: IsoDate) => {
      const place = open.findIndex((one) => one.date === other)
      if (place >= 0) return (way >> place) & 1 ? { code: open[place].codes[0] } : {}
      return other === date ? cell : cellAt(known, nurse.id, other)
    })
  const [own, full, any] = [valueSet([value]), minutesIf(0), orUnknown(periodIndex.set([ANY_DAY]))]
  const cuts = daysFrom(1, 2 ** open.length - 1).flatMap((way) => {
    const cut = minutesIf(way) - full
    if (cut === 0) return []
    const sets = daysFrom(open[0].day, day - 1).map((earlier) => {
      const place = open.findIndex((one) => one.day === earlier)
      const granted = place < 0 ? undefined : periodIndex.set(open[place].codes)
      return !granted ? any : (way >> place) & 1 ? granted : without(any, granted)
    })
    return at(open[0].day, [...sets, own], cut)
  })
  if (cuts.length === 0 && full === paidMinutes(known, known.shifts[value - 1], date)) return []
  return [{ day, value, windows: full > 0 ? [at(day, [own], full), ...cuts] : [] }]
}
