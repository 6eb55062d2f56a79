// "What is divided" in docs/rules.md, by trying every way to staff a day.
import type { Shift, Ward } from '../../ward/schema'
import { needOn } from './cover'
import { isInUse } from './dates'
import { forLeast, forMost, partsOf, type Part } from './parts'
import type { Row } from './row'
import { daysFrom, onTheClock, sum } from './time'
import { countsAs, isOneOf, nightOf } from './words'

/** The shift of each nurse who works. */
export type Staffing = { row: Row; shift: Shift }[]

interface Demand {
  group?: string
  codes: string[]
  least: number
  most: number
}

export const handedOut = (ward: Ward, day: number): Shift[] =>
  ward.shifts.filter(
    (shift) => shift.kind === 'shift' && !shift.byHand && !nightOf(ward, shift.code) && isInUse(ward, shift, day),
  )

export const openTo = (row: Row, day: number): Shift[] =>
  handedOut(row.ward, day).filter(({ code }) => !isOneOf(row.ward, code, row.on(day).cannotWork ?? []))

function demandsOn(ward: Ward, day: number): Demand[] {
  return ward.cover.flatMap((line) =>
    daysFrom(day - 1, day + 1).flatMap((date) => {
      const { least = 0, preferred = 0, most = Infinity } = needOn(ward, line, date)
      const demand = { group: line.group, least: Math.max(least, preferred), most }
      const { counts } = line
      if ('shifts' in counts) {
        const codes = ward.shifts.map(({ code }) => code).filter((code) => countsAs(ward, code, counts.shifts))
        return date === day ? [{ ...demand, codes }] : []
      }
      const parts = partsOf(ward, date, onTheClock(counts.during))
      const isOfDay = (part: Part): boolean => Math.max(...part.map((slot) => slot.day)) === day
      const codesOf = (part: Part): string[] => part.filter((slot) => slot.day === day).map(({ code }) => code)
      return [
        ...forLeast(parts)
          .filter(isOfDay)
          .map((part) => ({ ...demand, codes: codesOf(part), most: Infinity })),
        ...forMost(parts)
          .filter(isOfDay)
          .map((part) => ({ ...demand, codes: codesOf(part), least: 0 })),
      ]
    }),
  )
}

/** The ways that pass no most and leave the fewest places empty. */
export function bestStaffings(ward: Ward, there: Row[], day: number): Staffing[] {
  const demands = demandsOn(ward, day)
  const emptyPlaces = (staffing: Staffing): number =>
    sum(
      demands.map(({ group, codes, least, most }) => {
        const on = staffing.filter(({ row, shift }) => codes.includes(shift.code) && row.isIn(group, day)).length
        return on > most ? Infinity : Math.max(0, least - on)
      }),
    )
  let all: Staffing[] = [[]]
  for (const row of there) {
    const shifts = openTo(row, day)
    all = all.flatMap((staffing) => [staffing, ...shifts.map((shift) => [...staffing, { row, shift }])])
  }
  const empty = all.map(emptyPlaces)
  const fewest = Math.min(...empty)
  return all.filter((_, place) => empty[place] === fewest)
}
