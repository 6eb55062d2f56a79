// Each nurse's fair share of the nights, weekends, holidays or hours, with what the past adds or takes off.
import { OFF, UNKNOWN, type Value } from '../../problem/values'
import { sum } from '../../ward/arithmetic'
import { daysFrom } from '../../ward/calendar'
import { cellAt } from '../../ward/cells'
import { WORK } from '../../ward/days'
import type { RuleScope } from '../kind'
import { isOwnDay, type PeriodIndex, type StaffMember } from '../period-index'
import { settledCells, type CellReader } from './attendance'
import { occasionsOf, type Burden, type Occasion } from './burdens'
import { coverNeed } from './cover-need'
import { DUST, accountsOf, attendanceAt, divide, sizesIn, workedOf, type Sizes } from './dividing'
import { earlierPeriods } from './past'
import { staffTermsOn } from './staff-terms'

/** In the units of the burden's windows. Hours are those of shifts alone. */
export interface Share {
  /** What the nurse is to work in the period, not yet rounded. The two differ only after a sick call. */
  readonly least: number
  readonly most: number
  /** What the nurse worked in the past year above a fair part; below 0 when it was less. */
  readonly surplus: number
}

/** What one rule shares among whom. */
interface Sharing {
  readonly periodIndex: PeriodIndex
  readonly burden: Burden
  /** Whether the rule binds the nurse on a day of the period, or would have on an earlier one. */
  readonly isAmong: (member: StaffMember, day: number) => boolean
  readonly occasions: readonly Occasion[]
  readonly sizesAt: Sizes
}

/** The shares of those of a rule's nurses who have one, by the index's own members. */
export function sharesOf(
  { periodIndex, members, appliesOn }: Pick<RuleScope, 'periodIndex' | 'members' | 'appliesOn'>,
  burden: Burden,
): ReadonlyMap<StaffMember, Share> {
  const period = { first: 0, last: periodIndex.days - 1 }
  const settled = settledCells(periodIndex)
  const runs = periodIndex.members.map(({ index }) => members.filter((run) => run.index === index))
  const isAmong = (member: StaffMember, day: number): boolean =>
    day < 0 ? (appliesOn?.(member, day) ?? true) : runs[member.index].some((run) => isOwnDay(run, day))
  const occasions = occasionsOf(periodIndex, burden, period.first, period.last)
  const sharing = { periodIndex, burden, isAmong, occasions, sizesAt: sizesIn(periodIndex, burden, period, settled) }
  const shares = sharesBy(sharing, settled)
  return burden === 'hours' ? shares : allowingForSickCalls(sharing, shares)
}

function sharesBy(sharing: Sharing, read: CellReader): Map<StaffMember, Share> {
  const { periodIndex, burden, isAmong, occasions } = sharing
  const parts = occasions.map((occasion) => partsOf(sharing, occasion, read))
  const totalOf = (table: readonly number[][], { index }: StaffMember): number => sum(table.map((row) => row[index]))
  const bearers = periodIndex.members.filter((member) => totalOf(parts, member) > DUST)
  const poolsOn = (day: number): StaffMember[][] => [bearers.filter((member) => isAmong(member, day))]
  const past = accountsOf(periodIndex, burden, poolsOn, earlierPeriods(periodIndex), (member, day) =>
    member.outside(day),
  )
  const surpluses = periodIndex.members.map((member) => (past.get(member)?.worked ?? 0) - (past.get(member)?.due ?? 0))
  // Two versions of a rule in one period must not each make up the whole.
  const toMakeUp = (member: StaffMember): number => {
    const days = daysFrom(member.first, member.last)
    return (surpluses[member.index] * days.filter((day) => isAmong(member, day)).length) / (days.length || 1)
  }
  // A large debt is paid off over several periods, so that no one gets a whole month of nights.
  const limit = burden === 'hours' ? 0.1 : 1
  const rates = periodIndex.members.map((member) =>
    Math.max(-limit, Math.min(limit, -toMakeUp(member) / (totalOf(parts, member) || 1))),
  )
  const moved = parts.map((row, one) => movedBy(row, rates, occasions[one].cap))
  return new Map(
    bearers.map((member) => {
      const target = totalOf(moved, member)
      return [member, { least: target, most: target, surplus: surpluses[member.index] }]
    }),
  )
}

/** By nurse, and 0 for those outside the rule. */
function partsOf({ periodIndex, burden, isAmong, sizesAt }: Sharing, occasion: Occasion, read: CellReader): number[] {
  const [day] = occasion.days
  const there = attendanceAt(periodIndex, occasion, read)
  const wardSizes = sizesAt(occasion, read)
  const poolSizes = wardSizes.map((size, index) => (isAmong(periodIndex.members[index], day) ? size : 0))
  const isPooled = ({ index }: StaffMember): boolean => poolSizes[index] > 0
  const readPresent: CellReader = (member, on) => (there[member.index] ? read(member, on) : UNKNOWN)
  const needOf = (isCounted: (member: StaffMember) => boolean, enough?: number): number =>
    coverNeed(periodIndex, occasion, readPresent, isCounted, enough)

  const [need, cap] = [needOf(() => true), occasion.cap]
  const permanent = burden === 'nights' ? staffTermsOn(periodIndex, day).nurses : []
  const left = Math.max(
    0,
    need - sum(permanent.map(({ permanentNights = 0 }, index) => permanentNights * there[index])),
  )
  const pooled = sum(divide(left, wardSizes, cap).filter((_, index) => poolSizes[index] > 0))
  const cut = Math.min(pooled, need - needOf((member) => !isPooled(member), need - pooled))
  return divide(Math.max(cut, needOf(isPooled, cut)), poolSizes, cap)
}

/** Each part changed by its rate, as far as the changes of one occasion cancel out, so that a roster can still meet them. */
function movedBy(parts: readonly number[], rates: readonly number[], cap: number): number[] {
  const moves = parts.map((part, index) => Math.min(cap - part, part * rates[index]))
  const [rises, cuts] = [1, -1].map((sign) => sum(moves.map((move) => Math.max(0, sign * move))))
  const scaled = (move: number): number => move && (move * Math.min(rises, cuts)) / (move > 0 ? rises : cuts)
  return parts.map((part, index) => part + scaled(moves[index]))
}

/** A roster that was even before a sick call stays even when only the lost shifts are given to others. */
function allowingForSickCalls(sharing: Sharing, shares: Map<StaffMember, Share>): Map<StaffMember, Share> {
  const { periodIndex, isAmong, occasions, sizesAt } = sharing
  const { ward, members, dates } = periodIndex
  const settled = settledCells(periodIndex)
  const replaced = ({ nurse, first, last }: StaffMember, day: number): Value | undefined => {
    const { insteadOf } = cellAt(ward, nurse.id, dates[day])
    return insteadOf === undefined || day < first || day > last ? undefined : periodIndex.valueOf(insteadOf)
  }
  const sick = new Set(
    members.filter((member) =>
      daysFrom(member.first, member.last).some((day) => periodIndex.set([WORK]).has[replaced(member, day) ?? OFF]),
    ),
  )
  if (sick.size === 0) return shares
  const asPlanned: CellReader = (member, day) =>
    sick.has(member) && replaced(member, day) !== undefined ? OFF : settled(member, day)
  const planned = sharesBy(sharing, asPlanned)
  const [lost, added] = [members.map(() => 0), members.map(() => 0)]
  for (const occasion of occasions) {
    const isBound = members.map((member) => isAmong(member, occasion.days[0]))
    const lostNow = members.map((member) =>
      sick.has(member) ? workedOf(occasion, (day) => replaced(member, day) ?? OFF) : 0,
    )
    const sizesThere = sizesAt(occasion, settled).map((size, index) => (isBound[index] ? size : 0))
    for (const [index, part] of divide(sum(lostNow), sizesThere, 1).entries()) {
      lost[index] += isBound[index] ? lostNow[index] : 0
      added[index] += part
    }
  }
  return new Map(
    Array.from(shares, ([member, share]) => {
      const target = planned.get(member)?.most ?? 0
      const least = Math.min(share.least, target - lost[member.index])
      return [member, { ...share, least, most: Math.max(share.most, target + added[member.index]) }]
    }),
  )
}
