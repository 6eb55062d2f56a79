// All that the grid draws, worked out once for each state of the ward.
import { useMemo } from 'react'
import { useShallow } from 'zustand/react/shallow'
import type { GridLayout } from '../../../editor/navigation'
import type { Ward } from '../../../ward/schema'
import { usePeriodView } from '../period-view'
import type { Standing } from '../standing'
import { PENALTY, RuleColumns, TOTALS, type FigureColumn } from './figure-columns'
import { footerRows, type FooterRow } from './footer-rows'
import { marksOf, type Marks } from './marks'
import { firstShown, shownDays, type ShownDay } from './shown-days'
import { useSizes } from './sizes'
import { talliesOf, type Tally } from './tallies'
import { useRosterTable, type RosterTable } from './use-roster-table'
import { useSteady } from './use-steady'
import { figureWidths, fitColumns, type FigureWidths, type Fit } from './widths'

export interface GridView {
  readonly standing: Standing
  readonly layout: GridLayout
  readonly days: readonly ShownDay[]
  readonly table: RosterTable
  /** In the order of the rows. */
  readonly tallies: readonly Tally[]
  readonly footer: readonly FooterRow[]
  readonly marks: Marks
  readonly highestPenalty: number
  readonly widths: FigureWidths
  readonly fit: Fit
}

const NO_CELLS: Ward['cells'] = {}

/** The ward without its cells. An edit to a cell leaves it the same, and with it all that is worked out from it. */
function useSetup(ward: Ward): Ward {
  return useShallow((whole: Ward): Ward => ({ ...whole, cells: NO_CELLS }))(ward)
}

/** `room` is the grid's width in pixels. */
export function useGridView(standing: Standing, room: number): GridView {
  const { ward, report, violations, unsolved } = standing
  const { nurses } = ward
  const showRules = usePeriodView('showRules') ?? false
  const showAllCover = usePeriodView('showAllCover') ?? false
  const [setup, scoredSetup] = [useSetup(ward), useSetup(standing.scoredWard)]
  const first = firstShown(ward, usePeriodView('earlierDays'))
  const days = useMemo(() => shownDays(setup, first), [setup, first])
  const ruleColumns = useMemo(() => new RuleColumns(scoredSetup), [scoredSetup])
  const missed = useMemo(
    () => (showRules ? ruleColumns.breakdown(violations) : []),
    [showRules, ruleColumns, violations],
  )
  const rules = useShallow((columns: FigureColumn[]) => columns)(missed)
  const figures = useMemo(() => [...TOTALS, ...rules, PENALTY], [rules])
  const tallies = useMemo(() => talliesOf(nurses, report, violations), [nurses, report, violations])
  const footer = useMemo(() => footerRows(setup, violations, showAllCover), [setup, violations, showAllCover])
  const widths = useMemo(() => {
    const rows = [...tallies, ...footer.slice(0, -1)].map((row) => row.violations)
    return figureWidths(tallies, rows, unsolved ? 0 : report.score.penalty, rules)
  }, [tallies, footer, unsolved, report, rules])
  const whole = useRosterTable(tallies, figures)
  const fit = useSteady(fitColumns(room, days.length, figures, useSizes(), widths))
  const table = useMemo(
    () => ({ ...whole, figures: whole.figures.filter(({ id }) => !fit.hidden.includes(id)) }),
    [whole, fit],
  )
  const layout = useSteady<GridLayout>({
    nurses: table.order,
    dates: days.map(({ date }) => date),
    earlier: days.filter(({ isEarlier }) => isEarlier).length,
    footer: footer.map(({ lines }) => lines),
    figures: table.figures.map(({ id }) => id),
  })
  const marks = useMemo(() => marksOf(layout, violations), [layout, violations])
  const scored = useMemo(() => {
    const byId = new Map(tallies.map((tally) => [tally.id, tally]))
    return {
      layout,
      days,
      table,
      tallies: layout.nurses.flatMap((id) => byId.get(id) ?? []),
      footer,
      marks,
      highestPenalty: Math.max(1, ...tallies.map(({ penalty }) => penalty)),
      widths,
      fit,
    }
  }, [layout, days, table, tallies, footer, marks, widths, fit])
  return useMemo(() => ({ ...scored, standing }), [scored, standing])
}
