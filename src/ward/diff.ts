// The difference between two wards, as plain data. Undo, saving and the workers all use it.
import { freeze } from 'immer'
import { finished } from '../slicing/finished'
import type { IsoDate } from './calendar'
import { WARD_SHAPE, entriesOf, shapeAt, type DiffShape } from './diff-shape'
import type { Cell, Ward } from './schema'

type Cells = Ward['cells'][string]

interface Sides<Kind, Value> {
  readonly kind: Kind
  /** Names of fields and keys of items, never a position: `['nurses', id, 'name']`, `['holidays', date]`. */
  readonly path: readonly string[]
  /** Absent for what is added, as `after` is for what is removed. */
  readonly before?: Value
  readonly after?: Value
}

/** At `['cells', nurse]`. Each side holds only the dates that differ, and is absent where the nurse has no row. */
type CellsChange = Sides<'cells', Cells>

/**
 * An `order` holds the keys of a list or an object. It is left out where items only come or go at the end.
 * Two changes touch the same thing if they are orders at one path, if they are cells at one path that share a date, or
 * if one of them adds, replaces or removes a whole value or row and its path begins the other's.
 */
type WardChange = Sides<'value', unknown> | Sides<'order', readonly string[]> | CellsChange

export type WardDiff = readonly WardChange[]

/** The only dates on which to compare a nurse's cells, or undefined for all. */
type DatesOf = (nurse: string) => Iterable<IsoDate> | undefined

/** What a diff starts from if it is to hold a whole ward. */
export const BLANK: Partial<Ward> = freeze({ cells: {} }, true)

/** What is one object in both wards is not read. */
export function diffWards(before: Partial<Ward>, after: Ward, datesOf?: DatesOf): WardDiff {
  return finished(diffInSteps(before, after, datesOf))
}

/** A step for each row that is read, since one that holds ten years takes a millisecond. */
export function* diffInSteps(from: Partial<Ward>, to: Ward, datesOf?: DatesOf): Generator<void, WardDiff> {
  const changes: WardChange[] = []
  function* compare(path: string[], shape: DiffShape | undefined, before: unknown, after: unknown): Generator<void> {
    if (shape?.isRow) {
      const sides = differingCells(before as Cells | undefined, after as Cells | undefined, datesOf?.(path[1]))
      if (sides) changes.push({ kind: 'cells', path, ...sides })
      yield
      return
    }
    const [was, is] = [entriesOf(before, shape), entriesOf(after, shape)]
    if (!was || !is) {
      if (!isSame(before, after)) changes.push({ kind: 'value', path, before, after })
      return
    }
    const [oldKeys, newKeys] = [[...was.keys()], [...is.keys()]]
    for (const key of new Set([...oldKeys, ...newKeys])) {
      if (was.get(key) !== is.get(key)) yield* compare([...path, key], shapeAt(shape, key), was.get(key), is.get(key))
    }
    if (oldKeys.some((key, index) => key !== (newKeys[index] ?? key))) {
      changes.push({ kind: 'order', path, before: oldKeys, after: newKeys })
    }
  }
  yield* compare([], WARD_SHAPE, from, to)
  return changes
}

export function invertDiff(diff: WardDiff): WardDiff {
  return diff.map((change) => ({ ...change, before: change.after, after: change.before }) as WardChange)
}

/** What the diff leaves alone stays the same object. All that it brings or rebuilds is frozen. */
export function applyDiff(ward: Partial<Ward>, diff: WardDiff): Ward {
  return (diff.length === 0 ? ward : applied(ward, WARD_SHAPE, diff, 0)) as Ward
}

/** The first `depth` keys of each change's path lead to `value`. */
function applied(value: unknown, shape: DiffShape | undefined, changes: WardDiff, depth: number): unknown {
  const own = changes.find(({ path }) => path.length === depth)
  if (own?.kind === 'value') return freeze(own.after, true)
  if (own?.kind === 'cells') return appliedToRow(value as Cells | undefined, own)
  const entries = entriesOf(value, shape)
  if (!entries) throw new Error(`The diff does not fit the ward at ${changes[0].path.join('/')}.`)
  const byKey = new Map<string, WardChange[]>()
  for (const change of changes.filter(({ path }) => path.length > depth)) {
    const key = change.path[depth]
    byKey.set(key, byKey.get(key) ?? [])
    byKey.get(key)?.push(change)
  }
  for (const [key, inner] of byKey) entries.set(key, applied(entries.get(key), shapeAt(shape, key), inner, depth + 1))
  const keys = [...new Set([...(own?.after ?? []), ...entries.keys()])].filter((key) => entries.get(key) !== undefined)
  return Object.freeze(
    shape?.keyOf ? keys.map((key) => entries.get(key)) : Object.fromEntries(keys.map((key) => [key, entries.get(key)])),
  )
}

function differingCells(
  was?: Cells,
  is?: Cells,
  dates?: Iterable<IsoDate>,
): Pick<CellsChange, 'before' | 'after'> | undefined {
  if (!dates && !(was && is)) return { before: was, after: is }
  const [before, after]: Cells[] = [{}, {}]
  const note = (date: IsoDate, old?: Cell, now?: Cell): void => {
    if (isSame(old, now)) return
    if (old) before[date] = old
    if (now) after[date] = now
  }
  for (const date of dates ?? Object.keys(is ?? {})) note(date, was?.[date], is?.[date])
  if (!dates) for (const date in was) if (!is?.[date]) note(date, was[date])
  const isUnchanged = was && is && Object.keys(before).length + Object.keys(after).length === 0
  return isUnchanged ? undefined : { before: was && before, after: is && after }
}

function appliedToRow(row: Cells | undefined, { before, after }: CellsChange): Cells | undefined {
  if (!after || !row) return freeze(after, true)
  const cells = Object.assign({ ...row }, freeze(after, true))
  for (const date in before) if (!(date in after)) delete cells[date]
  return Object.freeze(cells)
}

/** Whether a ward file would spell both alike. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b || typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b
  const [keys, others] = [Object.keys(a), Object.keys(b)]
  if (keys.length !== others.length || Array.isArray(a) !== Array.isArray(b)) return false
  return keys.every((key, index) => key === others[index] && isSame(Reflect.get(a, key), Reflect.get(b, key)))
}
