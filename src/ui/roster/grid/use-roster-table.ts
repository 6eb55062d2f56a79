// The grid's rows and columns, as TanStack Table filters, groups, sorts, hides and pins them.
import { functionalUpdate, useTable, type Column, type Row, type SortingState } from '@tanstack/react-table'
import { useCallback, useMemo } from 'react'
import { figureIn, type FigureColumn } from './figure-columns'
import type { NurseTotals } from './nurse-totals'
import type { ShownDay } from './shown-days'
import { features, tableColumns, type GridColumn, type RowOptions } from './table-columns'
import { useStableValue } from './use-stable-value'
import type { Fit } from './widths'

export interface TableInput {
  readonly totals: readonly NurseTotals[]
  readonly days: readonly ShownDay[]
  readonly figures: readonly FigureColumn[]
  readonly fit: Pick<Fit, 'hidden' | 'pinned'>
  readonly options: RowOptions
  readonly onChange: (options: RowOptions) => void
}

/** Plain values, which stay the same until the table changes, so that memoised rows can compare them. */
export interface RosterTable {
  readonly rows: readonly NurseTotals[]
  readonly nameClasses: string
  readonly columns: readonly GridColumn[]
  readonly sorted?: { readonly id: string; readonly order: SortOrder }
  /** Highest first, then lowest first, then the ward's own order. An order that is out of date is first renewed. */
  readonly sortBy: (column: string) => void
}

/** 'other' once the figures have changed so that the rows are no longer in their order. */
type SortOrder = 'ascending' | 'descending' | 'other'
type TableRow = Row<typeof features, NurseTotals>
type TableColumn = Column<typeof features, NurseTotals>

export function useRosterTable({ totals, days, figures, fit, options, onChange }: TableInput): RosterTable {
  const [hidden, pinned] = [useStableValue(fit.hidden), useStableValue(fit.pinned.map(({ id }) => id))]
  const columns = useMemo(() => tableColumns(days, figures, options), [days, figures, options])
  const state = useMemo(() => {
    const undrawn = columns.flatMap(({ id = '', meta }) => (meta?.drawn || id === 'name' ? [] : id))
    return {
      sorting: options.sort?.sorting ?? [],
      columnFilters: options.groups ? [{ id: 'groups', value: options.groups }] : [],
      grouping: options.teams ? ['groups'] : [],
      columnVisibility: Object.fromEntries([...undrawn, ...hidden].map((id) => [id, false])),
      columnPinning: { start: ['name'], end: [...pinned, 'penalty'] },
    }
  }, [columns, hidden, pinned, options])
  // The table keeps each row's values for as long as it is given the same list.
  const data = useMemo(() => ((options.sort ?? options.teams) ? [...totals] : totals), [totals, options])
  const sortNow = useCallback(
    (sorting: SortingState): void => {
      const by = figures.find(({ id }) => id === sorting.at(0)?.id)
      onChange({
        ...options,
        sort: { sorting, figures: new Map(by && totals.map((row) => [row.id, figureIn(by, row)])) },
      })
    },
    [figures, totals, options, onChange],
  )
  const table = useTable({
    features,
    columns,
    data,
    state,
    getRowId: ({ id }) => id,
    onSortingChange: (change) => sortNow(functionalUpdate(change, state.sorting)),
  })

  const [start, center, end] = [
    table.getStartVisibleLeafColumns(),
    table.getCenterVisibleLeafColumns(),
    table.getEndVisibleLeafColumns(),
  ]
  const drawn = useMemo(() => [...center, ...end].flatMap(drawnColumn), [center, end])
  const { flatRows } = table.getRowModel()
  return useMemo(() => {
    // A team has no heading row in the grid.
    const rows = flatRows.filter((row) => !row.getIsGrouped())
    const sorted = state.sorting.map(({ id, desc }) => ({ id, order: orderOf(rows, id, desc) })).at(0)
    return {
      rows: rows.map(({ original }) => original),
      nameClasses: withPinning('name', start[0]),
      columns: drawn,
      sorted,
      sortBy(id) {
        if (id === sorted?.id && sorted.order === 'other') sortNow([...state.sorting])
        else [...center, ...end].find((column) => column.id === id)?.toggleSorting()
      },
    }
  }, [flatRows, start, center, end, drawn, state, sortNow])
}

function drawnColumn(column: TableColumn): GridColumn[] {
  const drawn = column.columnDef.meta?.drawn
  return drawn ? [{ ...drawn, classes: withPinning(drawn.classes, column) }] : []
}

function withPinning(classes: string, column: TableColumn): string {
  const side = column.getIsPinned()
  return side ? `${classes} pinned-${side}` : classes
}

function orderOf(rows: readonly TableRow[], column: string, isDescending: boolean): SortOrder {
  const rising = isDescending ? rows.toReversed() : rows
  const falls = (before: TableRow, row: TableRow): boolean =>
    before.parentId === row.parentId && row.getValue<number>(column) < before.getValue<number>(column)
  if (rising.some((row, index) => index > 0 && falls(rising[index - 1], row))) return 'other'
  return isDescending ? 'descending' : 'ascending'
}
