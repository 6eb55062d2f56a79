// What holds a nurse to a rotation, where it is more than a start.
import { msg } from '@lingui/core/macro'
import { capitalised } from '../messages/message'
import type { RowLimit, Window } from '../problem/limits'
import type { PeriodIndex, StaffMember } from '../rules/period-index'
import { dayText } from '../rules/phrases'
import { at, ban } from '../rules/windows'
import { absencesAsked, cellAt } from '../ward/cells'
import { DAY_OFF, findShift, isHandedOut } from '../ward/days'
import { dueCodes, rotationOf } from '../ward/rotations'
import type { Ward } from '../ward/schema'

export const ROTATION_RULE = '@rotation'

/** For each day that departs from a preferred rotation: half a wish, so that a wish is worth a day's departure. */
export const DEPARTURE_WEIGHT = 10

export function isBound(ward: Ward, nurseId: string): boolean {
  return (rotationOf(ward, nurseId)?.binds ?? 'start') !== 'start'
}

export function rotationLimits(periodIndex: PeriodIndex, { nurse }: StaffMember): RowLimit[] {
  const { ward } = periodIndex
  if (!isBound(ward, nurse.id)) return []
  const isFirm = rotationOf(ward, nurse.id)?.binds === 'firm'
  // The solver could not bring any other code into a cell.
  const open = new Set([DAY_OFF, ...ward.shifts.filter(isHandedOut).map(({ code }) => code)])
  const due = dueCodes(ward, nurse)
  const leaveOn = (day: number): string[] =>
    due[day] === undefined ? [] : absencesAsked(ward, cellAt(ward, nurse.id, periodIndex.dates[day]))
  const isWhole = (head: number): boolean => {
    const tail = findShift(ward.shifts, due[head])?.tail
    return tail !== undefined && tail === due[head + 1]
  }

  /** Leave that is granted is no departure, and on one cell of a shift that takes two it frees the other. */
  function departure(day: number, code: string): Window {
    const other = periodIndex.setBut([code, ...leaveOn(day)])
    if (isWhole(day - 1) && leaveOn(day - 1).length > 0)
      return at(day - 1, [periodIndex.setBut(leaveOn(day - 1)), other])
    if (isWhole(day) && leaveOn(day + 1).length > 0) return at(day, [other, periodIndex.setBut(leaveOn(day + 1))])
    return at(day, [other])
  }

  return due.flatMap((code, day) => {
    if (code === undefined || !open.has(code) || cellAt(ward, nurse.id, periodIndex.dates[day]).locked) return []
    const limit = ban([departure(day, code)], isFirm ? 'must' : DEPARTURE_WEIGHT, ({ valueOn }) => {
      const [found, wanted] = [periodIndex.textOf(valueOn(day)), dayText(ward, [code])]
      return { text: capitalised(msg`${found}; the rotation has ${wanted}.`), days: [day] }
    })
    return [{ rule: ROTATION_RULE, ...limit }]
  })
}
