// A selection in a pattern, whose rows are weeks, and what keys and the clipboard do with it.
import { t } from '@lingui/core/macro'
import type { Position } from '../../editor/navigation'
import { WEEK, daysFrom } from '../../ward/calendar'
import { DAY_OFF } from '../../ward/days'
import { LIMITS } from '../../ward/schema'

export interface PatternRange {
  readonly cursor: Position
  readonly anchor: Position
}

export type PatternEntries = readonly (readonly [day: number, code: string])[]

/** Its days of the cycle, week by week. */
export function daysIn({ cursor, anchor }: PatternRange): number[][] {
  const columns = between(cursor.column, anchor.column)
  return between(cursor.row, anchor.row).map((row) => columns.map((column) => row * WEEK + column))
}

/** Undefined for a key that does not move. With `far` (Ctrl), it goes to the edge. */
export function movedBy(key: string, far: boolean, { row, column }: Position, weeks: number): Position | undefined {
  const step = far ? Infinity : 1
  const targets: Record<string, Position | undefined> = {
    ArrowLeft: { row, column: column - step },
    ArrowRight: { row, column: column + step },
    ArrowUp: { row: row - step, column },
    ArrowDown: { row: row + step, column },
    Home: { row: far ? 0 : row, column: 0 },
    End: { row: far ? weeks : row, column: WEEK },
    PageUp: { row: 0, column },
    PageDown: { row: weeks, column },
    Enter: { row: row + 1, column },
    Escape: { row, column },
  }
  const target = targets[key]
  return target && withinWeeks(target, weeks)
}

export function withinWeeks({ row, column }: Position, weeks: number): Position {
  return { row: Math.max(0, Math.min(row, weeks - 1)), column: Math.max(0, Math.min(column, WEEK - 1)) }
}

/**
 * From the top left of the range, repeated where the range is a multiple of the block. A single row runs on into the
 * next weeks, as a nurse's row of a roster does. It may reach past the pattern's last week.
 */
export function pasted(
  block: readonly string[][],
  range: PatternRange,
): { entries: PatternEntries } | { error: string } {
  const selected = daysIn(range)
  const width = block.reduce((widest, row) => Math.max(widest, row.length), 0)
  const reach = (length: number, copied: number): number => (length % copied === 0 ? length : copied)
  const [rows, columns] = [reach(selected.length, block.length), reach(selected[0].length, width)]
  const first = selected[0][0]
  if (rows > 1 && (first % WEEK) + columns > WEEK) {
    return { error: t`What you copied is ${width} days wide, and runs past the end of the week. Nothing was pasted.` }
  }
  if (first + (rows - 1) * WEEK + columns > LIMITS.rotationWeeks * WEEK) {
    return { error: t`A rotation has at most ${{ most: LIMITS.rotationWeeks }} weeks. Nothing was pasted.` }
  }
  const entries = between(0, rows - 1).flatMap((row) =>
    between(0, columns - 1).map(
      (column) => [first + row * WEEK + column, block[row % block.length][column % width] ?? DAY_OFF] as const,
    ),
  )
  return { entries }
}

function between(a: number, b: number): number[] {
  return daysFrom(Math.min(a, b), Math.max(a, b))
}
