// For each shift that a sick call leaves open: who can take it, and why the others cannot.
import { msg } from '@lingui/core/macro'
import type { Text } from '../../messages/message'
import type { Plan } from '../../planning/plan'
import { violationKey, violationText } from '../../planning/violation-text'
import { ViolationWriter, worstFirst, type Violation } from '../../planning/violations'
import type { CoverLimit } from '../../problem/limits'
import { valueOn } from '../../problem/problem'
import { compareScores } from '../../problem/score'
import { OFF, UNKNOWN, type Row } from '../../problem/values'
import { coverRuleId } from '../../rules/cover-limits'
import type { StaffMember } from '../../rules/period-index'
import { WEEK } from '../../ward/calendar'
import { cellAt } from '../../ward/cells'
import { otherHalf } from '../../ward/edits'
import type { Ward } from '../../ward/schema'
import type { AdviceContext } from '../context'
import { changesOf, isOpen, type CellWrite } from '../fixes/changes'
import { ProposalScorer, type ChangeProposal } from '../fixes/proposal-scorer'
import { cellsOf, headsShort, limitsCounting, shortfalls, withSickness } from './gap'
import type { LostShift, SickCall } from './sickness'

/** Its effect is counted from the roster with the sick call entered. */
export interface Replacement extends ChangeProposal {
  readonly nurse: string
  /** The nurse's hours in the period with this shift, and those of the contract. */
  readonly hours: number
  readonly contractHours?: number
  /** In hours. Absent when no shift with times is known within a week. */
  readonly restBefore?: number
  readonly restAfter?: number
}

interface Refusal {
  readonly nurse: string
  readonly reason: Text
}

export interface OpenShift extends LostShift {
  /** What the cover lacks. When it is empty the cover holds, and nobody is listed. */
  readonly lacks: readonly Violation[]
  /** The best is first. */
  readonly able: readonly Replacement[]
  readonly unable: readonly Refusal[]
}

export interface Replacements {
  /** What entering the absence does by itself: to the penalty, and the sick nurse's musts that it breaks. */
  readonly absence: { readonly penalty: number; readonly breaks: readonly Violation[] }
  readonly shifts: readonly OpenShift[]
}

export function* findReplacements(ward: Ward, call: SickCall, { plans }: AdviceContext): Generator<void, Replacements> {
  const before = yield* plans.reportInSteps(ward)
  const scorer = new ProposalScorer(withSickness(ward, call), plans)
  const { plan } = scorer
  const writer = new ViolationWriter(plan, plan.roster)
  const shifts: OpenShift[] = []
  for (const shift of call.shifts) {
    const short = shortfalls(plan.roster, limitsCounting(plan, call.nurse, shift))
    const limits = short.map(({ limit }) => limit)
    const answers: (Replacement | Refusal)[] = []
    for (const member of short.length > 0 ? plan.periodIndex.members : []) {
      yield
      if (member.nurse.id !== call.nurse) answers.push(answerOf(scorer, member, shift, limits))
    }
    shifts.push({
      ...shift,
      lacks: worstFirst(short.map((breach) => writer.ofCover(breach))),
      able: answers.filter((answer) => 'effect' in answer).sort(bestFirst),
      unable: answers.filter((answer) => 'reason' in answer),
    })
  }
  const { violations, score } = scorer.report
  const isOwnMust = ({ hard, nurse }: Violation): boolean => hard && nurse === call.nurse
  const standing = new Set(before.violations.filter(isOwnMust).map(violationKey))
  const breaks = violations.filter((violation) => isOwnMust(violation) && !standing.has(violationKey(violation)))
  return { absence: { penalty: score.penalty - before.score.penalty, breaks }, shifts }
}

/** Of two who cost the same, the one with more contract hours left is asked first. */
function bestFirst(a: Replacement, b: Replacement): number {
  const over = ({ hours, contractHours = 0 }: Replacement): number => hours - contractHours
  return compareScores(a.effect, b.effect) || over(a) - over(b)
}

function answerOf(
  scorer: ProposalScorer,
  member: StaffMember,
  shift: LostShift,
  short: readonly CoverLimit[],
): Replacement | Refusal {
  const { plan } = scorer
  const { id: nurse } = member.nurse
  const cells = cellsOf(plan, member.index, shift)
  const obstacle = cells.map((cell, at) => obstacleAt(plan, member, cell, at > 0)).find(Boolean)
  if (obstacle) return { nurse, reason: obstacle }

  const row = plan.roster[member.index].slice()
  for (const { day, value } of cells) row[day] = value
  const roster = plan.roster.with(member.index, row)
  const changes = changesOf(plan, cells)
  const near = plan.problem.cover.filter(({ terms }) => terms.some(({ day }) => cells.some((cell) => cell.day === day)))
  const gainOn = (limits: readonly CoverLimit[]): number =>
    headsShort(shortfalls(plan.roster, limits)) - headsShort(shortfalls(roster, limits))
  const left = cells.find(({ day }) => plan.roster[member.index][day] !== OFF)
  const isNeededThere = left !== undefined && gainOn(near) <= 0
  const breaks = isNeededThere ? [] : scorer.breaks(changes, roster)
  if (left && (isNeededThere || breaks.some(({ unfilled }) => unfilled > 0))) {
    return {
      nurse,
      reason: worksText(plan.periodIndex.textOf(plan.roster[member.index][left.day]), left !== cells[0]),
    }
  }
  if (gainOn(short) <= 0) return { nurse, reason: notCounted(scorer.ward, short) }
  if (breaks.length > 0) return { nurse, reason: breachText(scorer.ward, breaks[0]) }

  const { proposal, after } = scorer.score(changes)
  const { hours, contractHours } = after.nurses[member.index]
  const [restBefore, restAfter] = [-1, 1].map((way) => restBeside(plan, member, row, cells[0].day, way))
  return { ...proposal, nurse, hours, contractHours, restBefore, restAfter }
}

function obstacleAt(
  plan: Plan,
  { nurse, index, first, last }: StaffMember,
  cell: CellWrite,
  isNext: boolean,
): Text | undefined {
  const { periodIndex, roster } = plan
  const [held, date] = [roster[index][cell.day], periodIndex.dates[cell.day]]
  const shift = periodIndex.textOf(held)
  if (cell.day < first || cell.day > last) return msg`Is not on the staff then.`
  if (periodIndex.shiftOf(held)?.kind === 'absence')
    return isNext ? msg`Away the next day: ${shift}.` : msg`Away: ${shift}.`
  if (held === cell.value) return msg`Already works ${shift}.`
  const isFixed = !isOpen(plan, index, cell.day) || otherHalf(periodIndex.ward, { nurse: nurse.id, date }) !== undefined
  if (held !== OFF && isFixed) return worksText(shift, isNext)
  if (!cellAt(periodIndex.ward, nurse.id, date).locked) return undefined
  return isNext ? msg`The next day is locked as a day off.` : msg`The day off is locked.`
}

function worksText(shift: Text, isNext: boolean): Text {
  return isNext ? msg`Works ${shift} the next day.` : msg`Works ${shift} that day.`
}

function notCounted(ward: Ward, short: readonly CoverLimit[]): Text {
  const line = ward.cover.find((candidate) => short.some(({ rule }) => rule === coverRuleId(candidate)))
  const group = ward.groups.find(({ id }) => id === line?.group)
  return group
    ? msg`Is not in the group that is short: ${{ group: group.name }}.`
    : msg`Cannot stand in for this nurse.`
}

/** A promise or a shift that the nurse cannot work is a fact already; any other breach would only come about. */
function breachText(ward: Ward, violation: Violation): Text {
  const { rule, nurse, message } = violation
  if (rule === '@requests' || rule === '@cannot-work') return message
  return msg`Would break a must: ${{ violation: nurse === null ? violationText(ward, violation) : message }}`
}

/** The hours between the shift on `day` and the nurse's nearest one before it (`way` is -1) or after it (1). */
function restBeside(
  { periodIndex, problem }: Plan,
  member: StaffMember,
  row: Row,
  day: number,
  way: number,
): number | undefined {
  const read = (at: number): number => valueOn(problem.nurses[member.index], row, at)
  for (let other = day + way; Math.abs(other - day) <= WEEK && read(other) !== UNKNOWN; other += way) {
    const shift = periodIndex.shiftOf(read(other))
    if (!shift?.worked || periodIndex.ward.shifts.some(({ tail }) => tail === shift.code)) continue
    const [earlier, later] = [Math.min(day, other), Math.max(day, other)].map((at) =>
      periodIndex.dutyOn(read(at), at, member),
    )
    return earlier && later && Math.max(0, later.start - earlier.end) / 60
  }
  return undefined
}
