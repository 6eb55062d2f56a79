// Who is there to take a share, as far as that is settled before Solve.
import { OFF, UNKNOWN, type Value } from '../../problem/values'
import { absencesAsked, cellAt } from '../../ward/cells'
import { findShift } from '../../ward/days'
import type { Cell, Ward } from '../../ward/schema'
import type { PeriodIndex, StaffMember } from '../period-index'

/** What a nurse's day holds. A day off the staff is unknown. */
export type CellReader = (member: StaffMember, day: number) => Value

/** The code of an absence that is in every roster which keeps the promises, whatever Solve does. */
export function settledAbsence(ward: Ward, cell: Cell): string | undefined {
  const { code = '', locked, requests } = cell
  const isAbsence = (name: string): boolean => findShift(ward.shifts, name)?.kind === 'absence'
  if (isAbsence(code) && (locked || !absencesAsked(ward, cell).includes(code))) return code
  const promises = requests?.filter(({ wants, weight }) => wants === 'this' && weight === 'must')
  return promises?.find(({ days }) => days.length === 1 && isAbsence(days[0]))?.days[0]
}

/** The period with nothing in it but its settled absences, so that a limit never depends on the roster that it judges. */
export function settledCells(periodIndex: PeriodIndex): CellReader {
  return periodIndex.cached('settled cells', () => {
    const { ward, members, dates } = periodIndex
    const rows = members.map(({ nurse, first, last }) =>
      dates.map((date, day) => {
        if (day < first || day > last) return UNKNOWN
        const code = settledAbsence(ward, cellAt(ward, nurse.id, date))
        return code === undefined ? OFF : periodIndex.valueOf(code)
      }),
    )
    return ({ index }: StaffMember, day: number): Value => rows[index][day]
  })
}

export function isThere(periodIndex: PeriodIndex, value: Value): boolean {
  return value !== UNKNOWN && periodIndex.shiftOf(value)?.kind !== 'absence'
}
