// The roster table's features and columns, in TanStack Table's terms.
import {
  columnFilteringFeature,
  columnGroupingFeature,
  columnPinningFeature,
  columnVisibilityFeature,
  createFilteredRowModel,
  createGroupedRowModel,
  createSortedRowModel,
  filterFn_arrIncludesSome,
  rowSortingFeature,
  tableFeatures,
  type ColumnDef,
  type SortingState,
} from '@tanstack/react-table'
import { say } from '../../../messages/translator'
import { figureIn, type FigureColumn } from './figure-columns'
import type { NurseTotals } from './nurse-totals'
import type { ShownDay } from './shown-days'

/** Which nurses are shown, and in what order. */
export interface RowOptions {
  /** With each nurse's figure in that column at the moment of sorting. */
  readonly sort?: { readonly sorting: SortingState; readonly figures: ReadonlyMap<string, number> }
  /** Only the nurses in one of these groups are shown. */
  readonly groups?: readonly string[]
  /** The groups whose nurses stand together. A nurse in several is with the first. */
  readonly teams?: readonly string[]
}

export type ShownFigure = FigureColumn & { readonly heading: string; readonly classes: string }

/** A column after the names. */
export type GridColumn = ShownDay | ShownFigure

export const features = tableFeatures({
  columnFilteringFeature,
  columnGroupingFeature,
  columnPinningFeature,
  columnVisibilityFeature,
  rowSortingFeature,
  filteredRowModel: createFilteredRowModel(),
  groupedRowModel: createGroupedRowModel(),
  sortedRowModel: createSortedRowModel(),
  columnMeta: {} as { readonly drawn?: GridColumn },
})

type Definition = ColumnDef<typeof features, NurseTotals>

/**
 * As in a spreadsheet, rows are sorted by the figures of that moment and then stay put, so that none moves from under
 * the pointer in an edit or a solve.
 */
export function tableColumns(
  days: readonly ShownDay[],
  figures: readonly FigureColumn[],
  { sort, teams }: RowOptions,
): Definition[] {
  const keyOf = ({ id }: { readonly id: string }): number => sort?.figures.get(id) ?? 0
  const sortable = (id: string, figure?: FigureColumn): Definition => ({
    id,
    accessorFn: (row) => (figure ? figureIn(figure, row) : 0),
    sortFn: (a, b) => keyOf(a) - keyOf(b),
    sortDescFirst: true,
    meta: { drawn: figure && { ...figure, heading: say(figure.title), classes: `figure ${figure.kind}` } },
  })
  // The order outlasts the column of a rule that is hidden, or is no longer missed.
  const gone = sort?.sorting.filter(({ id }) => !figures.some((figure) => figure.id === id)) ?? []
  return [
    { id: 'name' },
    {
      id: 'groups',
      accessorFn: ({ groups }) => groups,
      filterFn: filterFn_arrIncludesSome,
      getGroupingValue: ({ groups }) => teams?.find((team) => groups.includes(team)),
    },
    ...days.map((day) => ({ id: day.date, meta: { drawn: day } })),
    ...figures.map((figure) => sortable(figure.id, figure)),
    ...gone.map(({ id }) => sortable(id)),
  ]
}
