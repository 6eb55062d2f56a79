// What binds a nurse without being a rule: requests, locks, a rotation, and the shifts that the nurse cannot work.
import { msg } from '@lingui/core/macro'
import type { RowLimit } from '../problem/limits'
import { without, type ValueSet } from '../problem/values'
import { isKnown, type PeriodIndex, type StaffMember } from '../rules/period-index'
import { anywhere, ban, eachDay } from '../rules/windows'
import { daysFrom } from '../ward/calendar'
import { absencesAsked, cellAt } from '../ward/cells'
import { DAY_OFF, isHandedOut, isTail, nameOf } from '../ward/days'
import type { Days, Shift } from '../ward/schema'
import { requestLimits } from './request-limits'
import { rotationLimits } from './rotation-limits'

export function nurseLimits(periodIndex: PeriodIndex, member: StaffMember): RowLimit[] {
  const sources = [requestLimits, cannotWorkLimits, twoCellLimits, rotationLimits]
  return sources.flatMap((limitsOf) => limitsOf(periodIndex, member))
}

/** For each day of the period, what the solver may put there. */
export function choicesOf(periodIndex: PeriodIndex, member: StaffMember): ValueSet[] {
  return periodIndex.dates.map((date, day) => {
    if (day < member.first || day > member.last) return periodIndex.set([DAY_OFF])
    const cell = cellAt(periodIndex.ward, member.nurse.id, date)
    const { code = DAY_OFF } = cell
    const open =
      cell.requests || day === member.first ? openChoices(periodIndex, member, day) : handedOut(periodIndex, day)
    // Leave that the planner entered stays even when unlocked: the solver could not bring it back.
    return cell.locked || cell.times || !open.has[periodIndex.valueOf(code)] ? periodIndex.set([code]) : open
  })
}

/** What it may put in a cell that holds nothing fixed. */
export function openChoices(periodIndex: PeriodIndex, member: StaffMember, day: number): ValueSet {
  const { ward, dates } = periodIndex
  const open = handedOut(periodIndex, day, absencesAsked(ward, cellAt(ward, member.nurse.id, dates[day])))
  // After an unknown day, the end of a night would be handed out without its night.
  const before = cellAt(ward, member.nurse.id, periodIndex.dateOf(day - 1))
  if (day > member.first || (isKnown(member, day - 1) && before.code !== undefined)) return open
  return without(open, periodIndex.set(ward.shifts.flatMap(({ tail }) => tail ?? [])))
}

function handedOut(periodIndex: PeriodIndex, day: number, absences: readonly string[] = []): ValueSet {
  const { shifts } = periodIndex.ward
  const isInUse = ({ code }: Shift): boolean => periodIndex.isInUse(periodIndex.valueOf(code), day)
  const usual = periodIndex.cached(`handed out ${periodIndex.eraOf(day)}`, () => {
    // A night that was begun on a shift's last day of use must still end.
    const codes = shifts.filter((shift) => isHandedOut(shift) && (isInUse(shift) || isTail(shifts, shift.code)))
    return periodIndex.set([DAY_OFF, ...codes.map(({ code }) => code)])
  })
  return absences.length > 0
    ? periodIndex.set([...usual.members.map((value) => periodIndex.codeOf(value)), ...absences])
    : usual
}

function cannotWorkLimits(periodIndex: PeriodIndex, member: StaffMember): RowLimit[] {
  const barredOn = (day: number): Days => periodIndex.termsOn(member, day).cannotWork ?? []
  const starts = daysFrom(member.first, member.last).filter(
    (day) => day === member.first || barredOn(day).join() !== barredOn(day - 1).join(),
  )
  const windows = starts.flatMap((from, at) =>
    barredOn(from).length > 0
      ? eachDay(from, (starts[at + 1] ?? member.last + 1) - 1, periodIndex.set(barredOn(from)))
      : [],
  )
  if (windows.length === 0) return []
  const limit = ban(windows, 'must', ({ days, valueOn }) => ({
    text: msg`Cannot work ${{ shift: periodIndex.textOf(valueOn(days[0])) }}.`,
  }))
  return [{ rule: '@cannot-work', ...limit }]
}

function twoCellLimits(periodIndex: PeriodIndex, member: StaffMember): RowLimit[] {
  const { shifts } = periodIndex.ward
  return shifts.flatMap((shift) => {
    const { code, tail } = shift
    if (tail === undefined) return []
    const heads = shifts.filter((other) => other.tail === tail).map((other) => other.code)
    const windows = [anywhere(member, [periodIndex.set([code]), periodIndex.setBut([tail])])]
    if (heads[0] === code) windows.push(anywhere(member, [periodIndex.setBut(heads), periodIndex.set([tail])]))
    const text = msg`${{ shift: nameOf(shift) }} takes two cells, and one of them is missing.`
    return [{ rule: '@two-cells', ...ban(windows, 'must', () => ({ text })) }]
  })
}
