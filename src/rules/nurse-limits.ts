// What binds a nurse without being a rule: her requests, her locks, her rotation, and the shifts that she cannot work.
import type { RowLimit } from '../problem/limits'
import type { ValueSet } from '../problem/values'
import { absencesAsked, cellAt } from '../ward/cells'
import { DAY_OFF, FREE, isHandedOut, nameOf } from '../ward/days'
import type { Request, Ward } from '../ward/schema'
import type { Frame, Member } from './frame'
import { requestLimits } from './request-limits'
import { ROTATION_RULE, rotationLimits } from './rotation-limits'
import { anywhere, ban } from './windows'
import { dayWords } from './words'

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

export function nurseLimits(frame: Frame, member: Member): RowLimit[] {
  return [
    ...requestLimits(frame, member, (request) => requestWords(frame.ward, request)),
    ...[cannotWorkLimits, twoCellLimits, rotationLimits].flatMap((limitsOf) => limitsOf(frame, member)),
  ]
}

/** For each day of the period, what the solver may put there. */
export function choicesOf(frame: Frame, member: Member): ValueSet[] {
  const usual = handedOut(frame)
  return frame.dates.map((date, day) => {
    if (day < member.first || day > member.last) return frame.set([DAY_OFF])
    const cell = cellAt(frame.ward, member.nurse.id, date)
    const { code = DAY_OFF } = cell
    const open = cell.requests ? openChoices(frame, member, day) : usual
    // Leave that she entered stays even when unlocked: the solver could not bring it back.
    return cell.locked || !open.has[frame.valueOf(code)] ? frame.set([code]) : open
  })
}

/** What it may put in a cell that holds nothing fixed. */
export function openChoices(frame: Frame, { nurse }: Member, day: number): ValueSet {
  return handedOut(frame, absencesAsked(frame.ward, cellAt(frame.ward, nurse.id, frame.dates[day])))
}

function handedOut(frame: Frame, absences: readonly string[] = []): ValueSet {
  const shifts = frame.ward.shifts.filter(isHandedOut)
  return frame.set([DAY_OFF, ...shifts.map(({ code }) => code), ...absences])
}

function cannotWorkLimits(frame: Frame, member: Member): RowLimit[] {
  const { cannotWork = [] } = member.nurse
  if (cannotWork.length === 0) return []
  const limit = ban([anywhere(member, [frame.set(cannotWork)])], 'must', ({ days, valueOn }) => ({
    text: `She cannot work ${frame.wordsFor(valueOn(days[0]))}.`,
  }))
  return [{ rule: '@cannot-work', ...limit }]
}

function twoCellLimits(frame: Frame, member: Member): RowLimit[] {
  const { shifts } = frame.ward
  return shifts.flatMap((shift) => {
    const { code, tail } = shift
    if (tail === undefined) return []
    const heads = shifts.filter((other) => other.tail === tail).map((other) => other.code)
    const windows = [anywhere(member, [frame.set([code]), frame.setBut([tail])])]
    if (heads[0] === code) windows.push(anywhere(member, [frame.setBut(heads), frame.set([tail])]))
    const text = `${nameOf(shift)} takes two cells, and one of them is missing.`
    return [{ rule: '@two-cells', ...ban(windows, 'must', () => ({ text })) }]
  })
}
