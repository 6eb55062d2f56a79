// Who is away when: each nurse's absences as stretches of days, and the days on which too many are on leave.
import { datesOf, type IsoDate, type Period } from '../ward/calendar'
import { absencesAsked, isOnStaff } from '../ward/cells'
import { nurseOn, staffIn } from '../ward/on-date'
import type { Cell, Nurse, Shift, Ward } from '../ward/schema'
import { isSickness } from '../ward/sickness'
import { drawsLeave } from './leave'

export interface Stretch {
  readonly absence: Shift
  /** Leave that is `booked` or only `asked` for, or any `other` absence. */
  readonly kind: 'booked' | 'asked' | 'other'
  readonly dates: Period
  /** Its first and last days, counted from the calendar's first. */
  readonly first: number
  readonly last: number
}

/** Days in a row on which the same nurses are on leave, and are more than the ward or a group allows. */
export interface Excess extends Pick<Stretch, 'dates' | 'first' | 'last'> {
  /** The name of the group. */
  readonly group?: string
  readonly most: number
  readonly nurses: readonly Nurse[]
}

export interface LeaveCalendar {
  readonly rows: readonly { readonly nurse: Nurse; readonly stretches: readonly Stretch[] }[]
  /** For each day, those on booked leave. A half day is not counted. */
  readonly away: readonly (readonly Nurse[])[]
  /** In date order. */
  readonly excesses: readonly Excess[]
}

type Mark = Pick<Stretch, 'absence' | 'kind'>

export function leaveCalendarOf(ward: Ward, period: Period, nurses = staffIn(ward, period)): LeaveCalendar {
  const dates = datesOf(period)
  const rows = nurses.map((nurse) => ({ nurse, stretches: stretchesOf(ward, nurse, dates) }))
  const away = dates.map((): Nurse[] => [])
  for (const { nurse, stretches } of rows) {
    for (const { kind, absence, first, last } of stretches)
      if (kind === 'booked' && !absence.worked) for (let day = first; day <= last; day++) away[day].push(nurse)
  }
  const excesses = [{ id: undefined, name: undefined, mostOnLeave: ward.mostOnLeave }, ...ward.groups].flatMap(
    ({ id, name: group, mostOnLeave: most }): Excess[] => {
      if (most === undefined) return []
      const tooMany = away.map((all, day) => {
        const members = id === undefined ? all : all.filter((nurse) => nurseOn(nurse, dates[day]).groups.includes(id))
        return members.length > most ? members : undefined
      })
      const isSame = (a: Nurse[], b: Nurse[]): boolean => a.length === b.length && a.every((one, at) => one === b[at])
      return runsOf(dates, tooMany, isSame).map(({ value, ...run }) => ({ ...run, group, most, nurses: value }))
    },
  )
  return { rows, away, excesses: excesses.sort((a, b) => a.first - b.first) }
}

function stretchesOf(ward: Ward, nurse: Nurse, dates: readonly IsoDate[]): Stretch[] {
  const absences = new Map(ward.shifts.filter(({ kind }) => kind === 'absence').map((shift) => [shift.code, shift]))
  const row = ward.cells[nurse.id] ?? {}
  const cells = dates.map((date): Cell | undefined => (isOnStaff(nurse, date) ? row[date] : undefined))
  const marks = cells.map((cell): Mark | undefined => {
    if (!cell) return undefined
    const held = cell.code ? absences.get(cell.code) : undefined
    if (held) return { absence: held, kind: drawsLeave(held) ? 'booked' : 'other' }
    const asked = cell.requests && absences.get(absencesAsked(ward, cell)[0])
    return asked && drawsLeave(asked) ? { absence: asked, kind: 'asked' } : undefined
  })
  // The days off of an absence are the locked ones beside it. A lock that came with a range is not one of them.
  const spread = (day: number, beside?: Mark): void => {
    const cell = cells[day]
    if (!beside || marks[day] || !cell?.locked || cell.code || cell.lockLayer) return
    if (beside.kind !== 'asked' && !isSickness(beside.absence)) marks[day] = beside
  }
  for (let day = 1; day < dates.length; day++) spread(day, marks[day - 1])
  for (let day = dates.length - 2; day >= 0; day--) spread(day, marks[day + 1])
  const isSame = (a: Mark, b: Mark): boolean => a.absence === b.absence && a.kind === b.kind
  return runsOf(dates, marks, isSame).map(({ value, ...run }) => ({ ...run, ...value }))
}

function runsOf<Value>(
  dates: readonly IsoDate[],
  values: readonly (Value | undefined)[],
  isSame: (a: Value, b: Value) => boolean,
): { value: Value; dates: Period; first: number; last: number }[] {
  const runs: { value: Value; first: number; last: number }[] = []
  for (const [day, value] of values.entries()) {
    if (value === undefined) continue
    const run = runs.at(-1)
    if (run?.last === day - 1 && isSame(run.value, value)) run.last = day
    else runs.push({ value, first: day, last: day })
  }
  return runs.map((run) => ({ ...run, dates: { start: dates[run.first], end: dates[run.last] } }))
}
