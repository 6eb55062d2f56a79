// Who is on duty when: a stretch of the clock, divided into parts in each of which the same shifts are on the ward.
import type { CoverTerm } from '../../problem/limits'
import { UNKNOWN, valueSet, type Value, type ValueSet } from '../../problem/values'
import { daysFrom } from '../../ward/calendar'
import { isOnStaff } from '../../ward/cells'
import { DAY_MINUTES } from '../../ward/clock'
import type { Interval } from '../../ward/duties'
import { isOwnDay, type PeriodIndex, type StaffMember } from '../period-index'

/** Shifts that start `offset` days after the day in question. */
export interface OffsetShifts {
  readonly offset: number
  readonly values: ValueSet
}

export interface DayPart {
  readonly shifts: readonly OffsetShifts[]
  /** One of its shifts starts and ends later than another. */
  readonly isHandover?: boolean
  /** Where it is not the whole stretch. */
  readonly times?: Interval
}

/** Some nurses' cells, of which those outside the period have been read. */
export interface HeadCount {
  readonly terms: readonly CoverTerm[]
  /** The heads that cells outside the period give, and those that unknown days may yet give. */
  readonly known: number
  readonly doubt: number
}

/** A duty ends on its second day at the latest, and so does a stretch of the clock. */
const OFFSETS = [-1, 0, 1] as const

/** For each offset that has any, the shifts whose times, seen from `day`, pass the test. */
export function shiftsWhere(periodIndex: PeriodIndex, day: number, test: (times: Interval) => boolean): OffsetShifts[] {
  const passing = shiftsAround(periodIndex, day).filter(test)
  return OFFSETS.map((offset) => ({
    offset,
    values: valueSet(passing.flatMap((shift) => (shift.offset === offset ? shift.value : []))),
  })).filter(({ values }) => values.members.length > 0)
}

function shiftsAround(periodIndex: PeriodIndex, day: number): readonly (Interval & { offset: number; value: Value })[] {
  return periodIndex.cached(`shifts around ${eraAround(periodIndex, day)}`, () =>
    OFFSETS.flatMap((offset) =>
      daysFrom(1, periodIndex.ward.shifts.length).flatMap((value) => {
        const [times, moved] = [periodIndex.wardTimes(value, day + offset), offset * DAY_MINUTES]
        return times ? { offset, value, start: times.start + moved, end: times.end + moved } : []
      }),
    ),
  )
}

/** The same for days on and beside which the shifts have the same times. */
export function eraAround(periodIndex: PeriodIndex, day: number): string {
  return OFFSETS.map((offset) => periodIndex.eraOf(day + offset)).join()
}

/** In order. Of parts with the same shifts, the first stands for all. */
export function partsOf(periodIndex: PeriodIndex, day: number, { start, end }: Interval): readonly DayPart[] {
  return periodIndex.cached(`parts ${start} ${end} ${eraAround(periodIndex, day)}`, () => {
    const around = shiftsAround(periodIndex, day)
    const edges = around.flatMap((times) => [times.start, times.end])
    const cuts = [...new Set([start, end, ...edges.filter((at) => at > start && at < end)])].sort((a, b) => a - b)
    const parts = cuts.slice(1).map((to, at) => {
      const isOn = (times: Interval): boolean => times.start <= cuts[at] && times.end >= to
      const on = around.filter(isOn)
      return {
        shifts: shiftsWhere(periodIndex, day, isOn),
        isHandover: on.some((earlier) => on.some((later) => later.start > earlier.start && later.end > earlier.end)),
        ...(cuts.length > 2 && { times: { start: cuts[at], end: to } }),
      }
    })
    return parts.filter((part, at) => !parts.slice(0, at).some((other) => holds(part, other) && holds(other, part)))
  })
}

/** Whether it can be short while all the others are not. A part that no shift reaches excuses none. */
export function isThinnest(part: DayPart, parts: readonly DayPart[]): boolean {
  return !parts.some((other) => other !== part && other.shifts.length > 0 && holds(part, other))
}

/** Whether it can be over while all the others are not. The extra heads of a handover are not too many. */
export function isFullest(part: DayPart, parts: readonly DayPart[]): boolean {
  const held = parts.filter((one) => !one.isHandover || isThinnest(one, parts))
  return held.includes(part) && !held.some((other) => other !== part && holds(other, part))
}

function holds(wide: DayPart, narrow: DayPart): boolean {
  return narrow.shifts.every(({ offset, values }) =>
    wide.shifts.some((own) => own.offset === offset && values.members.every((value) => own.values.has[value])),
  )
}

export function isInPeriod({ days }: PeriodIndex, day: number): boolean {
  return day >= 0 && day < days
}

/** Counts some nurses on any day. Each counts only while on the staff. */
export class HeadCounter {
  private readonly byDay = new Map<number, readonly number[]>()
  /** Days with the same nurses have the very same list, which the solver then reads once. */
  private readonly lists = new Map<string, readonly number[]>()

  constructor(
    private readonly periodIndex: PeriodIndex,
    private readonly members: readonly StaffMember[],
    /** Only while in this group. */
    private readonly group?: string,
  ) {}

  count(day: number, shifts: readonly OffsetShifts[], sign: CoverTerm['sign'] = 1): HeadCount {
    const terms: CoverTerm[] = []
    let [known, doubt] = [0, 0]
    for (const { offset, values } of shifts) {
      const on = day + offset
      if (isInPeriod(this.periodIndex, on)) terms.push({ nurses: this.staffOn(on), day: on, values, sign })
      else
        for (const { nurse, outside } of this.inGroupOn(on)) {
          known += values.has[outside(on)]
          if (outside(on) === UNKNOWN && isOnStaff(nurse, this.periodIndex.dateOf(on))) doubt++
        }
    }
    return { terms, known, doubt }
  }

  private inGroupOn(day: number): readonly StaffMember[] {
    const { members, group, periodIndex } = this
    return group === undefined ? members : members.filter((one) => periodIndex.termsOn(one, day).groups.includes(group))
  }

  private staffOn(day: number): readonly number[] {
    let nurses = this.byDay.get(day)
    if (!nurses) {
      const there = this.inGroupOn(day)
        .filter((member) => isOwnDay(member, day))
        .map(({ index }) => index)
      nurses = this.lists.get(there.join()) ?? there
      this.lists.set(there.join(), nurses)
      this.byDay.set(day, nurses)
    }
    return nurses
  }
}
