// What can be wrong with a ward that has the right shape. Files and forms ask the same questions.
import { msg } from '@lingui/core/macro'
import type { Text } from '../messages/message'
import { findKind } from '../rules/catalogue'
import { weekdayText } from '../rules/phrases'
import { namesIn, type NewRule } from '../rules/rule'
import { lengthOf, weekdayOf, type Period } from '../ward/calendar'
import { DAY_OFF, isKindOfDay } from '../ward/days'
import { overlap } from '../ward/histories'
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
import { quoted } from '../ward/validation/quoting'
import { shapeFault } from '../ward/validation/shape-fault'
import { changesFault, datesFault, leaveYearsFault } from './date-faults'
import { workFault } from './work-fault'

/** The first thing that is wrong with the ward, as a sentence that says where. */
export function wardFault(ward: Ward): Text | undefined {
  const named = (noun: Text, name: string, fault?: Text): Text | undefined => fault && msg`${noun} “${name}”: ${fault}`
  const { rotations = [] } = ward
  return (
    periodFault(ward.period) ??
    twice(
      ward.shifts.map(({ code }) => code),
      (code) => msg`Two shifts have the code “${code}”.`,
    ) ??
    sharedId(msg`nurses`, ward.nurses) ??
    sharedId(msg`groups`, ward.groups) ??
    sharedId(msg`cover lines`, ward.cover) ??
    sharedId(msg`rules`, ward.rules) ??
    sharedId(msg`rotations`, rotations) ??
    first(ward.shifts, (shift) => named(msg`Shift`, shift.code, shiftFault(ward, shift))) ??
    first(ward.nurses, (nurse) => named(msg`Nurse`, nurse.name || nurse.id, nurseFault(ward, nurse))) ??
    first(ward.cover, (line) => named(msg`Cover line`, line.id, coverFault(ward, line))) ??
    first(ward.rules, (rule) => named(msg`Rule`, rule.label || rule.id, idFault(rule.id) ?? ruleFault(ward, rule))) ??
    first(rotations, (rotation) => named(msg`Rotation`, rotation.name || rotation.id, rotationFault(ward, rotation))) ??
    first(ward.published ?? [], (version) => named(msg`Published version`, version.at, versionFault(ward, version))) ??
    first(ward.plannedPeriods ?? [], plannedFault) ??
    cellsFault(ward) ??
    workFault(ward)
  )
}

export function periodFault(period: Period): Text | undefined {
  const { start, end } = period
  if (end < start) return msg`The period ends on ${end}, before it starts on ${start}.`
  if (start < '1900' || end >= '2200') return msg`The period from ${start} to ${end} is not in the years 1900 to 2199.`
  const days = lengthOf(period)
  return days > LIMITS.days ? msg`The period has ${days} days, and the most is ${{ most: LIMITS.days }}.` : undefined
}

function plannedFault({ start, end }: Period): Text | undefined {
  return end < start ? msg`A planned period ends on ${end}, before it starts on ${start}.` : undefined
}

function shiftFault(ward: Ward, shift: Shift): Text | undefined {
  const { code, tail, changes = [] } = shift
  const ofDates = datesFault(shift) ?? changesFault(changes)
  if (ofDates) return ofDates
  if (tail === code) return msg`Its second cell needs a code of its own.`
  return tail === undefined ? undefined : codesFault(ward, [tail])
}

function nurseFault(ward: Ward, nurse: Nurse): Text | undefined {
  const { joins, leaves, changes = [], leave = [] } = nurse
  if (joins && leaves && leaves < joins) return msg`The nurse leaves on ${leaves}, before joining on ${joins}.`
  const termsFault = ({
    groups = [],
    cannotWork = [],
  }: Partial<Pick<Nurse, 'groups' | 'cannotWork'>>): Text | undefined =>
    first(groups, (id) => groupFault(ward, id)) ?? codesFault(ward, cannotWork)
  return first([nurse, ...changes], termsFault) ?? changesFault(changes) ?? leaveYearsFault(leave)
}

function coverFault(ward: Ward, line: CoverLine): Text | undefined {
  const needs: (readonly [Text, Need])[] = [
    ...line.weekdays.map((need, weekday) => [msg`${{ weekday: weekdayText(weekday) }}s`, need] as const),
    [msg`holidays`, line.holidays ?? {}],
    ...Object.entries(line.dates ?? {}),
  ]
  return (
    datesFault(line) ??
    ('shifts' in line.counts ? daysFault(ward, line.counts.shifts) : undefined) ??
    (line.group === undefined ? undefined : groupFault(ward, line.group)) ??
    first(needs, ([when, { least = 0, most = Infinity }]) =>
      least > most ? msg`On ${when} it needs at least ${least} nurses but at most ${most}.` : undefined,
    )
  )
}

export function ruleFault(ward: Ward, rule: NewRule): Text | undefined {
  const { kind: name, who, except, fields } = rule
  const kind = findKind(name)
  if (!kind) return msg`There is no kind of rule called “${name}”.`
  const stray = Object.keys(fields).find((key) => !Object.hasOwn(kind.fields, key))
  if (stray !== undefined) return msg`A rule of the kind “${name}” has no field “${stray}”.`

  for (const [key, field] of Object.entries(kind.fields)) {
    const fault = shapeFault(field.schema, fields[key])
    if (fault) return fault.about(quoted([key, ...fault.path].join('.')))
  }
  const nurses = [
    ...(who && 'nurse' in who ? [who.nurse] : []),
    ...(except?.nurses ?? []),
    ...namesIn(rule, 'mapNurses'),
  ]
  const stranger = nurses.find((id) => !ward.nurses.some((nurse) => nurse.id === id))
  if (stranger !== undefined) return noNurse(stranger)
  const groups = [...(who && 'group' in who ? [who.group] : []), ...(except?.groups ?? [])]
  return (
    first(groups, (id) => groupFault(ward, id)) ??
    datesFault(rule) ??
    daysFault(ward, namesIn(rule, 'mapDays')) ??
    kind.fault?.(fields)
  )
}

function rotationFault(ward: Ward, rotation: Rotation): Text | undefined {
  const { weeks, start, places } = rotation
  if (weekdayOf(start) !== ward.weekStart) {
    const [its, wards] = [weekdayText(weekdayOf(start)), weekdayText(ward.weekStart)]
    return msg`It starts on ${start}, a ${its}, but the ward’s weeks start on ${wards}.`
  }
  const everyPlace = (ward.rotations ?? []).flatMap((other) => (overlap(other, rotation) ? other.places : []))
  const codes = weeks.flat().filter((code) => code !== DAY_OFF)
  return (
    datesFault(rotation) ??
    codesFault(ward, codes) ??
    first(places, ({ nurse: id, week }) => {
      const nurse = ward.nurses.find((candidate) => candidate.id === id)
      if (!nurse) return noNurse(id)
      const name = nurse.name || id
      if (week >= weeks.length)
        return msg`${name} has “week” ${week}, but its weeks count from 0 to ${{ last: weeks.length - 1 }}.`
      const isTwice = everyPlace.filter((place) => place.nurse === id).length > 1
      return isTwice ? msg`${name} has more than one place in the ward’s rotations.` : undefined
    })
  )
}

function versionFault(ward: Ward, { period, codes, rows }: Version): Text | undefined {
  const known = codes.filter((code) => typeof code === 'string')
  const days = lengthOf(period)
  return (
    periodFault(period) ??
    codesFault(ward, known) ??
    twice(known, (code) => msg`Two of its codes are “${code}”.`) ??
    first(Object.entries(rows), ([id, row]) => {
      const nurse = ward.nurses.find((candidate) => candidate.id === id)
      if (!nurse) return noNurse(id)
      const name = nurse.name || id
      if (row.length !== days)
        return msg`The row of ${name} has ${{ count: row.length }} days, and its period has ${days}.`
      const stray = row.find((place) => place > codes.length)
      return stray === undefined
        ? undefined
        : msg`The row of ${name} holds ${stray}, but “codes” has ${{ count: codes.length }}.`
    })
  )
}

function idFault(id: string): Text | undefined {
  return id.startsWith('@') ? msg`Its id begins with @, which is kept for what is built in.` : undefined
}

/** Equal cells are one object in a ward that was loaded, and each is looked at once. */
function cellsFault(ward: Ward): Text | undefined {
  const seen = new Set<Cell>()
  return first(Object.entries(ward.cells), ([id, cells]) => {
    const nurse = ward.nurses.find((candidate) => candidate.id === id)
    if (!nurse) return msg`There are cells for a nurse “${id}”, who is not in the ward.`
    return first(Object.keys(cells), (date) => {
      const cell = cells[date]
      if (seen.has(cell)) return undefined
      seen.add(cell)
      const { code = DAY_OFF, insteadOf = DAY_OFF, requests = [] } = cell
      const codes = [code, insteadOf].filter((one) => one !== DAY_OFF)
      const fault = codesFault(ward, codes) ?? first(requests, (r) => daysFault(ward, r.days))
      return fault && msg`${{ nurse: nurse.name || id }}, ${date}: ${fault}`
    })
  })
}

function noNurse(id: string): Text {
  return msg`The ward has no nurse “${id}”.`
}

function groupFault(ward: Ward, id: string): Text | undefined {
  return ward.groups.some((group) => group.id === id) ? undefined : msg`The ward has no group “${id}”.`
}

function daysFault(ward: Ward, days: Days): Text | undefined {
  const codes = days.filter((name) => !isKindOfDay(name))
  return codesFault(ward, codes)
}

function codesFault(ward: Ward, codes: readonly string[]): Text | undefined {
  const unknown = codes.find((code) => !ward.shifts.some((shift) => shift.code === code))
  return unknown === undefined ? undefined : msg`The ward has no shift “${unknown}”.`
}

function sharedId(things: Text, items: readonly { readonly id: string }[]): Text | undefined {
  const ids = items.map(({ id }) => id)
  return twice(ids, (id) => msg`Two ${things} have the id “${id}”.`)
}

function twice(keys: readonly string[], faultOf: (key: string) => Text): Text | undefined {
  const seen = new Set<string>()
  const repeated = keys.find((key) => seen.size === seen.add(key).size)
  return repeated === undefined ? undefined : faultOf(repeated)
}

function first<Item>(items: readonly Item[], faultOf: (item: Item) => Text | undefined): Text | undefined {
  for (const item of items) {
    const fault = faultOf(item)
    if (fault) return fault
  }
  return undefined
}
