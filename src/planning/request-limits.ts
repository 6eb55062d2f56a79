// A nurse's requests as limits.
import { msg } from '@lingui/core/macro'
import type { Explanation, RowLimit, Window } from '../problem/limits'
import { orUnknown, type Value, type ValueSet } from '../problem/values'
import type { RowDraft } from '../rules/kind'
import { isOwnDay, type PeriodIndex, type StaffMember } from '../rules/period-index'
import { requestText } from '../rules/phrases'
import { at, ban, eachDay, repeated } from '../rules/windows'
import { daysFrom } from '../ward/calendar'
import { asksForFreeDay, cellAt, isGranted, isOnStaff } from '../ward/cells'
import { ANY_DAY, DAY_OFF } from '../ward/days'
import type { Cell, Request } from '../ward/schema'
import { asksForAbsence, stretchOf } from '../ward/stretches'

export function requestLimits(periodIndex: PeriodIndex, member: StaffMember): RowLimit[] {
  const limits = daysFrom(member.first, member.last).flatMap((day) =>
    requestsOn(periodIndex, member, day).flatMap((request) => limitsOf(periodIndex, member, request, day)),
  )
  return [...limits, ...dayAfterLimits(periodIndex, member)].map((limit) => ({ rule: '@requests', ...limit }))
}

function requestsOn(periodIndex: PeriodIndex, { nurse }: StaffMember, day: number): Request[] {
  return cellAt(periodIndex.ward, nurse.id, periodIndex.dateOf(day)).requests ?? []
}

/** A stretch has its limits on its first day. */
function limitsOf(periodIndex: PeriodIndex, member: StaffMember, request: Request, day: number): RowDraft[] {
  const { ward } = periodIndex
  const { weight } = request
  const days = stretchOf(ward, { nurse: member.nurse.id, date: periodIndex.dates[day] }, request)
    .map((date) => periodIndex.dayOf(date))
    .filter((other) => isOwnDay(member, other))
  if (day !== days[0]) return []
  const last = day + days.length - 1
  const [granted, refused] = answersTo(periodIndex, request)
  const nights = days.flatMap((other) =>
    nightsAgainst(periodIndex, request, other).map((night) => at(other - 1, [night, granted])),
  )
  const windows = [eachDay(day, last, refused), ...nights]
  const explain: RowDraft['explain'] = ({ valueOn }) => {
    const isKept = days.every((other) => granted.has[valueOn(other)])
    return isKept
      ? nightBefore(periodIndex, request, valueOn(day - 1), [day - 1, ...days])
      : { text: requestText(ward, request), days }
  }
  if (days.length === 1 || weight === 'must') return [{ ...ban(windows, weight, explain), requestDay: day }]
  // Leave can be withheld, so a must keeps it whole and each day has its cost. A day off cannot be.
  return asksForAbsence(ward, request)
    ? [ban(windows, weight, explain), allOrNone(periodIndex, member, request, days)]
    : [{ windows, most: { amount: 0, weight: weight * days.length, charge: 'once' }, explain }]
}

/** The period's last night must not run into a free day that is asked for in the next. */
function dayAfterLimits(periodIndex: PeriodIndex, member: StaffMember): RowDraft[] {
  const { last } = member
  if (member.first > last || !isOnStaff(member.nurse, periodIndex.dateOf(last + 1))) return []
  return requestsOn(periodIndex, member, last + 1).flatMap((request) =>
    nightsAgainst(periodIndex, request, last + 1).map((night) => ({
      requestDay: last + 1,
      ...ban([at(last, [night, orUnknown(answersTo(periodIndex, request)[0])])], request.weight, ({ valueOn }) =>
        nightBefore(periodIndex, request, valueOn(last), [last, last + 1]),
      ),
    })),
  )
}

function answersTo(periodIndex: PeriodIndex, { wants, days }: Request): [granted: ValueSet, refused: ValueSet] {
  const [named, others] = [periodIndex.set(days), periodIndex.setBut(days)]
  return wants === 'this' ? [named, others] : [others, named]
}

/** The values that refuse it from the day before, if there are any. */
function nightsAgainst(periodIndex: PeriodIndex, request: Request, day: number): ValueSet[] {
  const nights = periodIndex.intoNextDay(day - 1)
  return nights.members.length > 0 && asksForFreeDay(periodIndex.ward, request) ? [nights] : []
}

function nightBefore(periodIndex: PeriodIndex, request: Request, night: Value, days: number[]): Explanation {
  const [asked, shift] = [requestText(periodIndex.ward, request), periodIndex.textOf(night)]
  return { text: msg`${asked} ${shift} runs into that day.`, days }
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
