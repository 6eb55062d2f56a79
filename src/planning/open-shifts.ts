// How many more shifts would make up the required cover. Lines overlap: a senior on Early meets both "Early" and
// "Early, Seniors". The score counts a missing head in each, but the planner is told of one shift.
import type { CoverTerm } from '../problem/limits'
import type { CoverBreach } from '../problem/scorer'

/** The cells that would count towards a line, and how many of them it lacks. */
interface Gap {
  readonly nurses: ReadonlySet<number>
  readonly values: readonly number[]
  missing: number
}

/** It is the least number where lines are nested or apart. Where they cross it is enough, and may be more than needed. */
export function openShifts(breaches: readonly CoverBreach[]): number {
  const byDay = new Map<number, { term: CoverTerm; breach: CoverBreach }[]>()
  for (const breach of breaches) {
    if (breach.unfilled === 0) continue
    // A line for the small hours is met by a shift of the day before.
    const { terms } = breach.limit
    const term = terms.find(({ values }) => values.members.length > 0) ?? terms[0]
    byDay.set(term.day, [...(byDay.get(term.day) ?? []), { term, breach }])
  }
  // Most days of an empty month lack the same.
  const known = new Map<string, number>()
  let open = 0
  for (const lacks of byDay.values()) {
    const key = lacks.map(({ term, breach }) => `${breach.limit.rule} ${term.values.key} ${breach.unfilled}`).join()
    const shifts = known.get(key) ?? shiftsFor(lacks.map(({ term, breach }) => gapOf(term, breach.unfilled)))
    known.set(key, shifts)
    open += shifts
  }
  return open
}

function gapOf({ nurses, values }: CoverTerm, missing: number): Gap {
  return { nurses: new Set(nurses), values: values.members, missing }
}

/** The narrowest gap is filled first, each time with the cell that serves most of the others too. */
function shiftsFor(gaps: readonly Gap[]): number {
  const width = ({ nurses, values }: Gap): number => nurses.size * values.length
  let shifts = 0
  for (const gap of gaps.toSorted((a, b) => width(a) - width(b))) {
    while (gap.missing > 0) {
      const served = mostServed(
        gap,
        gaps.filter(({ missing }) => missing > 0),
      )
      const heads = Math.min(...served.map(({ missing }) => missing))
      for (const one of served) one.missing -= heads
      shifts += heads
    }
  }
  return shifts
}

function mostServed(gap: Gap, open: readonly Gap[]): Gap[] {
  let most = [gap]
  for (const value of gap.values) {
    const counting = open.filter(({ values }) => values.includes(value))
    for (const nurse of gap.nurses) {
      if (counting.length <= most.length) break
      const served = counting.filter(({ nurses }) => nurses.has(nurse))
      if (served.length > most.length) most = served
    }
  }
  return most
}
