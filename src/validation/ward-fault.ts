// What can be wrong with a ward that has the right shape. Files and forms ask the same questions.
import { findKind } from '../rules/catalogue'
import type { NewRule } from '../rules/rule'
import { WEEKDAY_NAMES, lengthOf, weekdayOf, type Period } from '../ward/calendar'
import { DAY_OFF, isKindOfDay } from '../ward/days'
import {
  LIMITS,
  type Cell,
  type CoverLine,
  type Days,
  type Need,
  type Nurse,
  type Rotation,
  type Shift,
  type Version,
  type Ward,
} from '../ward/schema'
import { shapeFault } from '../ward/validation/shape-fault'
import { workFault } from './work-fault'

/** The first thing that is wrong with the ward, as a sentence that says where. */
export function wardFault(ward: Ward): string | undefined {
  const named = (noun: string, name: string, fault?: string): string | undefined =>
    fault && `${noun} “${name}”: ${fault}`
  const { rotations = [] } = ward
  return (
    periodFault(ward.period) ??
    twice('shifts have the code', ward.shifts, ({ code }) => code) ??
    twice('nurses have the id', ward.nurses, ({ id }) => id) ??
    twice('groups have the id', ward.groups, ({ id }) => id) ??
    twice('cover lines have the id', ward.cover, ({ id }) => id) ??
    twice('rules have the id', ward.rules, ({ id }) => id) ??
    twice('rotations have the id', rotations, ({ id }) => id) ??
    first(ward.shifts, (shift) => named('Shift', shift.code, shiftFault(ward, shift))) ??
    first(ward.nurses, (nurse) => named('Nurse', nurse.name || nurse.id, nurseFault(ward, nurse))) ??
    first(ward.cover, (line) => named('Cover line', line.id, coverFault(ward, line))) ??
    first(ward.rules, (rule) => named('Rule', rule.label || rule.id, idFault(rule.id) ?? ruleFault(ward, rule))) ??
    first(rotations, (rotation) => named('Rotation', rotation.name || rotation.id, rotationFault(ward, rotation))) ??
    first(ward.published ?? [], (version) => named('Published version', version.at, versionFault(ward, version))) ??
    first(ward.plannedPeriods ?? [], plannedFault) ??
    cellsFault(ward) ??
    workFault(ward)
  )
}

export function periodFault(period: Period): string | undefined {
  const { start, end } = period
  if (end < start) return `The period ends on ${end}, before it starts on ${start}.`
  if (start < '1900' || end >= '2200') return `The period from ${start} to ${end} is not in the years 1900 to 2199.`
  const days = lengthOf(period)
  return days > LIMITS.days ? `The period has ${days} days, and the most is ${LIMITS.days}.` : undefined
}

function plannedFault({ start, end }: Period): string | undefined {
  return end < start ? `A planned period ends on ${end}, before it starts on ${start}.` : undefined
}

function shiftFault(ward: Ward, { code, tail }: Shift): string | undefined {
  if (tail === code) return 'Its second cell needs a code of its own.'
  return tail === undefined ? undefined : codesFault(ward, [tail])
}

function nurseFault(ward: Ward, { groups, cannotWork = [], joins, leaves }: Nurse): string | undefined {
  if (joins && leaves && leaves < joins) return `She leaves on ${leaves}, before she joins on ${joins}.`
  return first(groups, (id) => groupFault(ward, id)) ?? codesFault(ward, cannotWork)
}

function coverFault(ward: Ward, line: CoverLine): string | undefined {
  const needs: (readonly [string, Need])[] = [
    ...line.weekdays.map((need, weekday) => [`${WEEKDAY_NAMES[weekday]}s`, need] as const),
    ['holidays', line.holidays ?? {}],
    ...Object.entries(line.dates ?? {}),
  ]
  return (
    ('shifts' in line.counts ? daysFault(ward, line.counts.shifts) : undefined) ??
    (line.group === undefined ? undefined : groupFault(ward, line.group)) ??
    first(needs, ([when, { least = 0, most = Infinity }]) =>
      least > most ? `On ${when} it needs at least ${least} nurses but at most ${most}.` : undefined,
    )
  )
}

export function ruleFault(ward: Ward, { kind: name, who, fields }: NewRule): string | undefined {
  const kind = findKind(name)
  if (!kind) return `There is no kind of rule called “${name}”.`
  const stray = Object.keys(fields).find((key) => !Object.hasOwn(kind.fields, key))
  if (stray !== undefined) return `A rule of the kind “${name}” has no field “${stray}”.`

  const days: Days = []
  const nurses = who && 'nurse' in who ? [who.nurse] : []
  for (const [key, field] of Object.entries(kind.fields)) {
    const fault = shapeFault(field.schema, fields[key])
    if (fault) return `“${[key, ...fault.path].join('.')}” ${fault.text}.`
    field.mapDays?.(fields[key], collectedInto(days))
    field.mapNurses?.(fields[key], collectedInto(nurses))
  }
  const stranger = nurses.find((id) => !ward.nurses.some((nurse) => nurse.id === id))
  if (stranger !== undefined) return `The ward has no nurse “${stranger}”.`
  const unknownGroup = who && 'group' in who ? groupFault(ward, who.group) : undefined
  return unknownGroup ?? daysFault(ward, days) ?? kind.fault?.(fields)
}

/** A change that leaves a list as it is, and notes what it names. */
function collectedInto(all: string[]): (names: string[]) => string[] {
  return (names) => {
    all.push(...names)
    return names
  }
}

function rotationFault(ward: Ward, { weeks, start, places }: Rotation): string | undefined {
  if (weekdayOf(start) !== ward.weekStart) {
    const [its, wards] = [WEEKDAY_NAMES[weekdayOf(start)], WEEKDAY_NAMES[ward.weekStart]]
    return `It starts on ${start}, a ${its}, but the ward’s weeks start on ${wards}.`
  }
  const everyPlace = (ward.rotations ?? []).flatMap((rotation) => rotation.places)
  const codes = weeks.flat().filter((code) => code !== DAY_OFF)
  return (
    codesFault(ward, codes) ??
    first(places, ({ nurse: id, week }) => {
      const nurse = ward.nurses.find((candidate) => candidate.id === id)
      if (!nurse) return `The ward has no nurse “${id}”.`
      const name = nurse.name || id
      if (week >= weeks.length) return `${name} has “week” ${week}, but its weeks count from 0 to ${weeks.length - 1}.`
      const isTwice = everyPlace.filter((place) => place.nurse === id).length > 1
      return isTwice ? `${name} has more than one place in the ward’s rotations.` : undefined
    })
  )
}

function versionFault(ward: Ward, { period, codes, rows }: Version): string | undefined {
  const known = codes.filter((code) => typeof code === 'string')
  const days = lengthOf(period)
  return (
    periodFault(period) ??
    codesFault(ward, known) ??
    twice('of its codes are', known, (code) => code) ??
    first(Object.entries(rows), ([id, row]) => {
      const nurse = ward.nurses.find((candidate) => candidate.id === id)
      if (!nurse) return `The ward has no nurse “${id}”.`
      const name = nurse.name || id
      if (row.length !== days) return `The row of ${name} has ${row.length} days, and its period has ${days}.`
      const stray = row.find((place) => place > codes.length)
      return stray === undefined ? undefined : `The row of ${name} holds ${stray}, but “codes” has ${codes.length}.`
    })
  )
}

function idFault(id: string): string | undefined {
  return id.startsWith('@') ? 'Its id begins with @, which is kept for what is built in.' : undefined
}

/** Equal cells are one object in a ward that was loaded, and each is looked at once. */
function cellsFault(ward: Ward): string | undefined {
  const seen = new Set<Cell>()
  return first(Object.entries(ward.cells), ([id, cells]) => {
    const nurse = ward.nurses.find((candidate) => candidate.id === id)
    if (!nurse) return `There are cells for a nurse “${id}”, who is not in the ward.`
    return first(Object.keys(cells), (date) => {
      const cell = cells[date]
      if (seen.has(cell)) return undefined
      seen.add(cell)
      const { code = DAY_OFF, insteadOf = DAY_OFF, requests = [] } = cell
      const codes = [code, insteadOf].filter((one) => one !== DAY_OFF)
      const fault = codesFault(ward, codes) ?? first(requests, (r) => daysFault(ward, r.days))
      return fault && `${nurse.name || id}, ${date}: ${fault}`
    })
  })
}

function groupFault(ward: Ward, id: string): string | undefined {
  return ward.groups.some((group) => group.id === id) ? undefined : `The ward has no group “${id}”.`
}

function daysFault(ward: Ward, days: Days): string | undefined {
  const codes = days.filter((name) => !isKindOfDay(name))
  return codesFault(ward, codes)
}

function codesFault(ward: Ward, codes: readonly string[]): string | undefined {
  const unknown = codes.find((code) => !ward.shifts.some((shift) => shift.code === code))
  return unknown === undefined ? undefined : `The ward has no shift “${unknown}”.`
}

function twice<Item>(what: string, items: readonly Item[], keyOf: (item: Item) => string): string | undefined {
  const seen = new Set<string>()
  for (const key of items.map(keyOf)) {
    if (seen.has(key)) return `Two ${what} “${key}”.`
    seen.add(key)
  }
  return undefined
}

function first<Item>(items: readonly Item[], faultOf: (item: Item) => string | undefined): string | undefined {
  for (const item of items) {
    const fault = faultOf(item)
    if (fault) return fault
  }
  return undefined
}
