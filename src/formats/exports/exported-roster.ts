// The roster as others see it, as plain data. The workbook, the CSV file and the printed pages are drawn from it.
import { msg, t } from '@lingui/core/macro'
import { periodText } from '../../messages/message'
import { say } from '../../messages/translator'
import { reportOn, type NurseReport } from '../../planning/report'
import { coverName } from '../../rules/phrases'
import { WEEK, datesOf, modulo, weekdayOf, type IsoDate } from '../../ward/calendar'
import { cellAt, isOnStaff } from '../../ward/cells'
import { SHIFT_COLOURS } from '../../ward/colours'
import { needOn } from '../../ward/cover'
import { coverRowsIn, lineOn } from '../../ward/cover-rows'
import { letterOf } from '../../ward/days'
import { codeFor } from '../../ward/letters'
import type { Nurse, Shift, Ward } from '../../ward/schema'
import { inLine } from './direction'
import { dutyWords, dutyWordsOn } from './duty'
import { HEADINGS } from './headings'
import { notesOf, type ExportedNote } from './notes'
import { isPrivateAbsence } from './private-absence'

/** What is private stays out unless it is asked for. */
export interface ExportOptions {
  /** Whether each absence shows its own letter, and not the one mark for them all. */
  readonly absences?: boolean
  readonly penalties?: boolean
  /** With the times really worked. */
  readonly notes?: boolean
}

export interface ShiftMark {
  readonly letter: string
  readonly name: string
  /** Over the whole period. */
  readonly times: string
  /** For a shift that has changes. */
  readonly timesOn?: Readonly<Record<IsoDate, string>>
  readonly colour: string
}

export interface ExportedDay {
  readonly date: IsoDate
  readonly isWeekend: boolean
  readonly startsWeek: boolean
  /** Its name, if it is one. */
  readonly holiday?: string
}

export interface ExportedRow {
  readonly id: string
  readonly name: string
  /** A day off has none. */
  readonly marks: readonly (ShiftMark | undefined)[]
  /** In the order of the roster's `totals`. */
  readonly totals: readonly number[]
}

export interface ExportedCover {
  readonly id: string
  readonly name: string
  readonly days: readonly { readonly heads: number; readonly least: number }[]
}

export interface ExportedRoster {
  readonly title: string
  readonly days: readonly ExportedDay[]
  /** How many days of its first week lie before the first day. */
  readonly blanksBefore: number
  readonly rows: readonly ExportedRow[]
  /** The figures beside each row. */
  readonly totals: readonly (keyof typeof TOTALS)[]
  readonly cover: readonly ExportedCover[]
  /** The marks that the rows hold. */
  readonly legend: readonly ShiftMark[]
  readonly notes?: readonly ExportedNote[]
}

export const TOTALS = { hours: msg`Hours`, nights: msg`Nights`, weekends: msg`Weekends`, penalty: msg`Penalty` }

export function exportedRoster(ward: Ward, options: ExportOptions = {}): ExportedRoster {
  const report = reportOn(ward)
  const dates = datesOf(ward.period)
  const absent = absenceMark(ward)
  const marks = new Map(
    ward.shifts.map((shift) => [
      shift.code,
      isPrivateAbsence(shift) && !options.absences ? absent : markOf(ward, shift),
    ]),
  )
  const totals: (keyof typeof TOTALS)[] = ['hours', 'nights', 'weekends']
  if (options.penalties) totals.push('penalty')
  const figures = new Map<string, NurseReport>(report.nurses.map((nurse) => [nurse.id, nurse]))
  const rows = rosteredNurses(ward).map(({ id, name }) => ({
    id,
    name,
    marks: dates.map((date) => marks.get(cellAt(ward, id, date).code ?? '')),
    totals: totals.map((total) => Math.round(100 * (figures.get(id)?.[total] ?? 0)) / 100),
  }))
  const used = new Set(rows.flatMap((row) => row.marks))
  return {
    title: `${inLine(ward.name.trim()) || say(HEADINGS.unnamedWard)}, ${say(periodText(ward.period))}`,
    days: exportedDays(ward),
    blanksBefore: modulo(weekdayOf(ward.period.start) - ward.weekStart, WEEK),
    rows,
    totals,
    cover: coverRowsIn(ward).map((row) => ({
      id: row[row.length - 1].id,
      name: say(coverName(ward, row[0])),
      days: dates.map((date, day) => {
        const line = lineOn(row, date)
        return { heads: report.cover[ward.cover.indexOf(line)].heads[day], least: needOn(ward, line, date).least ?? 0 }
      }),
    })),
    legend: [...new Set(marks.values())].filter((mark) => used.has(mark)),
    notes: options.notes ? notesOf(ward, rosteredNurses(ward)) : undefined,
  }
}

/** Those who have a part in the period, each with a name that no other has. */
export function rosteredNurses(ward: Ward): Nurse[] {
  const dates = datesOf(ward.period)
  return withDistinctNames(
    ward.nurses.filter((nurse) => dates.some((date) => isOnStaff(nurse, date) || cellAt(ward, nurse.id, date).code)),
  )
}

export function withDistinctNames(nurses: readonly Nurse[]): Nurse[] {
  const taken = new Set<string>()
  return nurses.map((nurse) => {
    const own = nurse.name.trim() || say(HEADINGS.unnamedNurse)
    let name = own
    for (let namesake = 2; taken.has(name.toLowerCase()); namesake++) name = `${own} (${namesake})`
    taken.add(name.toLowerCase())
    return { ...nurse, name }
  })
}

function exportedDays({ period, weekend, weekStart, holidays }: Ward): ExportedDay[] {
  return datesOf(period).map((date) => {
    const holiday = holidays.find((one) => one.date === date)
    return {
      date,
      isWeekend: modulo(weekdayOf(date) - weekend.first, WEEK) < weekend.length,
      startsWeek: weekdayOf(date) === weekStart,
      holiday: holiday && (holiday.name || t`Holiday`),
    }
  })
}

export function markOf(ward: Ward, shift: Shift): ShiftMark {
  const timesOn =
    shift.changes && Object.fromEntries(datesOf(ward.period).map((date) => [date, dutyWordsOn(ward, shift, date)]))
  return { letter: letterOf(shift), name: shift.name, times: dutyWords(ward, shift), timesOn, colour: shift.colour }
}

/** "Early 07:00–15:00". */
export function meaningOf({ letter, name, times }: ShiftMark): string {
  return [name === letter ? '' : inLine(name), times].filter(Boolean).join(' ')
}

/** It is none of the ward's own letters, so that a sheet which is read back never turns sick leave into a holiday. */
export function absenceMark(ward: Ward): ShiftMark {
  let letter = 'Abs'
  while (codeFor(ward, letter) !== undefined) letter += '*'
  return { letter, name: say(HEADINGS.absent), times: '', colour: SHIFT_COLOURS.grey }
}

/** Whether any cell would show the one mark for absences. */
export function holdsAbsences(ward: Ward): boolean {
  const codes = new Set(ward.shifts.filter(isPrivateAbsence).map(({ code }) => code))
  return datesOf(ward.period).some((date) => ward.nurses.some(({ id }) => codes.has(cellAt(ward, id, date).code ?? '')))
}
