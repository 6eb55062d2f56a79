// A sick call, the shifts that it leaves open, and how it is entered in the roster.
import { PlanCache } from '../../planning/plan-cache'
import type { CoverBreach } from '../../problem/scorer'
import { datesOf, isWithin, type IsoDate } from '../../ward/calendar'
import { cellAt, type CellRef } from '../../ward/cells'
import { findShift, isTail } from '../../ward/days'
import { isStaffed, shiftAt } from '../../ward/edits'
import { holdsOn } from '../../ward/on-date'
import { publishedOf } from '../../ward/published'
import type { Shift, Ward } from '../../ward/schema'
import { enterSpell, isSickness, withdrawSpell, type Spell } from '../../ward/sickness'
import { applyChanges, type ProposedChange } from '../fixes/changes'
import { limitsCounting, shortfalls } from './gap'

export interface LostShift {
  readonly date: IsoDate
  readonly code: string
}

export interface SickCall extends Spell {
  /** Days before it are past. The sickness is entered on them too, but no colleague's day changes. */
  readonly from?: IsoDate
  /** What the nurse was to work in the open period, on days that are not past. */
  readonly shifts: readonly LostShift[]
}

/** It is the same before and after the call has been entered, so the planner can come back to one that is half done. */
export function sickCallOf(ward: Ward, asked: Omit<SickCall, 'shifts'>, plans = new PlanCache()): SickCall {
  const { from = ward.period.start } = asked
  return {
    ...asked,
    shifts: lostShifts(ward, asked, plans).filter(({ date }) => date >= from && isWithin(ward.period, date)),
  }
}

/** On all its days, those that are past or in another period too. */
export function lostShifts(ward: Ward, { nurse, dates }: Spell, plans: PlanCache): LostShift[] {
  return datesOf(dates).flatMap((date) => {
    const shift = isStaffed(ward, { nurse, date }) ? shiftMeant(ward, { nurse, date }, plans) : undefined
    return shift && isDuty(ward, shift) ? [{ date, code: shift.code }] : []
  })
}

/** Enters the call, and with it the changes of a replacement or a repair. */
export function acceptSickCall(ward: Ward, call: Spell, changes: readonly ProposedChange[] = []): void {
  enterSpell(ward, call)
  applyChanges(ward, changes)
}

/** Gives a spell other dates or another code. Colleagues keep what they were given, since they have been told. */
export function correctSickCall(ward: Ward, entered: Required<Spell>, call: Spell): void {
  withdrawSpell(ward, entered, call.code === entered.code ? call.dates : undefined)
  enterSpell(ward, call)
}

function isDuty(ward: Ward, { kind, code }: Shift): boolean {
  return kind === 'shift' && !isTail(ward.shifts, code)
}

/**
 * Sickness that was typed or imported does not say what it replaced. It is taken for a shift that lacks a nurse that
 * day, since the published one may have been swapped away.
 */
function shiftMeant(ward: Ward, cell: CellRef, plans: PlanCache): Shift | undefined {
  const { nurse, date } = cell
  const [held, { insteadOf }] = [shiftAt(ward, cell), cellAt(ward, nurse, date)]
  if (held?.kind !== 'absence') return held
  if (insteadOf !== undefined) return findShift(ward.shifts, insteadOf)
  if (!isSickness(held) || !isWithin(ward.period, date)) return undefined
  const plan = plans.planOf(ward)
  const eased = new Map(
    ward.shifts
      .filter((shift) => isDuty(ward, shift) && holdsOn(shift, date))
      .map(
        (shift) => [shift, shortfalls(plan.roster, limitsCounting(plan, nurse, { date, code: shift.code }))] as const,
      ),
  )
  // Under cover by the clock, Early eases only a part of what the loss of a long day leaves short.
  const isOutdone = (own: readonly CoverBreach[]): boolean =>
    [...eased.values()].some(
      (other) => other.length > own.length && own.every(({ limit }) => other.some((one) => one.limit === limit)),
    )
  const short = [...eased].filter(([, own]) => own.length > 0)
  const code = publishedOf(ward)?.codeAt(nurse, date)
  const published = ward.shifts.find((shift) => shift.code === code)
  const likeliest = short.find(([shift]) => shift === published) ?? short.find(([, own]) => !isOutdone(own))
  return likeliest?.[0] ?? published
}
