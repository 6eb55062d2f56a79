// Short ways to write a sample's shifts, cover and cells. Days count from 1, as the papers' tables do.
import { addDays, type IsoDate } from '../ward/calendar'
import { changeCell } from '../ward/cells'
import { wallMinutes } from '../ward/clock'
import { SHIFT_COLOURS } from '../ward/colours'
import { USUAL_COVER_WEIGHTS } from '../ward/cover'
import { DAY_OFF } from '../ward/days'
import type { Cell, CoverLine, Need, Nurse, Shift, Ward } from '../ward/schema'

export type Named<Thing, Name> = Omit<Thing, 'name'> & { name: Name }

/** It is paid from start to end. */
export function shift<Name>(code: string, name: Name, start: string, end: string, colour: string): Named<Shift, Name> {
  const times = { start, end }
  const wall = wallMinutes(times)
  return { code, name, kind: 'shift', times, minutes: wall.end - wall.start, worked: true, colour }
}

export function annualLeave(minutes: number): Shift {
  return { code: 'AL', name: 'Annual leave', kind: 'absence', minutes, worked: false, colour: SHIFT_COLOURS.grey }
}

/** The id is the first name. */
export function namedNurse(name: string, groups: string[] = []): Nurse {
  return { id: name.split(' ')[0].toLowerCase(), name, groups }
}

export function exactly(amount: number): { least: number; most: number } {
  return { least: amount, most: amount }
}

export interface Week {
  readonly usual: Need
  readonly saturday?: Need
  readonly sunday?: Need
}

export function cover(code: string, { usual, saturday = usual, sunday = usual }: Week, group?: string): CoverLine {
  return {
    id: group ? `${code}-${group}` : code,
    counts: { shifts: [code] },
    ...(group && { group }),
    weekdays: [usual, usual, usual, usual, usual, saturday, sunday].map((need) => ({ ...need })),
    weights: { ...USUAL_COVER_WEIGHTS },
  }
}

export function dateOfDay(ward: Ward, day: number): IsoDate {
  return addDays(ward.period.start, day - 1)
}

export function setDays(ward: Ward, nurse: string, days: readonly number[], cell: Cell): void {
  for (const day of days) changeCell(ward, { nurse, date: dateOfDay(ward, day) }, structuredClone(cell))
}

/** The days just before the period: a code for each, - for a day off and ? for one that is not known. */
export function setLastDays(ward: Ward, nurse: string, row: string): void {
  for (const [offset, letter] of row.split('').entries()) {
    if (letter !== '?') setDays(ward, nurse, [offset - row.length + 1], { code: letter === '-' ? DAY_OFF : letter })
  }
}
