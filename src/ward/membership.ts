// Who is in a group from a date. The changes work in place.
import { addDays, type IsoDate } from './calendar'
import { setListed, type When } from './changes'
import { nurseOn } from './on-date'
import type { Ward } from './schema'
import { moveCover } from './shift-terms'

export function setMembership(ward: Ward, group: string, nurses: readonly string[], isIn: boolean, when: When): void {
  for (const nurse of ward.nurses) if (nurses.includes(nurse.id)) setListed(nurse, 'groups', group, isIn, when)
}

export function hadMembersBefore({ nurses }: Ward, group: string, date: IsoDate): boolean {
  return nurses.some(
    ({ joins = '', groups, changes = [] }) =>
      joins < date && (groups.includes(group) || changes.some((one) => one.from < date && one.groups?.includes(group))),
  )
}

/** Nobody is in it after that day, and its cover ends. Its rules stay for the earlier rosters. */
export function endGroup(ward: Ward, group: string, until: IsoDate): void {
  const first = addDays(until, 1)
  for (const nurse of ward.nurses.filter(({ leaves = first }) => leaves >= first)) {
    const later = (nurse.changes ?? []).map(({ from }) => from).filter((from) => from > first)
    for (const from of [first, ...later]) {
      if (nurseOn(nurse, from).groups.includes(group)) setListed(nurse, 'groups', group, false, { from, shown: from })
    }
  }
  moveCover(ward, (line) => line.group === group, {}, { until })
}
