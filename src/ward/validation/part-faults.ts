// Checks the size and shape of a ward part by part, so that a file with a million faults is refused at the first.
import { msg } from '@lingui/core/macro'
import * as z from 'zod/mini'
import type { Text } from '../../messages/message'
import { LIMITS, wardSchema } from '../schema'
import { oversize } from './oversize'
import { clipped, grouped, quoted } from './quoting'
import { shapeFault, type ShapeFault } from './shape-fault'

type Parts = Readonly<Record<string, unknown>>

const { shape } = wardSchema

type List = readonly [one: Text, many: Text, most: number, item: z.ZodMiniType]

/** The ward's lists: what an item and several are called, how many there may be, and an item's shape. */
export const LISTS: ReadonlyMap<string, List> = new Map<string, List>([
  ['shifts', [msg`Shift`, msg`shifts`, LIMITS.shifts, shape.shifts.def.element]],
  ['groups', [msg`Group`, msg`groups`, LIMITS.groups, shape.groups.def.element]],
  ['nurses', [msg`Nurse`, msg`nurses`, LIMITS.nurses, shape.nurses.def.element]],
  ['cover', [msg`Cover line`, msg`cover lines`, LIMITS.coverLines, shape.cover.def.element]],
  ['rules', [msg`Rule`, msg`rules`, LIMITS.rules, shape.rules.def.element]],
  ['holidays', [msg`Holiday`, msg`holidays`, LIMITS.holidays, shape.holidays.def.element]],
  [
    'published',
    [msg`Published version`, msg`published versions`, LIMITS.published, shape.published.def.innerType.def.element],
  ],
  ['rotations', [msg`Rotation`, msg`rotations`, LIMITS.rotations, shape.rotations.def.innerType.def.element]],
  ['plannedPeriods', [msg`Planned period`, msg`planned periods`, LIMITS.plannedPeriods, shape.period]],
])

const THE_WARD = msg`The ward`
const SHAPES: ReadonlyMap<string, z.ZodMiniType> = new Map(Object.entries(shape))

/** The first fault of the parts other than the cells. What it shares with a `sound` ward is not looked at again. */
export function partsFault(ward: Parts, sound: Parts = {}): Text | undefined {
  for (const [key, part] of Object.entries(ward)) {
    const schema = SHAPES.get(key)
    if (!schema) return msg`The ward has an entry ${{ key: quoted(key) }} that Wardroster does not know.`
    if (key === 'cells' || part === sound[key]) continue
    const list = LISTS.get(key)
    const fault =
      list && Array.isArray(part) ? listFault(list, part, sound[key]) : partFault(key, faultOf(schema, part))
    if (fault) return fault
  }
  return undefined
}

/** What is wrong with a ward that has no `partsFault`, but does not fit the schema. */
export function restFault(ward: Parts): Text | undefined {
  const { cells } = ward
  const rows = typeof cells === 'object' && cells !== null && !Array.isArray(cells) ? Object.entries(cells) : undefined
  const lacking = rows ? shapeFault(wardSchema, { ...ward, cells: {} }) : faultOf(wardSchema, ward)
  if (lacking) return sentence(THE_WARD, lacking)
  for (const [id, row] of rows ?? []) {
    const fault = faultOf(shape.cells, { [id]: row as unknown })
    if (!fault) continue
    const [, date, ...path] = fault.path
    if (date === undefined) return partFault('cells', fault)
    return sentence(msg`The cell of ${{ nurse: quoted(id) }} on ${{ date: clipped(String(date)) }}`, { ...fault, path })
  }
  return undefined
}

function listFault([noun, things, most, schema]: List, items: readonly unknown[], sound: unknown): Text | undefined {
  if (items.length > most) {
    return msg`A ward holds at most ${{ most: grouped(most) }} ${things}, not ${{ count: grouped(items.length) }}.`
  }
  const known = new Set<unknown>(Array.isArray(sound) ? sound : [])
  for (const [at, item] of items.entries()) {
    const fault = known.has(item) ? undefined : faultOf(schema, item)
    if (fault) return sentence(msg`${noun} ${{ name: nameOf(item) ?? at + 1 }}`, fault)
  }
  return undefined
}

function faultOf(schema: z.ZodMiniType, value: unknown): ShapeFault | undefined {
  return oversize(value) ?? (z.validate(schema, value) ? undefined : shapeFault(schema, value))
}

/** A number in a list means little to the planner. */
function nameOf(item: unknown): Text | undefined {
  const names = ['name', 'label', 'code', 'id'].map((key): unknown => Reflect.get(new Object(item), key))
  const name = names.find((candidate): candidate is string => typeof candidate === 'string' && candidate !== '')
  return name && quoted(name)
}

function partFault(key: string, fault?: ShapeFault): Text | undefined {
  return fault && sentence(THE_WARD, { ...fault, path: [key, ...fault.path] })
}

function sentence(place: Text, { path, about }: ShapeFault): Text {
  return path.length > 0 ? msg`${place}: ${{ fault: about(quoted(path.join('.'))) }}` : about(place)
}
