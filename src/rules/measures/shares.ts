// Each nurse's fair share of the nights, weekends, holidays or hours, with what the past adds or takes off.
import { OFF, type Value } from '../../problem/values'
import { sum } from '../../ward/arithmetic'
import { daysFrom } from '../../ward/calendar'
import { cellAt } from '../../ward/cells'
import { WORK } from '../../ward/days'
import type { PeriodIndex, StaffMember } from '../period-index'
import { settledCells, type CellReader } from './attendance'
import { occasionsOf, type Burden, type Occasion } from './burdens'
import { coverNeed } from './cover-need'
import { DUST, accountsOf, attendanceAt, capOf, divide, permanentNights, sizesIn, workedOf } from './dividing'
import { earlierPeriods } from './past'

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
  readonly among: ReadonlySet<StaffMember>
  readonly occasions: readonly Occasion[]
  /** By nurse. */
  readonly sizes: readonly number[]
}

/** The shares of those `among` who have one. */
export function sharesOf(
  periodIndex: PeriodIndex,
  burden: Burden,
  among: readonly StaffMember[],
): ReadonlyMap<StaffMember, Share> {
  return periodIndex.cached(`shares of ${burden} among ${among.map(({ index }) => index).join()}`, () => {
    const period = { first: 0, last: periodIndex.days - 1 }
    const settled = settledCells(periodIndex)
    const occasions = occasionsOf(periodIndex, burden, period.first, period.last)
    const sizes = sizesIn(periodIndex, burden, period, settled)
    const sharing = { periodIndex, burden, among: new Set(among), occasions, sizes }
    const shares = sharesBy(sharing, settled)
    return burden === 'hours' ? shares : allowingForSickCalls(sharing, shares)
  })
}

function sharesBy(sharing: Sharing, read: CellReader): Map<StaffMember, Share> {
  const { periodIndex, burden, among, occasions } = sharing
  const parts = occasions.map((occasion) => partsOf(sharing, occasion, read))
  const totalOf = (table: readonly number[][], { index }: StaffMember): number => sum(table.map((row) => row[index]))
  const bearers = [...among].filter((member) => totalOf(parts, member) > DUST)
  const past = accountsOf(periodIndex, burden, bearers, earlierPeriods(periodIndex), (member, day) =>
    member.outside(day),
  )
  const surpluses = periodIndex.members.map((member) => (past.get(member)?.worked ?? 0) - (past.get(member)?.due ?? 0))
  // A large debt is paid off over several periods, so that no one gets a whole month of nights.
  const limit = burden === 'hours' ? 0.1 : 1
  const rates = periodIndex.members.map((member) =>
    Math.max(-limit, Math.min(limit, -surpluses[member.index] / (totalOf(parts, member) || 1))),
  )
  const moved = parts.map((row, one) => movedBy(row, rates, capOf(occasions[one])))
  return new Map(
    bearers.map((member) => {
      const target = totalOf(moved, member)
      return [member, { least: target, most: target, surplus: surpluses[member.index] }]
    }),
  )
}

/** By nurse, and 0 for those outside the rule. */
function partsOf({ periodIndex, burden, among, sizes }: Sharing, occasion: Occasion, read: CellReader): number[] {
  const there = attendanceAt(periodIndex, occasion, read)
  const wardSizes = sizes.map((size, index) => size * there[index])
  const poolSizes = wardSizes.map((size, index) => (among.has(periodIndex.members[index]) ? size : 0))
  const isPooled = ({ index }: StaffMember): boolean => poolSizes[index] > 0
  const needOf = (isCounted: (member: StaffMember) => boolean, enough?: number): number =>
    coverNeed(periodIndex, occasion, read, isCounted, enough)

  const [need, cap] = [needOf(() => true), capOf(occasion)]
  const permanent = burden === 'nights' ? [...permanentNights(periodIndex)] : []
  const left = Math.max(0, need - sum(permanent.map(([{ index }, nights]) => nights * there[index])))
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
  const { periodIndex, among, occasions, sizes } = sharing
  const { ward, members, dates } = periodIndex
  const settled = settledCells(periodIndex)
  const replaced = ({ nurse, first, last }: StaffMember, day: number): Value | undefined => {
    const { insteadOf } = cellAt(ward, nurse.id, dates[day])
    return insteadOf === undefined || day < first || day > last ? undefined : periodIndex.valueOf(insteadOf)
  }
  const sick = new Set(members.filter((member) =>
    daysFrom(member.first, member.last).some((day) => periodIndex.set([WORK]).has[replaced(member, day) ?? OFF]),
  ))
  if (sick.size === 0) return shares
  const asPlanned: CellReader = (member, day) =>
    sick.has(member) && replaced(member, day) !== undefined ? OFF : settled(member, day)
  const planned = sharesBy(sharing, asPlanned)
  const [lost, added] = [members.map(() => 0), members.map(() => 0)]
  for (const occasion of occasions) {
    const there = attendanceAt(periodIndex, occasion, settled)
    const lostNow = members.map((member) =>
      sick.has(member) ? workedOf(occasion, (day) => replaced(member, day) ?? OFF) : 0,
    )
    const sizesThere = members.map((member, index) => (among.has(member) ? sizes[index] * there[index] : 0))
    for (const [index, part] of divide(sum(lostNow), sizesThere, 1).entries()) {
      lost[index] += lostNow[index]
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
