// The cover's demands, gathered by the nurses and the shifts that must meet them.
import type { Plan } from '../../planning/plan'
import type { CoverLimit, CoverTerm } from '../../problem/limits'
import { valueSet, type ValueSet } from '../../problem/values'
import { coverRuleId } from '../../rules/cover-limits'
import { addingUp, type Demand } from '../../rules/measures/demand'
import type { PeriodIndex, StaffMember } from '../../rules/period-index'
import { daysFrom } from '../../ward/calendar'
import { NIGHT, WORK } from '../../ward/days'
import { coverIn } from '../../ward/on-date'
import type { Ward } from '../../ward/schema'
import type { Binds } from './domains'

export interface Staff {
  /** Of a group, those who are in it on any day of the period. */
  readonly nurses: readonly number[]
  /** Unless they are everyone. */
  readonly group?: Ward['groups'][number]
}

export interface Pool extends Staff {
  readonly values: ValueSet
  /** Whether its values are all the work that the cover asks for. */
  readonly isAllWork: boolean
  /** For each day, demands that only these nurses on these values can meet, and whose heads add up. */
  readonly demands: readonly (readonly Demand[])[]
}

/** The demands of each day of the period, and the ways to gather them. */
export class Pools {
  /** Everyone, and each group that the cover names. */
  readonly staffs: readonly Staff[]
  private readonly byDay: Demand[][]
  /** The id of the group that each demand's line names. */
  private readonly groupOf = new Map<Demand, string | undefined>()
  private readonly allWork: ValueSet
  private readonly sets: readonly ValueSet[]

  constructor({ periodIndex, problem }: Plan, binds: Binds) {
    const { ward } = periodIndex
    this.byDay = periodIndex.dates.map(() => [])
    const lineGroups = new Map(ward.cover.map((line) => [coverRuleId(line), line.group]))
    // Equal demands are one object, so that a day like another is worked out once.
    const known = new Map<string, Demand>()
    for (const limit of problem.cover) {
      const term = onlyTerm(limit)
      if (!term || !binds(limit.least) || limit.least.amount <= 0) continue
      // A line counts other nurses after one has joined or left.
      const key = `${limit.rule} ${term.values.key} ${limit.least.amount} ${term.nurses.join()}`
      const demand = known.get(key) ?? { heads: limit.least.amount, values: term.values, nurses: term.nurses }
      known.set(key, demand)
      this.groupOf.set(demand, lineGroups.get(limit.rule))
      this.byDay[term.day].push(demand)
    }
    const asked = [...known.values()].map(({ values }) => values)
    const within = (wide: ValueSet): ValueSet =>
      valueSet(asked.filter((set) => isWithin(set, wide)).flatMap(({ members }) => members))
    this.allWork = within(periodIndex.set([WORK]))
    const sets = [...asked, within(periodIndex.starting([NIGHT])), this.allWork].filter(
      ({ members }) => members.length > 0,
    )
    this.sets = [...new Map(sets.map((set) => [set.key, set])).values()]
    const groups = ward.groups.filter(({ id }) => coverIn(ward).some(({ group }) => group === id))
    this.staffs = [
      { nurses: [...ward.nurses.keys()] },
      ...groups.map((group) => ({
        group,
        nurses: periodIndex.members
          .filter((member) => isEverIn(periodIndex, member, group.id))
          .map(({ index }) => index),
      })),
    ]
  }

  /** Those of which anything is asked. */
  all(): Pool[] {
    const pools = this.staffs.flatMap((staff) => this.sets.map((values) => this.of(staff, values)))
    return pools.filter(({ demands }) => demands.some((ofDay) => ofDay.length > 0))
  }

  of(staff: Staff, values: ValueSet): Pool {
    const members = new Set(staff.nurses)
    const numbers = new Map<Demand, number>()
    for (const [demand, group] of this.groupOf) {
      // A group with nobody in it lies within every other, but its lack is none of theirs.
      const isTheirs =
        demand.nurses.length > 0 ? demand.nurses.every((nurse) => members.has(nurse)) : group === staff.group?.id
      if (isTheirs && isWithin(demand.values, values)) numbers.set(demand, numbers.size)
    }
    const chosen = new Map<string, Demand[]>()
    const demands = this.byDay.map((ofDay) => {
      const theirs = ofDay.filter((demand) => numbers.has(demand))
      const key = theirs.map((demand) => numbers.get(demand)).join()
      const apart = chosen.get(key) ?? (members.size > 0 ? addingUp(theirs) : largestAlone(theirs))
      chosen.set(key, apart)
      return apart
    })
    return { ...staff, values, demands, isAllWork: values.key === this.allWork.key }
  }
}

function isEverIn(periodIndex: PeriodIndex, member: StaffMember, group: string): boolean {
  return daysFrom(member.first, member.last).some((day) => periodIndex.termsOn(member, day).groups.includes(group))
}

/** Those of its nurses who count towards it on a day. */
export function nursesOn(periodIndex: PeriodIndex, { nurses, group, demands }: Pool, day: number): readonly number[] {
  if (!group) return nurses
  const isIn = (index: number): boolean =>
    periodIndex.termsOn(periodIndex.members[index], day).groups.includes(group.id)
  return nurses.filter((index) => isIn(index) || demands[day].some((demand) => demand.nurses.includes(index)))
}

/** Whether either lies wholly within the other, so that a lack in both may be the same lack. */
export function isNested(a: Pool, b: Pool): boolean {
  const lies = (inner: Pool, outer: Pool): boolean =>
    isWithin(inner.values, outer.values) && inner.nurses.every((nurse) => outer.nurses.includes(nurse))
  return lies(a, b) || lies(b, a)
}

/** Its term, if it simply counts cells of one day of the period. */
export function onlyTerm({ terms }: CoverLimit): CoverTerm | undefined {
  const [term, ...others] = terms.filter(({ values }) => values.members.length > 0)
  return term && others.length === 0 && term.sign > 0 ? term : undefined
}

function isWithin(inner: ValueSet, outer: ValueSet): boolean {
  return inner.members.every((value) => outer.has[value])
}

/** Demands on nobody share no cell, but one nurse might meet them all. */
function largestAlone(demands: readonly Demand[]): Demand[] {
  return demands.toSorted((a, b) => b.heads - a.heads).slice(0, 1)
}
