// The rows under the nurses. Each violation that is no single nurse's belongs to exactly one of them.
import { isBetweenNurses, type Violation } from '../../../planning/violations'
import { kindOf } from '../../../rules/catalogue'
import { coverRowsIn } from '../../../ward/cover-rows'
import { rulesIn } from '../../../ward/on-date'
import type { CoverLine, Ward } from '../../../ward/schema'

export interface FooterRow {
  readonly kind: 'cover' | 'pairs' | 'total'
  /** The ids of the cover lines that it stands for. */
  readonly lines: readonly string[]
  /** Those that make up its penalty, worst first. */
  readonly violations: readonly Violation[]
}

/** With more cover lines than this, only the first few for the whole ward stay in view, and one row for the rest. */
export const MOST_COVER_ROWS = 5

export function footerRows(ward: Ward, violations: readonly Violation[], showAllCover: boolean): FooterRow[] {
  const cover = coverRows(coverRowsIn(ward), showAllCover).map((lines) => ({
    kind: 'cover' as const,
    lines,
    violations: [] as Violation[],
  }))
  const byLine = new Map(cover.flatMap((row) => row.lines.map((line) => [line, row.violations] as const)))
  for (const violation of violations) if (violation.line !== undefined) byLine.get(violation.line)?.push(violation)
  const pairs: FooterRow = { kind: 'pairs', lines: [], violations: violations.filter(isBetweenNurses) }
  const hasPairs =
    pairs.violations.length > 0 || rulesIn(ward).some((rule) => !rule.off && 'coverLimits' in kindOf(rule))
  return [...cover, ...(hasPairs ? [pairs] : []), { kind: 'total', lines: [], violations }]
}

function coverRows(rows: readonly CoverLine[][], showAll: boolean): string[][] {
  const idsOf = (lines: readonly CoverLine[]): string[] => lines.map(({ id }) => id)
  if (showAll || rows.length <= MOST_COVER_ROWS) return rows.map(idsOf)
  const ofWard = rows.filter(([{ group }]) => group === undefined)
  // A few out of dozens would say little, and take the nurses' room.
  const own = ofWard.length > 2 * MOST_COVER_ROWS ? [] : ofWard.slice(0, MOST_COVER_ROWS - 1)
  return [...own, rows.filter((row) => !own.includes(row)).flat()].map(idsOf)
}
