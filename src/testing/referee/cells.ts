// "What binds without being a rule" in docs/rules.md.
import type { Request, Ward } from '../../ward/schema'
import type { Row } from './row'
import { dateOf } from './time'
import { codesIn, isOneOf, shiftOf } from './words'

/** Whether only that kind of day grants the request. */
function asksFor(ward: Ward, { wants, days }: Request, word: string): boolean {
  const granting = codesIn(ward, ['@any']).filter((code) => isOneOf(ward, code, days) === (wants === 'this'))
  return granting.every((code) => isOneOf(ward, code, [word]))
}

function goesOn(row: Row, request: Request, day: number): boolean {
  return (
    row.touches(day) && (row.cell(day)?.requests ?? []).some((each) => JSON.stringify(each) === JSON.stringify(request))
  )
}

/** A request once for each day on which it is refused. */
export function refusedRequests(row: Row): Request[] {
  const { ward } = row
  const requestsOn = (day: number): Request[] => row.cell(day)?.requests ?? []
  const cellRefuses = ({ wants, days }: Request, day: number): boolean =>
    row.isKnown(day) && row.is(day, days) !== (wants === 'this')
  const isRunInto = (request: Request, day: number): boolean =>
    (request.wants === 'this' ? asksFor(ward, request, '@free') : request.days.includes('@work')) && row.isRunInto(day)

  function stretchOf(request: Request, day: number): number[] {
    if (!request.whole || request.weight === 'must' || asksFor(ward, request, '@leave')) return [day]
    const days = [day]
    for (let next = day - 1; goesOn(row, request, next); next--) days.push(next)
    for (let next = day + 1; goesOn(row, request, next); next++) days.push(next)
    return days
  }

  const dayAfter = Math.max(...row.wholePeriod) + 1
  return [
    ...row.period.flatMap((day) =>
      requestsOn(day).filter((request) =>
        stretchOf(request, day).some((each) => cellRefuses(request, each) || isRunInto(request, each)),
      ),
    ),
    ...requestsOn(dayAfter).filter((request) => isRunInto(request, dayAfter) && !cellRefuses(request, dayAfter)),
  ]
}

/** Each day of a wish for leave that is given while the next is not, or the other way round. */
export function dividedLeave(row: Row): number[] {
  return row.period.flatMap((day) =>
    (row.cell(day)?.requests ?? [])
      .filter((request) => request.whole && request.weight !== 'must' && asksFor(row.ward, request, '@leave'))
      .filter((request) => goesOn(row, request, day + 1) && row.is(day, request.days) !== row.is(day + 1, request.days))
      .map(() => day),
  )
}

export function barredDays(row: Row): number[] {
  return row.period.filter((day) => row.is(day, row.on(day).cannotWork ?? []))
}

/** The days of the period that hold a shift although the nurse is not on the staff. */
export function daysOffTheStaff(row: Row): number[] {
  return row.wholePeriod.filter(
    (day) =>
      !row.isOnStaff(day) && shiftOf(row.ward, row.ward.cells[row.nurse.id]?.[dateOf(day)]?.code)?.kind === 'shift',
  )
}

/** For each cell of a night that stands without the other, the first of the two days. */
export function halfNights(row: Row): number[] {
  const lacksSecond = (day: number): boolean =>
    row.shift(day)?.tail !== undefined && row.isKnown(day + 1) && row.code(day + 1) !== row.shift(day)?.tail
  const lacksFirst = (day: number): boolean => row.isSecondCell(day + 1) && row.shift(day)?.tail !== row.code(day + 1)
  return [...row.days.filter(lacksSecond), ...row.days.filter(lacksFirst)]
}
