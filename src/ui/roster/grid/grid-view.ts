// All that the grid draws, worked out once for each state of the ward.
import { useMemo } from 'react'
import { useShallow } from 'zustand/react/shallow'
import type { Layout } from '../../../store/navigation'
import { useSolve } from '../../../store/solving'
import type { CoverLine, Ward } from '../../../ward/schema'
import type { Standing } from '../standing'
import { marksOf, type Marks } from './marks'
import { firstShown, shownDays, type ShownDay } from './shown-days'
import { breakdownRules, lineCostsOf, talliesOf, type Tally } from './tallies'
import { useRosterTable, type RosterTable } from './use-roster-table'
import { useSteady } from './use-steady'

export interface GridView {
  readonly standing: Standing
  readonly layout: Layout
  readonly days: readonly ShownDay[]
  readonly table: RosterTable
  /** In the order of the rows. */
  readonly tallies: readonly Tally[]
  /** By the id of the cover line. */
  readonly lineCosts: ReadonlyMap<string, number>
  readonly marks: Marks
  readonly highestPenalty: number
}

/** With more cover lines than this, only the first few for the whole ward stay in view, and one row for the rest. */
export const MOST_COVER_ROWS = 5

const NO_CELLS: Ward['cells'] = {}

export function useGridView(
  standing: Standing,
  showRules: boolean,
  showAllCover: boolean,
  earlierDays?: number,
): GridView {
  const { ward, report, violations } = standing
  const { nurses } = ward
  const running = useSolve((solve) => solve.running)
  // An edit to a cell leaves this the same, and with it all that is worked out from it.
  const setup = useShallow((whole: Ward): Ward => ({ ...whole, cells: NO_CELLS }))(ward)
  const first = firstShown(ward, earlierDays)
  const days = useMemo(() => shownDays(setup, first), [setup, first])
  const rules = useSteady(
    useMemo(() => (showRules ? breakdownRules(setup, violations) : []), [showRules, setup, violations]),
  )
  const tallies = useMemo(() => talliesOf(nurses, report, violations), [nurses, report, violations])
  const table = useRosterTable(tallies, rules, running)
  const layout = useSteady<Layout>({
    nurses: table.order,
    dates: days.map(({ date }) => date),
    earlier: days.filter(({ isEarlier }) => isEarlier).length,
    footer: [...coverRows(ward.cover, showAllCover), []],
    figures: table.figures.map(({ id }) => id),
  })
  const lineCosts = useMemo(() => lineCostsOf(violations), [violations])
  const marks = useMemo(() => marksOf(layout, violations), [layout, violations])
  const scored = useMemo(() => {
    const byId = new Map(tallies.map((tally) => [tally.id, tally]))
    return {
      layout,
      days,
      table,
      tallies: layout.nurses.flatMap((id) => byId.get(id) ?? []),
      lineCosts,
      marks,
      highestPenalty: Math.max(1, ...tallies.map(({ penalty }) => penalty)),
    }
  }, [layout, days, table, tallies, lineCosts, marks])
  return useMemo(() => ({ ...scored, standing }), [scored, standing])
}

function coverRows(lines: readonly CoverLine[], showAll: boolean): string[][] {
  if (showAll || lines.length <= MOST_COVER_ROWS) return lines.map(({ id }) => [id])
  const ofWard = lines.filter(({ group }) => group === undefined)
  // A few out of dozens would tell her little, and take the nurses' room.
  const own = ofWard.length > 2 * MOST_COVER_ROWS ? [] : ofWard.slice(0, MOST_COVER_ROWS - 1)
  const rest = lines.filter((line) => !own.includes(line))
  return [...own.map(({ id }) => [id]), rest.map(({ id }) => id)]
}
