// The order of the nurses and the columns of figures, by react-table.
import {
  createColumnHelper,
  createSortedRowModel,
  rowSortingFeature,
  sortFn_basic,
  tableFeatures,
  useTable,
  type SortingState,
} from '@tanstack/react-table'
import { useMemo, useState } from 'react'
import { useTopic } from '../../../store/topic'
import { costOf, ruleColumn, violationsIn, type Tally } from './tallies'

interface FigureColumn {
  readonly id: string
  readonly title: string
  readonly sorted?: 'ascending' | 'descending'
}

export interface RosterTable {
  /** Nurse ids. */
  readonly order: readonly string[]
  readonly figures: readonly FigureColumn[]
  /** Highest first, then lowest first, then the ward's own order. */
  readonly sortBy: (column: string) => void
}

const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() })
const column = createColumnHelper<typeof features, Tally>()
const defaultColumn = { sortFn: sortFn_basic, sortDescFirst: true }
const DIRECTIONS = { asc: 'ascending', desc: 'descending' } as const
/** An answer's panel is wider than the list of problems, and takes the room of these. */
const SPARED = ['nights', 'weekends']

function isSameStaff(a: readonly Tally[], b: readonly Tally[]): boolean {
  return a.length === b.length && a.every(({ id }, row) => id === b[row].id)
}

/**
 * As in a spreadsheet, rows are sorted by the figures of that moment and then stay put, so that none moves from under
 * her as she edits. They are sorted again whenever `epoch` changes.
 */
export function useRosterTable(tallies: Tally[], rules: readonly string[], epoch: unknown): RosterTable {
  const [sorting, setSorting] = useState<SortingState>([])
  const [sorted, setSorted] = useState({ tallies, sorting, epoch })
  if (sorted.sorting !== sorting || sorted.epoch !== epoch || !isSameStaff(sorted.tallies, tallies)) {
    setSorted({ tallies, sorting, epoch })
  }

  const columns = useMemo(
    () =>
      column.columns([
        column.accessor('hours', { header: 'Hours' }),
        column.accessor('nights', { header: 'Nights' }),
        column.accessor('weekends', { header: 'Week\u00ADends' }),
        ...rules.map((header) => {
          const id = ruleColumn(header)
          return column.accessor(({ violations }) => costOf(violationsIn(id, violations)), { id, header })
        }),
        column.accessor('penalty', { header: 'Penalty' }),
      ]),
    [rules],
  )
  const table = useTable({
    features,
    columns,
    defaultColumn,
    data: sorted.tallies,
    getRowId: ({ id }) => id,
    state: { sorting },
    onSortingChange: setSorting,
  })

  const { rows } = table.getRowModel()
  const visible = table.getAllLeafColumns()
  const isCrowded = useTopic(({ topic }) => topic !== undefined)
  return useMemo(
    () => ({
      order: rows.map(({ id }) => id),
      figures: visible
        .filter(({ id }) => !isCrowded || !SPARED.includes(id))
        .map(({ id, columnDef: { header } }) => {
          const sort = sorting.find((entry) => entry.id === id)
          return {
            id,
            title: typeof header === 'string' ? header : id,
            sorted: sort && DIRECTIONS[sort.desc ? 'desc' : 'asc'],
          }
        }),
      sortBy: (id) => visible.find((candidate) => candidate.id === id)?.toggleSorting(),
    }),
    [rows, visible, sorting, isCrowded],
  )
}
