// All that the grid draws, worked out once for each state of the ward.
import { useCallback, useMemo, useState } from 'react'
import { useShallow } from 'zustand/react/shallow'
import type { GridLayout } from '../../../editor/navigation'
import type { Ward } from '../../../ward/schema'
import { useEditor } from '../../editor-context'
import { changePeriodView, usePeriodView } from '../period-view'
import type { RosterStatus } from '../roster-status'
import { PENALTY, RuleColumns, totalColumns, type FigureColumn } from './figure-columns'
import { footerRows, type FooterRow } from './footer-rows'
import { marksOf, type Marks } from './marks'
import { totalsOf, type NurseTotals } from './nurse-totals'
import { firstShown, shownDays } from './shown-days'
import { useSizes } from './sizes'
import type { RowOptions } from './table-columns'
import { useAccounts } from './use-accounts'
import { useRosterTable, type RosterTable } from './use-roster-table'
import { useStableValue } from './use-stable-value'
import { figureWidths, fitColumns, type FigureWidths, type Fit } from './widths'

export interface GridView {
  readonly status: RosterStatus
  readonly layout: GridLayout
  readonly table: RosterTable
  /** Of all nurses, whichever the table shows. */
  readonly totals: readonly NurseTotals[]
  readonly footer: readonly FooterRow[]
  readonly marks: Marks
  /** The words of each violation that has been drawn. */
  readonly said: WeakMap<object, string>
  readonly highestPenalty: number
  readonly widths: FigureWidths
  readonly fit: Fit
}

const NO_CELLS: Ward['cells'] = {}
const ALL_ROWS: RowOptions = {}

/** The ward without its cells. An edit to a cell leaves it the same, and with it all that is worked out from it. */
function useSetup(ward: Ward): Ward {
  return useShallow((whole: Ward): Ward => ({ ...whole, cells: NO_CELLS }))(ward)
}

/** `room` is the grid's width in pixels. */
export function useGridView(status: RosterStatus, room: number): GridView {
  const editor = useEditor()
  const { ward, report, violations, unsolved } = status
  const { nurses, period } = ward
  const showRules = usePeriodView('showRules') ?? false
  const showAllCover = usePeriodView('showAllCover') ?? false
  const [setup, scoredSetup] = [useSetup(ward), useSetup(status.scoredWard)]
  const first = firstShown(ward, usePeriodView('earlierDays'))
  const days = useMemo(() => shownDays(setup, first), [setup, first])
  const ruleColumns = useMemo(() => new RuleColumns(scoredSetup), [scoredSetup])
  const missed = useMemo(
    () => (showRules ? ruleColumns.breakdown(violations) : []),
    [showRules, ruleColumns, violations],
  )
  const rules = useShallow((columns: FigureColumn[]) => columns)(missed)
  const { shown, accounts } = useAccounts(status.scoredWard)
  const figures = useMemo(() => [...totalColumns(shown), ...rules, PENALTY], [shown, rules])
  const totals = useMemo(
    () => totalsOf({ nurses, period }, report, violations, accounts),
    [nurses, period, report, violations, accounts],
  )
  const footer = useMemo(() => footerRows(setup, violations, showAllCover), [setup, violations, showAllCover])
  const widths = useMemo(() => {
    const rows = [...totals, ...footer.slice(0, -1)].map((row) => row.violations)
    return figureWidths(totals, rows, unsolved ? 0 : report.score.penalty, rules)
  }, [totals, footer, unsolved, report, rules])
  const fit = useStableValue(fitColumns(room, days.length, figures, useSizes(), widths))
  const options = usePeriodView('rows') ?? ALL_ROWS
  const onChange = useCallback((rows: RowOptions) => changePeriodView(editor, { rows }), [editor])
  const table = useRosterTable({ totals, days, figures, fit, options, onChange })
  const layout = useStableValue(useMemo(() => layoutOf(table, footer), [table, footer]))
  const marks = useMemo(() => marksOf(layout, violations), [layout, violations])
  const [said] = useState(() => new WeakMap<object, string>())
  const highestPenalty = Math.max(1, ...totals.map(({ penalty }) => penalty))
  return useMemo(
    () => ({ status, layout, table, totals, footer, marks, said, highestPenalty, widths, fit }),
    [status, layout, table, totals, footer, marks, said, highestPenalty, widths, fit],
  )
}

function layoutOf({ rows, columns }: RosterTable, footer: readonly FooterRow[]): GridLayout {
  const days = columns.filter((column) => 'date' in column)
  return {
    nurses: rows.map(({ id }) => id),
    dates: days.map(({ date }) => date),
    earlier: days.filter(({ isEarlier }) => isEarlier).length,
    footer: footer.map(({ lines }) => lines),
    figures: columns.flatMap((column) => ('date' in column ? [] : column.id)),
  }
}
