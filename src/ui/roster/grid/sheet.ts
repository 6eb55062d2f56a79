// All that the grid draws, worked out once for each state of the ward.
import { useMemo, useState } from 'react'
import type { Layout } from '../../../store/navigation'
import { useSolve } from '../../../store/solving'
import type { CoverLine } from '../../../ward/schema'
import type { Standing } from '../standing'
import { marksOf, type Marks } from './marks'
import { shownDays, type ShownDay } from './shown-days'
import { breakdownRules, talliesOf, type Tally } from './tallies'
import { useRosterTable, type RosterTable } from './use-roster-table'

export interface Sheet {
  readonly standing: Standing
  readonly layout: Layout
  readonly days: readonly ShownDay[]
  readonly table: RosterTable
  /** In the order of the rows. */
  readonly tallies: readonly Tally[]
  readonly marks: Marks
  readonly highestPenalty: number
}

/** With more cover lines than this, only the first few for the whole ward stay in view, and one row for the rest. */
export const MOST_COVER_ROWS = 5

export function useSheet(standing: Standing, showRules: boolean, showAllCover: boolean, earlierDays?: number): Sheet {
  const { ward, violations } = standing
  const running = useSolve((solve) => solve.running)
  const days = useSteady(useMemo(() => shownDays(ward, earlierDays), [ward, earlierDays]))
  const rules = useSteady(useMemo(() => breakdownRules(ward, violations), [ward, violations]))
  const tallies = useMemo(() => talliesOf(standing), [standing])
  const table = useRosterTable(tallies, rules, showRules, running)
  const layout = useSteady<Layout>({
    nurses: table.order,
    dates: days.map(({ date }) => date),
    earlier: days.filter(({ isEarlier }) => isEarlier).length,
    footer: [...coverRows(ward.cover, showAllCover), []],
    figures: table.figures.map(({ id }) => id),
  })
  return useMemo(() => {
    const byId = new Map(tallies.map((tally) => [tally.id, tally]))
    return {
      standing,
      layout,
      days,
      table,
      tallies: layout.nurses.flatMap((id) => byId.get(id) ?? []),
      marks: marksOf(layout, standing.violations),
      highestPenalty: Math.max(1, ...tallies.map(({ penalty }) => penalty)),
    }
  }, [standing, layout, days, table, tallies])
}

function coverRows(lines: readonly CoverLine[], showAll: boolean): string[][] {
  if (showAll || lines.length <= MOST_COVER_ROWS) return lines.map(({ id }) => [id])
  const own = lines.filter(({ group }) => group === undefined).slice(0, MOST_COVER_ROWS - 1)
  const rest = lines.filter((line) => !own.includes(line))
  return [...own.map(({ id }) => [id]), rest.map(({ id }) => id)]
}

/** The same value as before, for as long as the new one is equal to it. */
function useSteady<Value>(value: Value): Value {
  const [steady, setSteady] = useState(value)
  if (steady === value || JSON.stringify(steady) === JSON.stringify(value)) return steady
  setSteady(() => value)
  return value
}
