// A nurse's requests as limits.
import type { RowLimit, Window } from '../problem/limits'
import { daysFrom } from '../ward/calendar'
import { cellAt } from '../ward/cells'
import { ANY_DAY } from '../ward/days'
import type { Request } from '../ward/schema'
import { asksForAbsence, stretchOf } from '../ward/stretches'
import type { Frame, Member } from './frame'
import type { RowDraft } from './kind'
import { at, ban, eachDay, repeated } from './windows'

/** `wordsOf` says what was asked. */
export function requestLimits(frame: Frame, member: Member, wordsOf: (request: Request) => string): RowLimit[] {
  const { nurse, first, last } = member
  const limits = daysFrom(first, last).flatMap((day) => {
    const cell = { nurse: nurse.id, date: frame.dates[day] }
    return (cellAt(frame.ward, nurse.id, cell.date).requests ?? []).flatMap((request): RowDraft[] => {
      const refused = request.wants === 'this' ? frame.setBut(request.days) : frame.set(request.days)
      const stretch = request.whole ? stretchOf(frame.ward, cell, request).map((date) => frame.dayOf(date)) : [day]
      const days = stretch.filter((other) => other >= first && other <= last)
      if (days.length === 1 || request.weight === 'must') {
        return [ban([at(day, [refused])], request.weight, () => ({ text: wordsOf(request) }))]
      }
      if (day !== days[0]) return []
      const wish: RowDraft = {
        windows: [eachDay(day, day + days.length - 1, refused)],
        most: { amount: 0, weight: request.weight * days.length, charge: 'once' },
        explain: () => ({ text: wordsOf(request), days }),
      }
      return asksForAbsence(frame.ward, request) ? [wish, allOrNone(frame, member, request, days)] : [wish]
    })
  })
  return limits.map((limit) => ({ rule: '@requests', ...limit }))
}

/** Leave counts towards hours, so the solver could gain by a part of it. Locked days are the planner's own decision. */
function allOrNone(frame: Frame, { nurse }: Member, request: Request, days: readonly number[]): RowDraft {
  const open = days.filter((day) => !cellAt(frame.ward, nurse.id, frame.dates[day]).locked)
  const [leave, other] = [frame.set(request.days), frame.setBut(request.days)]
  const windows = open.slice(1).flatMap((day, index): Window[] => {
    const between = repeated(frame.set([ANY_DAY]), day - open[index] - 1)
    return [at(open[index], [leave, ...between, other]), at(open[index], [other, ...between, leave])]
  })
  return ban(windows, 'must', () => ({ text: 'Leave that was asked for as a whole is granted only in part.', days }))
}
