// The cover's part of a report. Only the days on which the roster differs from the last one are judged again.
import type { CoverLimit, CoverTerm } from '../problem/limits'
import { coverBreaches, coverTotal, type CoverBreach } from '../problem/scorer'
import type { Roster } from '../problem/values'
import { countedParts, type CountedPart } from '../rules/cover-limits'
import { needOn } from '../ward/cover'
import { holdsIn } from '../ward/on-date'
import type { Need } from '../ward/schema'
import type { Plan } from './plan'
import type { Violation, ViolationWriter } from './violations'

interface Verdict {
  readonly breaches: readonly CoverBreach[]
  readonly violations: readonly Violation[]
}

export interface JudgedCover {
  readonly roster: Roster
  /** For each cover limit. */
  readonly verdicts: readonly Verdict[]
  /** For each cover line and day, the cells that it counts and their count. */
  readonly parts: readonly (readonly CountedPart[][])[]
  readonly heads: readonly (readonly number[])[]
}

const LIMITS_A_STEP = 500

export function* judgeCover(
  { periodIndex, problem }: Plan,
  roster: Roster,
  writer: ViolationWriter,
  memory?: WeakMap<readonly CoverLimit[], JudgedCover>,
): Generator<void, JudgedCover> {
  const known = memory?.get(problem.cover)
  const changed = known ? changedDays(known.roster, roster) : new Set<number>()
  const isChanged = ({ day }: CoverTerm): boolean => changed.has(day)

  const verdicts: Verdict[] = []
  for (const limit of problem.cover) {
    if (known && !limit.terms.some(isChanged)) verdicts.push(known.verdicts[verdicts.length])
    else {
      const breaches = coverBreaches(roster, limit)
      verdicts.push({ breaches, violations: breaches.map((breach) => writer.ofCover(breach)) })
    }
    if (verdicts.length % LIMITS_A_STEP === 0) yield
  }

  const { ward, dates } = periodIndex
  const parts =
    known?.parts ?? ward.cover.map((line) => (holdsIn(line, ward.period) ? countedParts(periodIndex, line) : []))
  const heads = parts.map((days, line) =>
    days.map((ofDay, day) => {
      if (known && !ofDay.some(({ terms }) => terms.some(isChanged))) return known.heads[line][day]
      const counts = ofDay.map((part) => part.known + coverTotal(roster, part.terms))
      return counts.length === 1 ? counts[0] : headsShown(ofDay, counts, needOn(ward, ward.cover[line], dates[day]))
    }),
  )
  const judged = { roster: roster.map((row) => row.slice()), verdicts, parts, heads }
  memory?.set(problem.cover, judged)
  return judged
}

/** A line by the clock shows its fewest heads, or its most where only those are at fault. */
function headsShown(
  parts: readonly CountedPart[],
  heads: readonly number[],
  { least = 0, most = Infinity }: Need,
): number {
  const fewest = Math.min(...heads.filter((_, at) => parts[at].isLeast))
  const fullest = Math.max(...heads)
  return fewest >= least && fullest > most ? fullest : fewest
}

function changedDays(before: Roster, now: Roster): Set<number> {
  const days = new Set<number>()
  for (const [nurse, row] of now.entries()) {
    for (let day = 0; day < row.length; day++) if (row[day] !== before[nurse][day]) days.add(day)
  }
  return days
}
