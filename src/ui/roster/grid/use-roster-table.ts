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
import { useMemo } from 'react'
import { useEditor } from '../../editor-context'
import { changePeriodView, usePeriodView } from '../period-view'
import { figureIn, ruleColumn, type Tally } from './tallies'

interface FigureColumn {
  readonly id: string
  readonly title: string
  /** 'other' once the figures have changed so that the rows are no longer in their order. */
  readonly sorted?: 'ascending' | 'descending' | 'other'
}

export interface RosterTable {
  /** Nurse ids. */
  readonly order: readonly string[]
  readonly figures: readonly FigureColumn[]
  /** Highest first, then lowest first, then the ward's own order. An order that is out of date is first renewed. */
  readonly sortBy: (column: string) => void
}

const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() })
const column = createColumnHelper<typeof features, Tally>()
const defaultColumn = { sortFn: sortFn_basic, sortDescFirst: true }
const UNSORTED: SortingState = []
const PENALTY = { id: 'penalty', title: 'Penalty' }
const TOTALS = [
  { id: 'hours', title: 'Hours' },
  { id: 'nights', title: 'Nights' },
  { id: 'weekends', title: 'Week\u00ADends' },
]

/**
 * As in a spreadsheet, rows are sorted by the figures of that moment and then stay put, so that none moves from under
 * the pointer in an edit or a solve.
 */
export function useRosterTable(tallies: Tally[], rules: readonly string[]): RosterTable {
  const editor = useEditor()
  const sort = usePeriodView('sort')
  const sorting = sort?.sorting ?? UNSORTED
  const sortedBy = sorting.at(0)
  const shown = useMemo(
    () => [...TOTALS, ...rules.map((title) => ({ id: ruleColumn(title), title })), PENALTY],
    [rules],
  )
  const columns = useMemo(() => {
    const then = new Map(sort?.tallies.map((tally) => [tally.id, tally]))
    // The order outlasts the column of a rule that is hidden, or is no longer missed.
    const ids = new Set([...shown, ...sorting].map(({ id }) => id))
    return column.columns([...ids].map((id) => column.accessor((nurse) => figureIn(id, then.get(nurse.id)), { id })))
  }, [shown, sort, sorting])
  // The table keeps each row's figures for as long as it is given the same list.
  const data = useMemo(() => (sort ? [...tallies] : tallies), [tallies, sort])
  const table = useTable({
    features,
    columns,
    defaultColumn,
    data,
    getRowId: ({ id }) => id,
    state: { sorting },
    onSortingChange: (change) =>
      changePeriodView(editor, { sort: { sorting: functionalUpdate(change, sorting), tallies } }),
  })

  const { rows } = table.getRowModel()
  const sortable = table.getAllLeafColumns()
  return useMemo(() => {
    const sorted =
      sortedBy &&
      directionOf(
        rows.map(({ original }) => figureIn(sortedBy.id, original)),
        sortedBy.desc,
      )
    return {
      order: rows.map(({ id }) => id),
      figures: shown.map((figure) => (figure.id === sortedBy?.id ? { ...figure, sorted } : figure)),
      sortBy(id) {
        if (id === sortedBy?.id && sorted === 'other')
          changePeriodView(editor, { sort: { sorting: [sortedBy], tallies } })
        else sortable.find((candidate) => candidate.id === id)?.toggleSorting()
      },
    }
  }, [editor, rows, shown, sortable, sortedBy, tallies])
}

function directionOf(figures: readonly number[], isDescending: boolean): FigureColumn['sorted'] {
  const rising = isDescending ? figures.toReversed() : figures
  if (rising.some((figure, row) => row > 0 && figure < rising[row - 1])) return 'other'
  return isDescending ? 'descending' : 'ascending'
}
