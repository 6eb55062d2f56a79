// What binds a nurse without being a rule: her requests, her locks, her rotation, and the shifts that she cannot work.
import type { RowLimit } from '../problem/limits'
import type { ValueSet } from '../problem/values'
import type { Member, PeriodIndex } from '../rules/period-index'
import { anywhere, ban } from '../rules/windows'
import { dayWords } from '../rules/words'
import { absencesAsked, cellAt } from '../ward/cells'
import { DAY_OFF, FREE, isHandedOut, nameOf } from '../ward/days'
import type { Request, Ward } from '../ward/schema'
import { requestLimits } from './request-limits'
import { ROTATION_RULE, rotationLimits } from './rotation-limits'

/** The ids that these limits give in place of a rule's, with their names. */
export const BUILT_IN_RULES = {
  '@requests': 'Requests',
  '@cannot-work': 'Shifts she cannot work',
  '@two-cells': 'Shifts that take two cells',
  [ROTATION_RULE]: 'Rotations',
  '@fixed': 'Fixed cells',
} as const

export function askedWords(ward: Ward, days: Request['days']): string {
  const dayOff = days.length === 1 && (days[0] === FREE || days[0] === DAY_OFF)
  return dayOff ? 'the day off' : dayWords(ward, days)
}

export function requestWords(ward: Ward, { wants, days, weight }: Request): string {
  const what = askedWords(ward, days)
  if (weight === 'must') return wants === 'this' ? `Was promised ${what}.` : `Was promised not to have ${what}.`
  return wants === 'this' ? `Asked for ${what}.` : `Asked not to have ${what}.`
}

export function nurseLimits(periodIndex: PeriodIndex, member: Member): RowLimit[] {
  return [
    ...requestLimits(periodIndex, member, (request) => requestWords(periodIndex.ward, request)),
    ...[cannotWorkLimits, twoCellLimits, rotationLimits].flatMap((limitsOf) => limitsOf(periodIndex, member)),
  ]
}

/** For each day of the period, what the solver may put there. */
export function choicesOf(periodIndex: PeriodIndex, member: Member): ValueSet[] {
  const usual = handedOut(periodIndex)
  return periodIndex.dates.map((date, day) => {
    if (day < member.first || day > member.last) return periodIndex.set([DAY_OFF])
    const cell = cellAt(periodIndex.ward, member.nurse.id, date)
    const { code = DAY_OFF } = cell
    const open = cell.requests ? openChoices(periodIndex, member, day) : usual
    // Leave that she entered stays even when unlocked: the solver could not bring it back.
    return cell.locked || !open.has[periodIndex.valueOf(code)] ? periodIndex.set([code]) : open
  })
}

/** What it may put in a cell that holds nothing fixed. */
export function openChoices(periodIndex: PeriodIndex, { nurse }: Member, day: number): ValueSet {
  return handedOut(
    periodIndex,
    absencesAsked(periodIndex.ward, cellAt(periodIndex.ward, nurse.id, periodIndex.dates[day])),
  )
}

function handedOut(periodIndex: PeriodIndex, absences: readonly string[] = []): ValueSet {
  const shifts = periodIndex.ward.shifts.filter(isHandedOut)
  return periodIndex.set([DAY_OFF, ...shifts.map(({ code }) => code), ...absences])
}

function cannotWorkLimits(periodIndex: PeriodIndex, member: Member): RowLimit[] {
  const { cannotWork = [] } = member.nurse
  if (cannotWork.length === 0) return []
  const limit = ban([anywhere(member, [periodIndex.set(cannotWork)])], 'must', ({ days, valueOn }) => ({
    text: `She cannot work ${periodIndex.wordsFor(valueOn(days[0]))}.`,
  }))
  return [{ rule: '@cannot-work', ...limit }]
}

function twoCellLimits(periodIndex: PeriodIndex, member: Member): RowLimit[] {
  const { shifts } = periodIndex.ward
  return shifts.flatMap((shift) => {
    const { code, tail } = shift
    if (tail === undefined) return []
    const heads = shifts.filter((other) => other.tail === tail).map((other) => other.code)
    const windows = [anywhere(member, [periodIndex.set([code]), periodIndex.setBut([tail])])]
    if (heads[0] === code) windows.push(anywhere(member, [periodIndex.setBut(heads), periodIndex.set([tail])]))
    const text = `${nameOf(shift)} takes two cells, and one of them is missing.`
    return [{ rule: '@two-cells', ...ban(windows, 'must', () => ({ text })) }]
  })
}
