// Checks the size and shape of a ward part by part, so that a file with a million faults is refused at the first.
import * as z from 'zod/mini'
import { LIMITS, wardSchema } from '../schema'
import { oversize } from './oversize'
import { clipped, grouped } from './quoting'
import { shapeFault, type ShapeFault } from './shape-fault'

type Parts = Readonly<Record<string, unknown>>

const { shape } = wardSchema

/** The ward's lists: what an item is called, its shape, and how many there may be. */
export const LISTS: ReadonlyMap<string, readonly [noun: string, item: z.ZodMiniType, most: number]> = new Map([
  ['shifts', ['Shift', shape.shifts.def.element, LIMITS.shifts]],
  ['groups', ['Group', shape.groups.def.element, LIMITS.groups]],
  ['nurses', ['Nurse', shape.nurses.def.element, LIMITS.nurses]],
  ['cover', ['Cover line', shape.cover.def.element, LIMITS.coverLines]],
  ['rules', ['Rule', shape.rules.def.element, LIMITS.rules]],
  ['holidays', ['Holiday', shape.holidays.def.element, LIMITS.holidays]],
  ['published', ['Published version', shape.published.def.innerType.def.element, LIMITS.published]],
  ['rotations', ['Rotation', shape.rotations.def.innerType.def.element, LIMITS.rotations]],
  ['plannedPeriods', ['Planned period', shape.period, LIMITS.plannedPeriods]],
])

const SHAPES: ReadonlyMap<string, z.ZodMiniType> = new Map(Object.entries(shape))

/** The first fault of the parts other than the cells. What it shares with a `sound` ward is not looked at again. */
export function partsFault(ward: Parts, sound: Parts = {}): string | undefined {
  for (const [key, part] of Object.entries(ward)) {
    const schema = SHAPES.get(key)
    if (!schema) return `The ward has an entry “${clipped(key)}” that Wardroster does not know.`
    if (key === 'cells' || part === sound[key]) continue
    const fault = Array.isArray(part) && LISTS.has(key) ? listFault(key, part, sound[key]) : faultOf(schema, part)
    if (typeof fault === 'string') return fault
    if (fault) return sentence('The ward', under(key, fault))
  }
  return undefined
}

/** What is wrong with a ward that has no `partsFault`, but does not fit the schema. */
export function restFault(ward: Parts): string | undefined {
  const { cells } = ward
  const rows = typeof cells === 'object' && cells !== null && !Array.isArray(cells) ? Object.entries(cells) : undefined
  const lacking = rows ? shapeFault(wardSchema, { ...ward, cells: {} }) : faultOf(wardSchema, ward)
  if (lacking) return sentence('The ward', lacking)
  for (const [id, row] of rows ?? []) {
    const fault = faultOf(shape.cells, { [id]: row as unknown })
    if (!fault) continue
    const [, date, ...path] = fault.path
    if (date === undefined) return sentence('The ward', under('cells', fault))
    return sentence(`The cell of “${clipped(id)}” on ${clipped(String(date))}`, { ...fault, path })
  }
  return undefined
}

function listFault(key: string, items: readonly unknown[], sound: unknown): string | undefined {
  const [noun, schema, most] = LISTS.get(key) ?? ['', z.unknown(), 0]
  if (items.length > most) {
    return `A ward holds at most ${grouped(most)} ${noun.toLowerCase()}s, not ${grouped(items.length)}.`
  }
  const known = new Set<unknown>(Array.isArray(sound) ? sound : [])
  for (const [at, item] of items.entries()) {
    const fault = known.has(item) ? undefined : faultOf(schema, item)
    if (fault) return sentence(`${noun} ${nameOf(item) ?? at + 1}`, fault)
  }
  return undefined
}

function faultOf(schema: z.ZodMiniType, value: unknown): ShapeFault | undefined {
  return oversize(value) ?? (z.validate(schema, value) ? undefined : shapeFault(schema, value))
}

/** A number in a list means little to her. */
function nameOf(item: unknown): string | undefined {
  const names = ['name', 'label', 'code', 'id'].map((key): unknown => Reflect.get(new Object(item), key))
  const name = names.find((candidate): candidate is string => typeof candidate === 'string' && candidate !== '')
  return name && `“${clipped(name)}”`
}

function under(key: string, fault: ShapeFault): ShapeFault {
  return { ...fault, path: [key, ...fault.path] }
}

function sentence(subject: string, { path, text }: ShapeFault): string {
  return path.length > 0 ? `${subject}: “${clipped(path.join('.'))}” ${text}.` : `${subject} ${text}.`
}
