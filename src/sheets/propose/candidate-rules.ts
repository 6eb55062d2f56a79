// The rules that a sheet might keep. Whether it does, and by more than chance, is for `rule-offers.ts` to say.
import { msg, plural } from '@lingui/core/macro'
import type { Text } from '../../messages/message'
import { say } from '../../messages/translator'
import { contract } from '../../rules/kinds/contract-hours'
import { count } from '../../rules/kinds/count'
import { daysOffAfter } from '../../rules/kinds/days-off-after'
import { evenShare } from '../../rules/kinds/even-share'
import { restHours } from '../../rules/kinds/rest-hours'
import { runLength } from '../../rules/kinds/run-length'
import { succession } from '../../rules/kinds/succession'
import { weekendRuns } from '../../rules/kinds/weekend-runs'
import { wholeWeekend } from '../../rules/kinds/whole-weekend'
import { dayCount, dayText, hourCount } from '../../rules/phrases'
import { newRule, type NewRule } from '../../rules/rule'
import { largest, sum } from '../../ward/arithmetic'
import { WEEK, weekdayOf } from '../../ward/calendar'
import { NIGHT, WORK, isTail, nameOf, takesIn } from '../../ward/days'
import type { Days, Ward } from '../../ward/schema'
import { countsOf, neighbours, runsOf, type CodeGrid } from './code-grid'

export interface CandidateRule {
  /** Of those on one topic, only the first that the sheet bears out is offered. */
  readonly topic: string
  /** Only limits on what follows what are musts: a total or a least seen in one month may not fit the next. */
  readonly rule: NewRule
  /** What is so where the sheet keeps it, with no full stop. */
  readonly kept: Text
  /** How often chance would have broken it, where shuffling the days cannot tell. */
  readonly byChance?: number
  /** Most wards want it, so it is offered whatever the sheet shows. */
  readonly isUsual?: true
}

export const STRONG = 100
const MILD = 10
/** Longer runs are no limit that anyone sets. */
const LONGEST_RUN = 14
const NEARLY_ALL = 0.9
const REST_HOURS = 11

export function candidateRules(ward: Ward, grid: CodeGrid): CandidateRule[] {
  const hasNights = ward.shifts.some(({ night, tail }) => night && !tail)
  return [
    ...longestRun(ward, grid, WORK, 6),
    ...(hasNights ? longestRun(ward, grid, NIGHT, 4) : []),
    ...rest(ward),
    ...successions(ward, grid),
    ...daysOff(ward),
    ...(hasNights ? [noSingles(NIGHT, msg`Nobody worked just one night at a time`)] : []),
    noSingles(WORK, msg`Nobody worked just one day between days off`),
    ...weekends(),
    ...busiestWeek(ward, grid),
    ...fairness(ward),
  ]
}

function codesOf(ward: Ward, days: Days): Set<string> {
  return new Set(ward.shifts.filter((shift) => takesIn(days, shift)).map(({ code }) => code))
}

function longestRun(ward: Ward, { rows }: CodeGrid, of: string, usual: number): CandidateRule[] {
  const codes = codesOf(ward, [of])
  const runs = runsOf(rows, (code) => codes.has(code))
  const longest = largest(runs)
  const upTo = (most: number, weight: NewRule['weight']): CandidateRule => ({
    topic: `longest ${of}`,
    rule: newRule(runLength, { of: [of], range: { most } }, weight),
    kept:
      of === NIGHT
        ? msg`Nobody worked more than ${plural(most, { one: '# night', other: '# nights' })} in a row`
        : msg`Nobody worked more than ${{ days: dayCount(most) }} in a row`,
  })
  // Had nothing stopped them, runs of this length would have gone on as often as runs do.
  const goesOn = 1 - runs.length / sum(runs)
  const byChance = runs.filter((run) => run === longest).length * goesOn
  const seen = longest > 0 && longest <= LONGEST_RUN ? [{ ...upTo(longest, 'must'), byChance }] : []
  // A limit that the ward breaks all the time would not be its own.
  const common = runs.toSorted((a, b) => a - b).at(Math.floor(runs.length * NEARLY_ALL)) ?? 0
  const most = Math.max(usual, common)
  return most > LONGEST_RUN ? seen : [...seen, { ...upTo(most, STRONG), isUsual: true }]
}

function rest({ shifts }: Ward): CandidateRule[] {
  if (!shifts.every((shift) => shift.kind === 'absence' || shift.times || isTail(shifts, shift.code))) return []
  const rule = newRule(restHours, { after: [WORK], hours: REST_HOURS, exception: null }, 'must')
  return [{ topic: 'rest', rule, kept: msg`Nobody had less than ${{ hours: hourCount(REST_HOURS) }} between shifts` }]
}

function successions(ward: Ward, { rows }: CodeGrid): CandidateRule[] {
  const covered = ward.cover.map(({ id }) => id)
  const counts = countsOf(rows.flat())
  const cells = sum([...counts.values()])
  return ward.shifts.flatMap((shift): CandidateRule[] => {
    const { code, night, tail } = shift
    const endsNight = isTail(ward.shifts, code)
    if (tail || !(endsNight || covered.includes(code))) return []
    const after = neighbours(rows, code, 1)
    const seen = countsOf(after)
    const due = (other: string): number => (after.length * (counts.get(other) ?? 0)) / cells
    // One exception in many does not undo a rule.
    const next = covered.filter(
      (other) => other !== code && due(other) >= 1 && (seen.get(other) ?? 0) <= due(other) / 8,
    )
    if (next.length === 0) return []
    const rule = newRule(succession, { first: [code], is: 'never', next }, night || endsNight ? 'must' : STRONG)
    const kept = msg`Nobody had ${{ next: dayText(ward, next) }} the day after ${{ shift: nameOf(shift) }}`
    return [{ topic: `after ${code}`, rule, kept }]
  })
}

function daysOff({ shifts }: Ward): CandidateRule[] {
  const after = (days: string, weight: number, kept: Text): CandidateRule => ({
    topic: `off after ${days}`,
    rule: newRule(daysOffAfter, { after: [days], days: 2 }, weight),
    kept,
  })
  const hasNights = shifts.some(({ night, tail }) => night && !tail)
  return [
    ...(hasNights ? [after(NIGHT, STRONG, msg`Nobody had just one day off after nights`)] : []),
    after(WORK, MILD, msg`Nobody had just one day off between shifts`),
  ]
}

function noSingles(of: string, kept: Text): CandidateRule {
  return { topic: `single ${of}`, rule: newRule(runLength, { of: [of], range: { least: 2 } }, STRONG), kept }
}

function weekends(): CandidateRule[] {
  return [
    { topic: 'whole', rule: newRule(wholeWeekend, { shifts: 2 }, STRONG), kept: msg`Nobody worked half a weekend` },
    ...[1, 2, 3].map((most) => ({
      topic: 'weekends',
      rule: newRule(weekendRuns, { most }, MILD),
      kept: msg`Nobody worked ${plural(most + 1, { one: '# weekend', other: '# weekends' })} in a row`,
    })),
  ]
}

function busiestWeek(ward: Ward, { dates, rows }: CodeGrid): CandidateRule[] {
  const worked = codesOf(ward, [WORK])
  const starts = dates.flatMap((date, day) => (weekdayOf(date) === ward.weekStart ? [day] : []))
  const weeks = rows.flatMap((row) => starts.map((day) => row.slice(day, day + WEEK)))
  const most = largest(weeks.map((week) => week.filter((code) => worked.has(code ?? '')).length))
  if (most === 0 || most === WEEK) return []
  const rule = newRule(count, { range: { most }, of: [WORK], span: 'week', charge: 'each' }, STRONG)
  return [{ topic: 'week', rule, kept: msg`Nobody worked more than ${{ days: dayCount(most) }} in a week` }]
}

function fairness({ shifts }: Ward): CandidateRule[] {
  const margin = Math.ceil(largest(shifts.map(({ worked, minutes }) => (worked ? minutes / 60 : 0))))
  const shared = (of: 'nights' | 'weekends', label: Text, kept: Text): CandidateRule => ({
    topic: `even ${of}`,
    rule: newRule(evenShare, { of, margin: 1 }, MILD, { label: say(label) }),
    kept,
    isUsual: true,
  })
  return [
    {
      topic: 'contract',
      rule: newRule(contract, { margin, side: 'either', charge: 'each' }, MILD, { label: say(msg`Contract hours`) }),
      kept: msg`Everyone was that near their proposed hours`,
      isUsual: true,
    },
    ...(shifts.some(({ night }) => night)
      ? [shared('nights', msg`Even nights`, msg`The nights were shared that evenly`)]
      : []),
    shared('weekends', msg`Even weekends`, msg`The weekends were shared that evenly`),
  ]
}
