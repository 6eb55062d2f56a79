// The order of the nurses and the columns of figures, by react-table.
import {
  createColumnHelper,
  createSortedRowModel,
  functionalUpdate,
  rowSortingFeature,
  sortFn_basic,
  tableFeatures,
  useTable,
  type SortingState,
} from '@tanstack/react-table'
import { useCallback, useMemo } from 'react'
import { useEditor } from '../../editor-context'
import { changePeriodView, usePeriodView } from '../period-view'
import { figureIn, type FigureColumn } from './figure-columns'
import type { Tally } from './tallies'

interface SortedColumn extends FigureColumn {
  /** 'other' once the figures have changed so that the rows are no longer in their order. */
  readonly sorted?: 'ascending' | 'descending' | 'other'
}

export interface RosterTable {
  /** Nurse ids. */
  readonly order: readonly string[]
  readonly figures: readonly SortedColumn[]
  /** Highest first, then lowest first, then the ward's own order. An order that is out of date is first renewed. */
  readonly sortBy: (column: string) => void
}

const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() })
const column = createColumnHelper<typeof features, Tally>()
const defaultColumn = { sortFn: sortFn_basic, sortDescFirst: true }
const UNSORTED: SortingState = []

/**
 * As in a spreadsheet, rows are sorted by the figures of that moment and then stay put, so that none moves from under
 * the pointer in an edit or a solve.
 */
export function useRosterTable(tallies: Tally[], shown: readonly FigureColumn[]): RosterTable {
  const editor = useEditor()
  const sort = usePeriodView('sort')
  const sorting = sort?.sorting ?? UNSORTED
  const sortedBy = sorting.at(0)
  const columns = useMemo(() => {
    // The order outlasts the column of a rule that is hidden, or is no longer missed.
    const ids = new Set([...shown, ...sorting].map(({ id }) => id))
    return column.columns([...ids].map((id) => column.accessor((nurse) => sort?.figures.get(nurse.id) ?? 0, { id })))
  }, [shown, sort, sorting])
  // The table keeps each row's figures for as long as it is given the same list.
  const data = useMemo(() => (sort ? [...tallies] : tallies), [tallies, sort])
  const sortNow = useCallback(
    (next: SortingState): void => {
      const by = shown.find(({ id }) => id === next.at(0)?.id)
      const figures = new Map(by && tallies.map((tally) => [tally.id, figureIn(by, tally)]))
      changePeriodView(editor, { sort: { sorting: next, figures } })
    },
    [editor, shown, tallies],
  )
  const table = useTable({
    features,
    columns,
    defaultColumn,
    data,
    getRowId: ({ id }) => id,
    state: { sorting },
    onSortingChange: (change) => sortNow(functionalUpdate(change, sorting)),
  })

  const { rows } = table.getRowModel()
  const sortable = table.getAllLeafColumns()
  return useMemo(() => {
    const by = shown.find(({ id }) => id === sortedBy?.id)
    const sorted =
      by &&
      sortedBy &&
      directionOf(
        rows.map(({ original }) => figureIn(by, original)),
        sortedBy.desc,
      )
    return {
      order: rows.map(({ id }) => id),
      figures: shown.map((figure) => (figure.id === sortedBy?.id ? { ...figure, sorted } : figure)),
      sortBy(id) {
        if (id === sortedBy?.id && sorted === 'other') sortNow([sortedBy])
        else sortable.find((candidate) => candidate.id === id)?.toggleSorting()
      },
    }
  }, [sortNow, rows, shown, sortable, sortedBy])
}

function directionOf(figures: readonly number[], isDescending: boolean): SortedColumn['sorted'] {
  const rising = isDescending ? figures.toReversed() : figures
  if (rising.some((figure, row) => row > 0 && figure < rising[row - 1])) return 'other'
  return isDescending ? 'descending' : 'ascending'
}
