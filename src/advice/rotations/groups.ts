// Nurses whom neither the rules nor the cover tell apart, and who can therefore work one pattern in turn.
import { appliesTo } from '../../rules/rule'
import { isOnStaff } from '../../ward/cells'
import { lastingWard } from '../../ward/lasting'
import type { Nurse, Ward } from '../../ward/schema'

/** The ids of those on the staff all through the period, with the largest group first. */
export function likeGroups(open: Ward): string[][] {
  const ward = lastingWard(open)
  const { start, end } = ward.period
  const groups = new Map<string, string[]>()
  for (const nurse of ward.nurses.filter((one) => isOnStaff(one, start) && isOnStaff(one, end))) {
    const key = groupKey(ward, nurse)
    groups.set(key, [...(groups.get(key) ?? []), nurse.id])
  }
  return [...groups.values()].sort((a, b) => b.length - a.length)
}

function groupKey({ rules, cover }: Ward, nurse: Nurse): string {
  const own = rules.filter((rule) => !rule.off && appliesTo(rule, nurse))
  return JSON.stringify([
    nurse.hoursPerWeek,
    nurse.cannotWork?.toSorted() ?? [],
    cover.map(({ group }) => group === undefined || nurse.groups.includes(group)),
    own.map(({ kind, weight, fields }) => JSON.stringify([kind, weight, fields])).sort(),
  ])
}
