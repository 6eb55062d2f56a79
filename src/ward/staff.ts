// Changes to the list of nurses and their groups, in place.
import { assign } from './assign'
import type { IsoDate } from './calendar'
import { isOnStaff } from './cells'
import { nurseOn } from './on-date'
import type { PastedName } from './pasted-names'
import { randomId } from './random-id'
import { LIMITS, type Cell, type Nurse, type Ward } from './schema'

export type StaffDates = Pick<Nurse, 'joins' | 'leaves'>

const NAMES = new Intl.Collator(undefined, { sensitivity: 'accent' })

export function isSameName(one: string, other: string): boolean {
  return NAMES.compare(one, other) === 0
}

/** A group that the ward does not have yet is made. `usualHours` is for each who comes without any. */
export function addNurses(ward: Ward, names: readonly PastedName[], usualHours?: number, joins?: IsoDate): void {
  for (const { name, hoursPerWeek = usualHours, groups = [] } of names) {
    const ids = new Set(groups.flatMap((group) => groupNamed(ward, group) ?? []))
    ward.nurses.push({
      ...newNurse(name, joins),
      groups: [...ids],
      ...(hoursPerWeek !== undefined && { hoursPerWeek }),
    })
  }
}

/** The terms of those who are on the staff on that date or join later. */
export function staffFrom(nurses: readonly Nurse[], date: IsoDate): Nurse[] {
  return nurses.filter(({ leaves = date }) => leaves >= date).map((nurse) => nurseOn(nurse, date))
}

/** The hours a week that most nurses have; undefined if most have none. */
export function commonestHours(nurses: readonly Nurse[]): number | undefined {
  const counts = new Map<number | undefined, number>()
  for (const { hoursPerWeek } of nurses) counts.set(hoursPerWeek, (counts.get(hoursPerWeek) ?? 0) + 1)
  return [...counts].sort(([, a], [, b]) => b - a).at(0)?.[0]
}

function groupNamed(ward: Ward, name: string): string | undefined {
  const find = (): string | undefined => ward.groups.find((group) => isSameName(group.name, name))?.id
  if (find() === undefined && ward.groups.length < LIMITS.groups) addGroup(ward, name)
  return find()
}

export function changeNurse(ward: Ward, id: string, change: Partial<Nurse>): void {
  const nurse = ward.nurses.find((candidate) => candidate.id === id)
  if (nurse) assign(nurse, change)
}

export function moveNurse(ward: Ward, id: string, to: number): void {
  const from = ward.nurses.findIndex((nurse) => nurse.id === id)
  if (from === -1 || to === from || to < 0 || to >= ward.nurses.length) return
  ward.nurses.splice(to, 0, ...ward.nurses.splice(from, 1))
}

/** The cells that lie before the nurse joins or after the nurse leaves, if the dates were changed so. */
export function strandedCells(ward: Ward, nurse: Nurse, dates: StaffDates): [IsoDate, Cell][] {
  const changed = { ...nurse, ...dates }
  return Object.entries(ward.cells[nurse.id] ?? {}).filter(([date]) => !isOnStaff(changed, date))
}

/** Cells outside the new dates go, or they would count as cover on days when the nurse is not there. */
export function setStaffDates(ward: Ward, id: string, dates: StaffDates): void {
  const nurse = ward.nurses.find((candidate) => candidate.id === id)
  if (!nurse) return
  for (const [date] of strandedCells(ward, nurse, dates)) delete ward.cells[id][date]
  assign(nurse, dates)
}

export function addGroup(ward: Ward, name: string): void {
  ward.groups.push({ id: randomId('group'), name })
}

export function renameGroup(ward: Ward, id: string, name: string): void {
  for (const group of ward.groups) if (group.id === id) group.name = name
}

/** The id says nothing of the name, so it outlasts a change of name. */
export function newNurse(name: string, joins?: IsoDate): Nurse {
  return { id: randomId('nurse'), name, groups: [], ...(joins && { joins }) }
}
