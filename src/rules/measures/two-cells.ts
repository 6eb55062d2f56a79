// How the rules on runs, sequences and rest read a night of two cells as one duty.
import { orUnknown, valueSet, without, type ValueSet } from '../../problem/values'
import { ANY_DAY, isTail, takesInCell } from '../../ward/days'
import { holdsIn } from '../../ward/on-date'
import type { Days, Ward } from '../../ward/schema'
import type { PeriodIndex } from '../period-index'

export interface Run {
  /** All that a run's cells may hold, and the other known values. */
  readonly inside: ValueSet
  readonly outside: ValueSet
  /** The cells of one of the things that its length counts: a day, or a night of two cells. */
  readonly unit: readonly ValueSet[]
}

/** Whether `days` takes in nights of two cells, and nothing else that is in use. */
export function isOnlyTwoCells(ward: Ward, days: Days): boolean {
  const { shifts } = ward
  const all = [undefined, ...shifts].filter((shift) => takesInCell(shifts, days, shift))
  const inUse = all.filter((shift) => holdsIn(shift ?? {}, ward.period))
  const taken = inUse.length > 0 ? inUse : all
  return taken.length > 0 && taken.every((shift) => shift?.tail !== undefined)
}

/** Where its length is counted in nights, a night of one cell that is no longer in use is no part of it. */
export function runOf(periodIndex: PeriodIndex, days: Days, isCounted = true): Run {
  return periodIndex.cached(`run ${isCounted} ${JSON.stringify(days)}`, () => {
    const countsNights = isCounted && isOnlyTwoCells(periodIndex.ward, days)
    const named = countsNights ? byCells(periodIndex, periodIndex.set(days))[1] : periodIndex.set(days)
    const tails = tailsOf(periodIndex, named)
    const inside = valueSet([...named.members, ...tails.members])
    const unit = countsNights ? [named, tails] : [inside]
    return { inside, outside: without(periodIndex.set([ANY_DAY]), inside), unit }
  })
}

/** The duties that `days` names, by either of their cells. */
export function dutiesNamed(periodIndex: PeriodIndex, days: Days): ValueSet {
  const { shifts } = periodIndex.ward
  return periodIndex.cached(`duties ${JSON.stringify(days)}`, () =>
    periodIndex.where((shift) => {
      if (!shift?.worked || isTail(shifts, shift.code)) return false
      return takesInCell(shifts, days, shift) || (shift.tail !== undefined && days.includes(shift.tail))
    }),
  )
}

/** The values of one cell among `set`, and then those of two. */
export function byCells(periodIndex: PeriodIndex, set: ValueSet): [single: ValueSet, double: ValueSet] {
  const double = valueSet(set.members.filter((value) => periodIndex.shiftOf(value)?.tail !== undefined))
  return double.members.length > 0 ? [without(set, double), double] : [set, double]
}

/** The ways in which one of `set` fills cells. A night has its second cell even where that day is unknown. */
export function shapesOf(periodIndex: PeriodIndex, set: ValueSet): ValueSet[][] {
  return periodIndex.cached(`shapes ${set.key}`, () => {
    const [single, double] = byCells(periodIndex, set)
    return [[single], [double, orUnknown(tailsOf(periodIndex, double))]].filter(([first]) => first.members.length > 0)
  })
}

/** The ways in which these things follow each other. Lists that name a second cell are read cell by cell. */
export function sequencesOf(periodIndex: PeriodIndex, lists: readonly Days[], isLastNegated = false): ValueSet[][] {
  const isByCell = lists.flat().some((code) => isTail(periodIndex.ward.shifts, code))
  const read = (days: Days): ValueSet => (isByCell ? periodIndex.set(days) : periodIndex.starting(days))
  const sets = lists.map(read)
  const last = sets[sets.length - 1]
  return sets
    .slice(0, -1)
    .reduceRight(
      (rests, set) =>
        (isByCell ? [[set]] : shapesOf(periodIndex, set)).flatMap((shape) => rests.map((rest) => [...shape, ...rest])),
      [[isLastNegated ? without(read([ANY_DAY]), last) : last]],
    )
}

function tailsOf(periodIndex: PeriodIndex, set: ValueSet): ValueSet {
  return periodIndex.set(set.members.flatMap((value) => periodIndex.shiftOf(value)?.tail ?? []))
}
