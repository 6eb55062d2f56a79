// All that is shown about a roster, as plain data that can cross from a worker.
import type { CoverLimit, Window } from '../problem/limits'
import { valueOn, type NurseProblem } from '../problem/problem'
import { sumScores, type Score } from '../problem/score'
import { rowTotal, scoreRow } from '../problem/scorer'
import type { Roster, Row } from '../problem/values'
import { contractHours, minuteWindows } from '../rules/measures/paid-hours'
import { weekendsBetween, workedWindows } from '../rules/measures/weekends'
import type { StaffMember } from '../rules/period-index'
import { eachDay } from '../rules/windows'
import { finished } from '../slicing/finished'
import { daysFrom, type IsoDate } from '../ward/calendar'
import { cellAt, isGrantedOn, type CodeRoster } from '../ward/cells'
import { NIGHT } from '../ward/days'
import type { Ward } from '../ward/schema'
import { stretchOf } from '../ward/stretches'
import { judgeCover, type JudgedCover } from './cover-report'
import { openShifts } from './open-shifts'
import { planOf, type Plan } from './plan'
import { ViolationWriter, isBetweenNurses, worstFirst, type Violation } from './violations'

export interface NurseReport {
  readonly id: string
  readonly penalty: number
  readonly hours: number
  /** What the contract gives for the period. */
  readonly contractHours?: number
  readonly nights: number
  readonly weekends: number
  readonly requests: number
  readonly granted: number
}

interface CoverReport {
  /** The cover line's id. */
  readonly id: string
  /** How many nurses it counts on each day of the period. */
  /** Empty for a line that does not hold in the period. */
  readonly heads: readonly number[]
}

export interface Report {
  /** For comparing rosters. Its penalty is that of the nurses and the cover added up. */
  readonly score: Score
  /** How many violations are hard: 0 exactly when every must and all required cover hold. */
  readonly hard: number
  /** How many more shifts would make up the required cover. The score counts one again for each line that it meets. */
  readonly open: number
  /** The penalty that is no single nurse's. */
  readonly coverPenalty: number
  /** The part of `coverPenalty` that comes from rules between nurses. The rest is that of the cover lines. */
  readonly pairPenalty: number
  /** Worst first. */
  readonly violations: readonly Violation[]
  /** In the ward's order. */
  readonly nurses: readonly NurseReport[]
  readonly cover: readonly CoverReport[]
}

export interface ReportOptions {
  /** A roster to judge in place of the one in the ward's cells. */
  readonly roster?: CodeRoster
}

interface JudgedNurse {
  readonly row: Row
  readonly score: Score
  readonly violations: readonly Violation[]
  readonly figures: NurseReport
}

/** What was last judged of each nurse and of the cover. Plans share either only while all that is said of it holds. */
export interface ReportMemory {
  readonly nurses: WeakMap<NurseProblem, JudgedNurse>
  readonly cover: WeakMap<readonly CoverLimit[], JudgedCover>
}

export function reportOn(ward: Ward, options?: ReportOptions): Report {
  return finished(reportInSteps(planOf(ward), options))
}

/** Short steps, between which a page can draw. What they have judged is remembered even if the rest are never taken. */
export function* reportInSteps(
  plan: Plan,
  options: ReportOptions = {},
  memory?: ReportMemory,
): Generator<void, Report> {
  const { ward } = plan.periodIndex
  const roster = options.roster ? plan.periodIndex.toRoster(options.roster) : plan.roster
  const writer = new ViolationWriter(plan, roster)
  const nurses: JudgedNurse[] = []
  for (const member of plan.periodIndex.members) {
    yield
    nurses.push(judgeNurse(plan, roster, member, writer, memory?.nurses))
  }
  const { verdicts, heads } = yield* judgeCover(plan, roster, writer, memory?.cover)
  yield
  const breaches = verdicts.flatMap((verdict) => verdict.breaches)
  const violations = worstFirst([...nurses, ...verdicts].flatMap((judged) => judged.violations))
  return {
    score: sumScores([...nurses.map(({ score }) => score), ...breaches]),
    hard: violations.filter(({ hard }) => hard).length,
    open: openShifts(breaches),
    coverPenalty: breaches.reduce((sum, { penalty }) => sum + penalty, 0),
    pairPenalty: violations.filter(isBetweenNurses).reduce((sum, { cost }) => sum + cost, 0),
    violations,
    nurses: nurses.map(({ figures }) => figures),
    cover: ward.cover.map((line, index) => ({ id: line.id, heads: heads[index] })),
  }
}

function judgeNurse(
  plan: Plan,
  roster: Roster,
  member: StaffMember,
  writer: ViolationWriter,
  memory?: ReportMemory['nurses'],
): JudgedNurse {
  const [nurse, row] = [plan.problem.nurses[member.index], roster[member.index]]
  const last = memory?.get(nurse)
  if (last?.row.every((value, day) => value === row[day])) return last
  const scored = scoreRow(nurse, row)
  const judged = {
    row: row.slice(),
    score: { broken: scored.broken, unfilled: scored.unfilled, penalty: scored.penalty },
    violations: writer.ofRow(member, scored),
    figures: nurseReport(plan, roster, member, scored.penalty),
  }
  memory?.set(nurse, judged)
  return judged
}

function nurseReport(
  { periodIndex, problem }: Plan,
  roster: Roster,
  member: StaffMember,
  penalty: number,
): NurseReport {
  const { nurse, index, first, last } = member
  const total = (windows: readonly Window[]): number => rowTotal(problem.nurses[index], roster[index], windows)
  const codeOn = (date: IsoDate): string => periodIndex.codeOf(valueOn(member, roster[index], periodIndex.dayOf(date)))
  const answers = daysFrom(first, last).flatMap((day) => {
    const cell = { nurse: nurse.id, date: periodIndex.dates[day] }
    return (cellAt(periodIndex.ward, nurse.id, cell.date).requests ?? []).flatMap((request) => {
      const stretch = stretchOf(periodIndex.ward, cell, request).map((date) => periodIndex.dayOf(date))
      const days = stretch.filter((other) => other >= first && other <= last)
      // A stretch is one request, counted on its first day.
      if (day !== days[0]) return []
      return days.every((other) =>
        isGrantedOn(periodIndex.ward, { ...cell, date: periodIndex.dates[other] }, request, codeOn),
      )
    })
  })
  return {
    id: nurse.id,
    penalty,
    hours: total(minuteWindows(periodIndex, first, last, member)) / 60,
    contractHours: contractHours(periodIndex, member),
    nights: total([eachDay(first, last, periodIndex.set([NIGHT]))]),
    weekends: total(weekendsBetween(periodIndex, first, last).flatMap(workedWindows)),
    requests: answers.length,
    granted: answers.filter(Boolean).length,
  }
}
