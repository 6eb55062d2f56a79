// The least work with which those who are there can meet the cover.
import type { ValueSet } from '../../problem/values'
import { largest, sum } from '../../ward/arithmetic'
import { coverIn } from '../../ward/on-date'
import type { CoverLine } from '../../ward/schema'
import { coverParts, needOfDay } from '../cover-limits'
import type { PeriodIndex, StaffMember } from '../period-index'
import { isThere, type CellReader } from './attendance'
import type { CountedDay, Occasion } from './burdens'
import { EMPTY, cheapestCovering, type Places } from './covering'
import { eraAround } from './on-duty'
import { staffTermsOn, type NurseTerms } from './staff-terms'

interface CoverPlaces extends Places {
  readonly values: ValueSet
  readonly group?: string
}

/**
 * The least of an occasion that falls to the nurses who are `counted`, when the others do all that they can. Where that
 * is no more than `enough`, any figure up to `enough` may be given.
 */
export function coverNeed(
  periodIndex: PeriodIndex,
  occasion: Occasion,
  read: CellReader,
  isCounted: (member: StaffMember) => boolean,
  enough = 0,
): number {
  const { shifts } = periodIndex.ward
  const needs = occasion.counted.map(({ day, worth }) => {
    const ofSecondCell = [0, ...shifts.map(({ tail }) => (tail === undefined ? 0 : worth[periodIndex.valueOf(tail)]))]
    if (day === 0 || !ofSecondCell.some(Boolean)) return fewestOn(periodIndex, { day, worth }, read, isCounted, enough)
    const days = [
      { day, worth },
      { day: day - 1, worth: ofSecondCell },
    ]
    return sum(days.map((one) => fewestOn(periodIndex, one, read, isCounted, 0)))
  })
  return largest(needs)
}

function fewestOn(
  periodIndex: PeriodIndex,
  { day, worth }: CountedDay,
  read: CellReader,
  isCounted: (member: StaffMember) => boolean,
  enough: number,
): number {
  const places = placesOn(periodIndex, day)
  const { nurses } = staffTermsOn(periodIndex, day)
  const there = periodIndex.members.filter((member) => isThere(periodIndex, read(member, day)))
  const alike = new Map<string, { member: StaffMember; heads: number }>()
  for (const member of there) {
    const key = `${isCounted(member)} ${kindOf(periodIndex, nurses[member.index])}`
    alike.set(key, { member, heads: 1 + (alike.get(key)?.heads ?? 0) })
  }
  // Those who can do least come first, and so are used first.
  const teams = [...alike].sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1))
  // More nurses than there are places make no difference, and so more days are alike.
  const allPlaces = sum(places.map(({ least }) => least))
  const heads = teams.map(([, team]) => Math.min(team.heads, allPlaces))
  const key = `need ${[teams.map(([kind]) => kind), heads, worth, places.map(({ least, most }) => [least, most])].join(' ')}`
  return periodIndex.cached(`${key} ${erasAround(periodIndex, day)} ${Math.floor(enough)}`, () => {
    const options = teams.flatMap(([, { member }], team) =>
      nurses[member.index].open.map((value) => ({
        team,
        cost: isCounted(member) ? worth[value] : 0,
        fills: places.flatMap(({ values, group }, place) =>
          values.has[value] && (group === undefined || nurses[member.index].groups.includes(group)) ? place : [],
        ),
      })),
    )
    return cheapestCovering(places, heads, options, enough) % EMPTY
  })
}

/** The same for nurses whom the cover cannot tell apart. */
function kindOf(periodIndex: PeriodIndex, terms: NurseTerms): string {
  const kinds = periodIndex.cached('cover kinds', () => new Map<NurseTerms, string>())
  let kind = kinds.get(terms)
  if (kind === undefined) {
    const lines = linesOf(periodIndex).flatMap(({ group }, line) =>
      group !== undefined && terms.groups.includes(group) ? line : [],
    )
    kinds.set(terms, (kind = `${terms.open.join()}/${lines.join()};`))
  }
  return kind
}

function linesOf(periodIndex: PeriodIndex): readonly CoverLine[] {
  return periodIndex.cached('cover lines', () => coverIn(periodIndex.ward))
}

/** Days with the same have the same places, in one order. */
function erasAround(periodIndex: PeriodIndex, day: number): string {
  return `${eraAround(periodIndex, day - 1)},${eraAround(periodIndex, day + 1)}`
}

/** The parts of the cover lines, each on the last day whose shifts can fill it. */
function placesOn(periodIndex: PeriodIndex, day: number): readonly CoverPlaces[] {
  const parts = periodIndex.cached(`parts by last day ${erasAround(periodIndex, day)}`, () =>
    linesOf(periodIndex).flatMap((line) =>
      [-1, 0, 1].flatMap((offset) =>
        coverParts(periodIndex, line, day - offset).flatMap((part) => {
          const last = part.shifts.findLast(({ values }) => values.members.length > 0)
          return last?.offset === offset ? { ...part, ...last, line } : []
        }),
      ),
    ),
  )
  return periodIndex.cached(`places ${day}`, () =>
    parts.map(({ line, offset, values, isLeast, isMost }) => {
      const { least = 0, preferred = 0, most } = needOfDay(periodIndex, line, day - offset)
      return {
        values,
        group: line.group,
        least: isLeast ? Math.max(least, preferred) : 0,
        most: isMost ? (most ?? Infinity) : Infinity,
      }
    }),
  )
}
