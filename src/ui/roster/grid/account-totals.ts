// Each nurse's hours account for the open period. An edit or a roster works out only the rows that it changed.
import { shallow } from 'zustand/shallow'
import { balanceBefore, closingBalance } from '../../../ward/balance'
import { datesOf, type IsoDate } from '../../../ward/calendar'
import { cellAt, isOnStaff } from '../../../ward/cells'
import { dueMinutes, workedShare } from '../../../ward/credit'
import { dayRatesOf } from '../../../ward/day-rates'
import { findShift } from '../../../ward/days'
import type { Nurse, Ward } from '../../../ward/schema'

/** In hours. Without contract hours nothing is due, and there is a balance only if one was entered or is left. */
export interface AccountTotals {
  readonly due?: number
  readonly worked: number
  readonly credited: number
  readonly balance?: number
}

export type Accounts = ReadonlyMap<string, AccountTotals>

interface Row extends AccountTotals {
  /** The balance that the period begins with, in minutes. */
  readonly before: number
}

/** Wards of the same `revision` differ only by the solver's rosters, so their past is not read again. */
export function createAccountTotals(): (ward: Ward, revision?: number) => Accounts {
  let last: { ward: Ward; revision?: number; rows: ReadonlyMap<string, Row> } | undefined
  return (ward, revision) => {
    const known = last && shallow({ ...last.ward, cells: 0 }, { ...ward, cells: 0 }) ? last : undefined
    const hasSamePast = revision !== undefined && revision === known?.revision
    const dates = datesOf(ward.period)
    const rows = new Map<string, Row>()
    for (const nurse of ward.nurses) {
      const row = known?.rows.get(nurse.id)
      const isSame = known?.ward.cells[nurse.id] === ward.cells[nurse.id]
      rows.set(nurse.id, row && isSame ? row : rowOf(ward, nurse, dates, hasSamePast ? row?.before : undefined))
    }
    last = { ward, revision, rows }
    return rows
  }
}

function rowOf(ward: Ward, nurse: Nurse, all: readonly IsoDate[], before = balanceBefore(ward, nurse, all[0])): Row {
  const dates = all.filter((date) => isOnStaff(nurse, date))
  const rates = dayRatesOf(ward)
  let [worked, paid] = [0, 0]
  let due: number | undefined
  for (const date of dates) {
    const cell = cellAt(ward, nurse.id, date)
    const shift = findShift(ward.shifts, cell.code)
    const [minutes, asked] = [rates.minutesOn(ward, nurse, date, cell), dueMinutes(ward, nurse, date)]
    paid += minutes
    if (shift) worked += minutes * workedShare(shift)
    if (asked !== undefined) due = (due ?? 0) + asked / 60
  }
  const balance = closingBalance(ward, nurse, ward.period, before, dates) / 60
  return {
    before,
    due,
    worked: worked / 60,
    credited: (paid - worked) / 60,
    balance: due === undefined && !balance ? undefined : balance,
  }
}
