// What it would cost to hand a run of days to each other nurse, by the plain scorer.
import { produce } from 'immer'
import type { Plan } from '../planning/plan'
import { ROTATION_RULE, isBound, rotationLimits } from '../planning/rotation-limits'
import type { CoverLimit, CoverTerm, RowLimit } from '../problem/limits'
import { scoreChange, sumScores, type Score } from '../problem/score'
import { coverBreaches, scoreRow, type Breach, type RowBreach } from '../problem/scorer'
import type { Roster, Row } from '../problem/values'
import { PeriodIndex } from '../rules/period-index'
import type { IsoDate } from '../ward/calendar'
import { cellAt } from '../ward/cells'
import { applySwap, obstacleTo, swapOf, type Swap } from '../ward/swap'

interface DropCost {
  /** The score after the drop, less the score before. */
  readonly change: Score
  /** Whether any must is further from being kept, even if another is mended. */
  readonly breaksMust: boolean
  /** Whether the drop replaces a locked cell of the nurse who gets it. */
  readonly overLock: boolean
}

export type Drop = { readonly swap: Swap } & (DropCost | { readonly obstacle: 'absent' | 'off-staff' })

/** By the id of the nurse who would get the days. Locks cost nothing: the planner's edit overrides them. */
export function dropCosts(plan: Plan, from: string, dates: readonly IsoDate[]): Map<string, Drop> {
  const { periodIndex, problem, roster } = plan
  const { ward } = periodIndex
  const giver = ward.nurses.findIndex(({ id }) => id === from)

  // Most nurses would hand back the same few rows, so each is scored once.
  const scored = new Map<string, readonly RowBreach[]>()
  const rowBreaches = (nurse: number, row: Row): readonly RowBreach[] => {
    const key = `${nurse} ${row.join()}`
    const breaches = scored.get(key) ?? scoreRow(problem.nurses[nurse], row).breaches
    scored.set(key, breaches)
    return breaches
  }

  const coverByDay = periodIndex.dates.map((): CoverLimit[] => [])
  for (const limit of problem.cover) for (const { day } of limit.terms) coverByDay[day]?.push(limit)

  // The drop locks its cells, and a rotation gives way to a lock.
  const departuresAfter = (swap: Swap, nurse: number, row: Row): readonly RowBreach[] => {
    const dropped = new PeriodIndex(produce(ward, (draft) => applySwap(draft, swap)))
    return scoreRow({ ...problem.nurses[nurse], limits: rotationLimits(dropped, dropped.members[nurse]) }, row).breaches
  }

  const dropOn = (to: string, taker: number): Drop => {
    const swap = swapOf(ward, from, to, dates)
    const obstacle = obstacleTo(ward, swap)
    if (obstacle) return { swap, obstacle }
    const days = swap.dates.map((date) => periodIndex.dayOf(date))
    // A limit that counts both nurses or neither sees no change when they swap days of the period.
    const isUneven = ({ nurses }: CoverTerm): boolean => nurses.includes(giver) !== nurses.includes(taker)
    const cover = [...new Set(days.flatMap((day) => coverByDay[day]))].filter(({ terms }) => terms.some(isUneven))
    const breachesIn = (rows: Roster): Breach[] => [
      ...[giver, taker].flatMap((nurse) => rowBreaches(nurse, rows[nurse])),
      ...cover.flatMap((limit) => coverBreaches(rows, limit)),
    ]
    const rows = swapped(roster, giver, taker, days)
    const [before, unlocked] = [roster, rows].map(breachesIn)
    const after = [from, to].some((nurse) => isBound(ward, nurse))
      ? [
          ...unlocked.filter(({ limit }) => limit.rule !== ROTATION_RULE),
          ...[giver, taker].flatMap((nurse) => departuresAfter(swap, nurse, rows[nurse])),
        ]
      : unlocked
    const overLock = swap.dates.some((date) => cellAt(ward, to, date).locked)
    const change = scoreChange(sumScores(before), sumScores(after))
    return { swap, change, breaksMust: worsensMust(before, after), overLock }
  }

  return new Map(ward.nurses.flatMap(({ id }, index) => (index === giver ? [] : [[id, dropOn(id, index)] as const])))
}

function swapped(roster: Roster, a: number, b: number, days: readonly number[]): Roster {
  const mixed = (own: Row, other: Row): Row => own.map((value, day) => (days.includes(day) ? other[day] : value))
  return roster.with(a, mixed(roster[a], roster[b])).with(b, mixed(roster[b], roster[a]))
}

function worsensMust(before: readonly Breach[], after: readonly Breach[]): boolean {
  const growth = new Map<RowLimit | CoverLimit, number>()
  for (const { limit, broken, unfilled } of after) growth.set(limit, (growth.get(limit) ?? 0) + broken + unfilled)
  for (const { limit, broken, unfilled } of before) growth.set(limit, (growth.get(limit) ?? 0) - broken - unfilled)
  return [...growth.values()].some((units) => units > 0)
}
