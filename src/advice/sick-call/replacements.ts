// For each shift that a sick call leaves open: who can take it, and why the others cannot.
import { planOf, type Plan } from '../../planning/plan'
import { reportInSteps } from '../../planning/report'
import { ViolationWriter, worstFirst, type Violation } from '../../planning/violations'
import type { CoverLimit } from '../../problem/limits'
import { valueOn } from '../../problem/problem'
import { compareScores } from '../../problem/score'
import { OFF, UNKNOWN, type Row } from '../../problem/values'
import { coverRuleId } from '../../rules/cover-limits'
import { restBetween } from '../../rules/measures/rest'
import type { Member } from '../../rules/period-index'
import { WEEK } from '../../ward/calendar'
import { cellAt } from '../../ward/cells'
import { otherHalf } from '../../ward/edits'
import type { Ward } from '../../ward/schema'
import type { Wording } from '../context'
import { changesOf, isOpen, type Write } from '../fixes/changes'
import { ProposalScorer, type Proposal } from '../fixes/proposal-scorer'
import { cellsOf, headsShort, limitsCounting, shortfalls, withSickness } from './gap'
import type { LostShift, SickCall } from './sickness'

/** Its effect is counted from the roster with the sick call entered. */
export interface Replacement extends Proposal {
  readonly nurse: string
  /** Her hours in the period with this shift, and those of her contract. */
  readonly hours: number
  readonly contractHours?: number
  /** In hours. Absent when no shift with times is known within a week. */
  readonly restBefore?: number
  readonly restAfter?: number
}

interface Refusal {
  readonly nurse: string
  readonly reason: string
}

export interface OpenShift extends LostShift {
  /** What the cover lacks. When it is empty the cover holds, and nobody is listed. */
  readonly lacks: readonly Violation[]
  /** The best is first. */
  readonly able: readonly Replacement[]
  readonly unable: readonly Refusal[]
}

export interface Replacements {
  /** What entering the absence does by itself: to the penalty, and the musts of her own that it breaks. */
  readonly absence: { readonly penalty: number; readonly breaks: readonly Violation[] }
  readonly shifts: readonly OpenShift[]
}

export function* findReplacements(ward: Ward, call: SickCall, { locale }: Wording = {}): Generator<void, Replacements> {
  const before = yield* reportInSteps(planOf(ward), { locale })
  const scorer = new ProposalScorer(withSickness(ward, call), locale)
  const { plan } = scorer
  const writer = new ViolationWriter(plan, plan.roster, locale)
  const shifts: OpenShift[] = []
  for (const shift of call.shifts) {
    const short = shortfalls(plan, plan.roster, limitsCounting(plan, call.nurse, shift))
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
  const standing = new Set(before.violations.map(({ text }) => text))
  const { violations, score } = scorer.report
  const breaks = violations.filter(({ hard, nurse, text }) => hard && nurse === call.nurse && !standing.has(text))
  return { absence: { penalty: score.penalty - before.score.penalty, breaks }, shifts }
}

/** Of two who cost the same, the one with more of her contract left is asked first. */
function bestFirst(a: Replacement, b: Replacement): number {
  const over = ({ hours, contractHours = 0 }: Replacement): number => hours - contractHours
  return compareScores(a.effect, b.effect) || over(a) - over(b)
}

function answerOf(
  scorer: ProposalScorer,
  member: Member,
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
    headsShort(shortfalls(plan, plan.roster, limits)) - headsShort(shortfalls(plan, roster, limits))
  const left = cells.find(({ day }) => plan.roster[member.index][day] !== OFF)
  const isNeededThere = left !== undefined && gainOn(near) <= 0
  const breaks = isNeededThere ? [] : scorer.breaks(changes, roster)
  if (left && (isNeededThere || breaks.some(({ unfilled }) => unfilled > 0))) {
    return {
      nurse,
      reason: worksWords(plan.periodIndex.wordsFor(plan.roster[member.index][left.day]), left !== cells[0]),
    }
  }
  if (gainOn(short) <= 0) return { nurse, reason: notCounted(scorer.ward, short) }
  if (breaks.length > 0) return { nurse, reason: breachWords(breaks[0]) }

  const { proposal, after } = scorer.weigh(changes)
  const { hours, contractHours } = after.nurses[member.index]
  const [restBefore, restAfter] = [-1, 1].map((way) => restBeside(plan, member, row, cells[0].day, way))
  return { ...proposal, nurse, hours, contractHours, restBefore, restAfter }
}

function obstacleAt(
  plan: Plan,
  { nurse, index, first, last }: Member,
  cell: Write,
  isNext: boolean,
): string | undefined {
  const { periodIndex, roster } = plan
  const [held, date] = [roster[index][cell.day], periodIndex.dates[cell.day]]
  const what = periodIndex.wordsFor(held)
  if (cell.day < first || cell.day > last) return 'Is not on the staff then.'
  if (periodIndex.shiftOf(held)?.kind === 'absence') return isNext ? `Away the next day: ${what}.` : `Away: ${what}.`
  if (held === cell.value) return `Already works ${what}.`
  const isFixed = !isOpen(plan, index, cell.day) || otherHalf(periodIndex.ward, { nurse: nurse.id, date }) !== undefined
  if (held !== OFF && isFixed) return worksWords(what, isNext)
  if (!cellAt(periodIndex.ward, nurse.id, date).locked) return undefined
  return isNext ? 'The next day is locked as a day off.' : 'The day off is locked.'
}

function worksWords(what: string, isNext: boolean): string {
  return `Works ${what} ${isNext ? 'the next day' : 'that day'}.`
}

function notCounted(ward: Ward, short: readonly CoverLimit[]): string {
  const line = ward.cover.find((candidate) => short.some(({ rule }) => rule === coverRuleId(candidate)))
  const group = ward.groups.find(({ id }) => id === line?.group)
  return group ? `Is not in the group that is short: ${group.name}.` : 'Cannot stand in for this nurse.'
}

/** A promise or a shift that she cannot work is a fact already; any other breach would only come about. */
function breachWords({ rule, nurse, detail, text }: Violation): string {
  if (rule === '@requests' || rule === '@cannot-work') return detail
  return `Would break a must: ${nurse === null ? text : detail}`
}

/** The hours between the shift on `day` and her nearest one before it (`way` is -1) or after it (1). */
function restBeside(
  { periodIndex, problem }: Plan,
  { index }: Member,
  row: Row,
  day: number,
  way: number,
): number | undefined {
  const read = (at: number): number => valueOn(problem.nurses[index], row, at)
  for (let other = day + way; Math.abs(other - day) <= WEEK && read(other) !== UNKNOWN; other += way) {
    const shift = periodIndex.shiftOf(read(other))
    if (!shift?.worked || periodIndex.ward.shifts.some(({ tail }) => tail === shift.code)) continue
    const [earlier, later] = [Math.min(day, other), Math.max(day, other)]
    const minutes = restBetween(periodIndex, read(earlier), read(later), later - earlier, earlier)
    return Number.isFinite(minutes) ? Math.max(0, minutes) / 60 : undefined
  }
  return undefined
}
