// A nurse's requests as limits.
import { msg } from '@lingui/core/macro'
import type { RowLimit, Window } from '../problem/limits'
import type { RowDraft } from '../rules/kind'
import type { PeriodIndex, StaffMember } from '../rules/period-index'
import { requestText } from '../rules/phrases'
import { at, ban, eachDay, repeated } from '../rules/windows'
import { daysFrom } from '../ward/calendar'
import { cellAt, isGranted } from '../ward/cells'
import { ANY_DAY, DAY_OFF } from '../ward/days'
import type { Cell, Request } from '../ward/schema'
import { asksForAbsence, stretchOf } from '../ward/stretches'

export function requestLimits(periodIndex: PeriodIndex, member: StaffMember): RowLimit[] {
  const { nurse, first, last } = member
  const limits = daysFrom(first, last).flatMap((day) => {
    const cell = { nurse: nurse.id, date: periodIndex.dates[day] }
    return (cellAt(periodIndex.ward, nurse.id, cell.date).requests ?? []).flatMap((request): RowDraft[] => {
      const refused = request.wants === 'this' ? periodIndex.setBut(request.days) : periodIndex.set(request.days)
      const stretch = request.whole
        ? stretchOf(periodIndex.ward, cell, request).map((date) => periodIndex.dayOf(date))
        : [day]
      const days = stretch.filter((other) => other >= first && other <= last)
      if (days.length === 1 || request.weight === 'must') {
        return [ban([at(day, [refused])], request.weight, () => ({ text: requestText(periodIndex.ward, request) }))]
      }
      if (day !== days[0]) return []
      const windows = [eachDay(day, day + days.length - 1, refused)]
      const explain: RowDraft['explain'] = () => ({ text: requestText(periodIndex.ward, request), days })
      // Leave can be withheld, so a must keeps it whole and each day has its cost. A day off cannot be.
      return asksForAbsence(periodIndex.ward, request)
        ? [ban(windows, request.weight, explain), allOrNone(periodIndex, member, request, days)]
        : [{ windows, most: { amount: 0, weight: request.weight * days.length, charge: 'once' }, explain }]
    })
  })
  return limits.map((limit) => ({ rule: '@requests', ...limit }))
}

/** The open days go together. They go with the locked ones if those all refuse it; else the planner has divided it. */
function allOrNone(
  periodIndex: PeriodIndex,
  { nurse }: StaffMember,
  request: Request,
  days: readonly number[],
): RowDraft {
  const cellOn = (day: number): Cell => cellAt(periodIndex.ward, nurse.id, periodIndex.dates[day])
  const open = days.filter((day) => !cellOn(day).locked)
  const locked = days.map(cellOn).filter((cell) => cell.locked)
  const isRefused =
    locked.length > 0 && locked.every(({ code = DAY_OFF }) => !isGranted(periodIndex.ward, request, code))
  const [leave, other] = [periodIndex.set(request.days), periodIndex.setBut(request.days)]
  const windows = isRefused
    ? open.map((day) => at(day, [leave]))
    : open.slice(1).flatMap((day, index): Window[] => {
        const between = repeated(periodIndex.set([ANY_DAY]), day - open[index] - 1)
        return [at(open[index], [leave, ...between, other]), at(open[index], [other, ...between, leave])]
      })
  return ban(windows, 'must', () => ({ text: msg`Leave that was asked for as a whole is granted only in part.`, days }))
}
