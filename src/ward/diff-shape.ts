// How far a diff looks into a ward, and by which key it knows the items of each list.
import type { Period } from './calendar'
import type { Version, Ward } from './schema'

/** A value without a shape changes as a whole, as a period or a rule's blanks must to make sense. */
export interface DiffShape {
  /** For a list. */
  readonly keyOf?: (item: never) => string
  /** Of all its entries, or else of those that are named. */
  readonly each?: DiffShape
  readonly fields?: Readonly<Record<string, DiffShape>>
  /** One nurse's cells, whose dates have no order. */
  readonly isRow?: true
}

const BY_KEY: DiffShape = {}

export const WARD_SHAPE: DiffShape = {
  fields: {
    plannedPeriods: { keyOf: ({ start }: Period) => start },
    holidays: listBy('date'),
    shifts: listBy('code'),
    groups: listBy('id'),
    nurses: listBy('id'),
    cover: listBy('id', { dates: BY_KEY, weights: BY_KEY }),
    rules: listBy('id'),
    rotations: listBy('id', { places: listBy('nurse') }),
    sheetAnswers: { fields: { names: listBy('text'), codes: listBy('text') } },
    published: { keyOf: ({ at, period }: Version) => `${period.start} ${at}`, each: { fields: { rows: BY_KEY } } },
    cells: { each: { isRow: true } },
  } satisfies Partial<Record<keyof Ward, DiffShape>>,
}

export function shapeAt(shape: DiffShape | undefined, key: string): DiffShape | undefined {
  return shape?.each ?? shape?.fields?.[key]
}

/** Undefined for what changes as a whole. So does a list with a key twice, as two holidays on one date. */
export function entriesOf(value: unknown, shape?: DiffShape): Map<string, unknown> | undefined {
  if (!shape || !value) return undefined
  const { keyOf } = shape
  if (!keyOf) return new Map(Object.entries(value).filter(([, entry]) => entry !== undefined))
  const items = value as never[]
  const entries = new Map(items.map((item) => [keyOf(item), item]))
  return entries.size === items.length ? entries : undefined
}

function listBy(key: string, fields?: DiffShape['fields']): DiffShape {
  return { keyOf: (item: Record<string, string>) => item[key], each: { fields } }
}
