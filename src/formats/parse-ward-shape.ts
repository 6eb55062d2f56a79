// Years of history are over a million values, of which few differ. Each is put to the schema once.
// A check on a whole row of `cells` or `rows` is not run here, so it belongs in `validation/`.
import type * as z from 'zod/mini'
import { wardSchema, type Cell, type Version, type Ward } from '../ward/schema'
import { oversize } from '../ward/validation/oversize'
import { isRecord } from './json'

const { keyType: idSchema, valueType: rowSchema } = wardSchema.shape.cells.def
const { keyType: dateSchema, valueType: cellSchema } = rowSchema.def
const versionSchema = wardSchema.shape.published.def.innerType.def.element
const placeSchema = versionSchema.shape.rows.def.valueType.def.element

/** What `wardSchema` gives, or undefined where it finds a fault. Equal cells are one frozen object. */
export function parseWardShape(data: Record<string, unknown>): Ward | undefined {
  const versions: unknown[] | undefined = Array.isArray(data.published) ? data.published : undefined
  const { data: ward } = wardSchema.safeParse(withoutRows(data))
  const isId = passes(idSchema)
  const cells = ward && recordOf(data.cells, isId, rowReader())
  if (!cells) return undefined
  const placesOf = placesReader()
  for (const [index, version] of ward.published?.entries() ?? []) {
    const given = versions?.[index]
    const rows = isRecord(given) ? recordOf(given.rows, isId, placesOf) : undefined
    if (!rows) return undefined
    version.rows = rows
  }
  return { ...ward, cells }
}

/** All that is not years long. */
export function withoutRows(data: Record<string, unknown>): Record<string, unknown> {
  const bare = (version: unknown): unknown => (isRecord(version) ? { ...version, rows: {} } : version)
  return { ...data, ...(Array.isArray(data.published) && { published: data.published.map(bare) }), cells: {} }
}

function rowReader(): (row: unknown) => Ward['cells'][string] | undefined {
  const isDate = passes(dateSchema)
  const [byCode, byLockedCode, byText] = [0, 1, 2].map(() => new Map<unknown, Cell | undefined>())
  const cellOf = (given: unknown): Cell | undefined => {
    if (!isRecord(given)) return undefined
    const isPlain = holdsOnlyCodeAndLock(given)
    if (!isPlain && oversize(given)) return undefined
    const [known, key] = isPlain ? [given.locked ? byLockedCode : byCode, given.code] : [byText, JSON.stringify(given)]
    const cell = known.get(key)
    if (cell) return cell
    known.set(key, frozen(cellSchema.safeParse(given).data))
    return known.get(key)
  }
  return (row) => recordOf(row, isDate, cellOf)
}

function placesReader(): (row: unknown) => Version['rows'][string] | undefined {
  const isPlace = passes(placeSchema)
  return (row) => {
    const places: unknown[] | undefined = Array.isArray(row) ? [...(row as unknown[])] : undefined
    return places?.every(isPlace) ? places : undefined
  }
}

function recordOf<Value>(
  given: unknown,
  isKey: (key: string) => boolean,
  valueOf: (value: unknown) => Value | undefined,
): Record<string, Value> | undefined {
  if (!isRecord(given)) return undefined
  const record: Record<string, Value> = {}
  for (const key of Object.keys(given)) {
    // The schema passes over this key too.
    if (key === '__proto__') continue
    const value = isKey(key) ? valueOf(given[key]) : undefined
    if (value === undefined) return undefined
    record[key] = value
  }
  return record
}

function passes<Value>(schema: z.ZodMiniType<Value>): (value: unknown) => value is Value {
  const passed = new Set<unknown>()
  return (value): value is Value => passed.has(value) || (schema.safeParse(value).success && Boolean(passed.add(value)))
}

function holdsOnlyCodeAndLock(cell: Record<string, unknown>): boolean {
  for (const key in cell) if (key !== 'code' && !(key === 'locked' && cell.locked === true)) return false
  return typeof cell.code === 'string'
}

function frozen(cell?: Cell): Cell | undefined {
  for (const request of cell?.requests ?? []) Object.freeze(Object.freeze(request).days)
  Object.freeze(cell?.requests)
  Object.freeze(cell?.times)
  return Object.freeze(cell)
}
