// All that is shown about a roster, as plain data that can cross from a worker.
import type { Window } from '../problem/limits'
import type { Score } from '../problem/score'
import { coverTotal, rowTotal, scoreRoster } from '../problem/scorer'
import type { Roster } from '../problem/values'
import { cellAt, isGranted, type CodeRoster } from '../ward/cells'
import { NIGHT } from '../ward/days'
import type { Ward } from '../ward/schema'
import { coverName, coverTerms } from './cover-limits'
import { daysFrom, type Member } from './frame'
import { planOf, type Plan } from './plan'
import { contractHours, minuteWindows, weekendsBetween, workedWindows } from './tallies'
import { violationsOf, type Violation } from './violations'
import { eachDay } from './windows'

export interface NurseReport {
  readonly id: string
  readonly penalty: number
  readonly hours: number
  /** What her contract gives for the period. */
  readonly contractHours?: number
  readonly nights: number
  readonly weekends: number
  readonly requests: number
  readonly granted: number
}

interface CoverReport {
  /** The cover line's id. */
  readonly id: string
  readonly name: string
  /** How many nurses it counts on each day of the period. */
  readonly heads: readonly number[]
}

export interface Report {
  /** For comparing rosters. Its penalty is that of the nurses and the cover added up. */
  readonly score: Score
  /** How many violations are hard: 0 exactly when every must and all required cover hold. */
  readonly hard: number
  /** The penalty that is no single nurse's. */
  readonly coverPenalty: number
  /** Worst first. */
  readonly violations: readonly Violation[]
  /** In the ward's order. */
  readonly nurses: readonly NurseReport[]
  readonly cover: readonly CoverReport[]
}

export interface ReportOptions {
  /** A roster to judge in place of the one in the ward's cells. */
  readonly roster?: CodeRoster
  /** For dates; the system's when absent. */
  readonly locale?: string
}

export function reportOn(ward: Ward, options: ReportOptions = {}): Report {
  const plan = planOf(ward)
  const { frame, problem } = plan
  const roster = options.roster ? frame.toRoster(options.roster) : plan.roster
  const scored = scoreRoster(problem, roster)
  const violations = violationsOf(plan, roster, scored, options.locale)
  return {
    score: { broken: scored.broken, unfilled: scored.unfilled, penalty: scored.penalty },
    hard: violations.filter(({ hard }) => hard).length,
    coverPenalty: scored.cover.reduce((sum, { penalty }) => sum + penalty, 0),
    violations,
    nurses: frame.members.map((member) => nurseReport(plan, roster, member, scored.rows[member.index].penalty)),
    cover: ward.cover.map((line) => ({
      id: line.id,
      name: coverName(ward, line),
      heads: coverTerms(frame, line).map((terms) => coverTotal(problem, roster, terms)),
    })),
  }
}

function nurseReport({ frame, problem }: Plan, roster: Roster, member: Member, penalty: number): NurseReport {
  const { nurse, index, first, last } = member
  const total = (windows: readonly Window[]): number => rowTotal(problem.nurses[index], roster[index], windows)
  const answers = daysFrom(first, last).flatMap((day) => {
    const { requests = [] } = cellAt(frame.ward, nurse.id, frame.dates[day])
    return requests.map((request) => isGranted(frame.ward, request, frame.codeOf(roster[index][day])))
  })
  return {
    id: nurse.id,
    penalty,
    hours: total(minuteWindows(frame, first, last)) / 60,
    contractHours: contractHours(member),
    nights: total([eachDay(first, last, frame.set([NIGHT]))]),
    weekends: total(weekendsBetween(frame, first, last).flatMap(workedWindows)),
    requests: answers.length,
    granted: answers.filter(Boolean).length,
  }
}
