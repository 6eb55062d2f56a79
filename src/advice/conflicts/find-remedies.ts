// A remedy is offered only once a roster has been found that keeps the conflict's clauses in the remedied ward.
import { msg, plural } from '@lingui/core/macro'
import { produce } from 'immer'
import { isSameText } from '../../messages/message'
import type { Plan } from '../../planning/plan'
import { PlanCache } from '../../planning/plan-cache'
import type { Roster } from '../../problem/values'
import { coverName, hourCount } from '../../rules/phrases'
import { ruleName } from '../../rules/rule-text'
import { tuningFor } from '../../solver/tuning'
import { REQUEST_WEIGHTS, cellAt } from '../../ward/cells'
import { DAY_OFF } from '../../ward/days'
import { LIMITS } from '../../ward/schema'
import { isSickness } from '../../ward/sickness'
import { staffFrom } from '../../ward/staff'
import { ClashWriter } from './clash-writer'
import { ofKind, type Clause } from './clauses'
import type { FeasibilityChecker } from './feasibility-checker'
import { remainingPlanOf, type RemainingPlan } from './remaining-plan'
import { applyRemedy, type Remedy } from './remedies'
import type { Clash } from './shrink'
import { ownWish, sharedWishes } from './wish-remedies'

/** For each kind of clause, in the order in which the planner is likely to want them, how many remedies are tried. */
const MAX_TRIED = { lock: 10, promise: 10, cover: 3, rule: 6, own: 3 } as const
const FEW_CELLS = 3
const MS_EACH = 1000

/** A remedy for several nurses takes in the `others` too, the entries that the clash could do without. */
export function* findRemedies(
  checker: FeasibilityChecker,
  plans: PlanCache,
  plan: RemainingPlan,
  clash: Clash,
  others: readonly Clause[],
): Generator<void, Remedy[]> {
  const writer = new ClashWriter(plan)
  const found: Remedy[] = []
  function* takeFirst(options: readonly Remedy[], start?: Roster): Generator<void> {
    for (const remedy of options) {
      if (found.some(({ text }) => isSameText(text, remedy.text))) return
      const ward = produce(plan.periodIndex.ward, (draft) => applyRemedy(draft, remedy, ''))
      const remedied = remainingPlanOf(plans.planOf(ward), plan.periodIndex.dateOf(plan.from))
      if (!(yield* checker.ask(remedied, clash.clauses, MS_EACH, start)).possible) continue
      found.push(remedy)
      return
    }
  }
  for (const remedy of sharedWishes(plan, [...clash.clauses, ...others], writer)) yield* takeFirst([remedy])
  const shared = found.splice(0)
  for (const kind of ['lock', 'promise', 'cover', 'rule', 'own'] as const) {
    for (const clause of ofKind(clash.clauses, kind).slice(0, MAX_TRIED[kind])) {
      yield* takeFirst(optionsFor(plan, clause, writer), clash.witnesses.get(clause))
    }
  }
  yield* takeFirst(newNurses(plan, clash.clauses, writer))
  // A long list of cells would hide the other remedies.
  const [ofCells, rest] = [true, false].map((is) =>
    found.filter((remedy) => ('cell' in remedy || 'cells' in remedy) === is),
  )
  return [...shared, ...(ofCells.length > FEW_CELLS ? [...rest, ...ofCells] : found)]
}

/** The mildest first. */
function optionsFor(plan: RemainingPlan, clause: Clause, writer: ClashWriter): Remedy[] {
  const { periodIndex, problem } = plan
  const { ward } = periodIndex
  if (clause.kind === 'history') return []
  if (clause.kind === 'rule') {
    const weight = Math.min(LIMITS.weight, Math.max(REQUEST_WEIGHTS.strong, tuningFor(problem).heaviest))
    const rules = ward.rules.filter(({ id }) => id === clause.rule)
    return rules.map((rule) => ({
      does: 'soften-rule',
      rule: rule.id,
      weight,
      text: msg`Make “${{ rule: ruleName(ward, rule) }}” a preference`,
    }))
  }
  if (clause.kind === 'cover') {
    const { side, day } = clause
    const [line, now] = [writer.line(clause), writer.heads(clause)]
    const numbers = side === 'least' ? [now - 1, now - 2, now - 3, 0] : [now + 1, now + 2, ward.nurses.length]
    const [cover, date] = [coverName(ward, line), writer.days([day])]
    return [...new Set(numbers.filter((heads) => heads >= 0))].map((heads) => {
      const text =
        side === 'least'
          ? msg`Lower the cover for ${cover} on ${date} from ${plural(now, { one: '# nurse', other: '# nurses' })} to ${heads}`
          : msg`Raise the limit for ${cover} on ${date} from ${plural(now, { one: '# nurse', other: '# nurses' })} to ${heads}`
      return { does: 'change-cover', line: line.id, date: periodIndex.dateOf(day), side, heads, text }
    })
  }
  if (clause.kind === 'promise') return [ownWish(plan, { ...clause, kind: 'promise' }, writer)]
  const { nurse } = clause
  const { name } = writer.nurse(nurse)
  if (clause.kind === 'own') {
    return clause.rule === '@cannot-work'
      ? [{ does: 'allow-all-shifts', nurse, text: msg`Let ${name} work every shift` }]
      : [{ does: 'soften-rotation', nurse, text: msg`Make the rotation of ${name} a preference` }]
  }
  const [cell, date] = [{ nurse, date: periodIndex.dateOf(clause.day) }, writer.days([clause.day])]
  // A shift that has really been worked cannot be given up.
  if (cellAt(ward, nurse, cell.date).times) return []
  const value = periodIndex.valueOf(cellAt(ward, nurse, cell.date).code ?? DAY_OFF)
  const shift = periodIndex.shiftOf(value)
  if (shift && isSickness(shift)) return []
  const held = periodIndex.textOf(value)
  return shift?.kind === 'absence' || shift?.byHand
    ? [{ does: 'clear', cell, text: msg`Cancel ${held} for ${name} on ${date}` }]
    : [{ does: 'unlock', cell, text: msg`Unlock ${held} for ${name} on ${date}` }]
}

/** One like the nurse who is in most of the groups that are short, and of those has most hours. */
function newNurses({ periodIndex }: Plan, clauses: readonly Clause[], writer: ClashWriter): Remedy[] {
  const short = ofKind(clauses, 'cover').filter(({ side }) => side === 'least')
  const fit = (groups: readonly string[]): number =>
    short.filter((clause) => groups.includes(writer.line(clause).group ?? '')).length
  const [model] = staffFrom(periodIndex.ward.nurses, periodIndex.ward.period.start).sort(
    (a, b) => fit(b.groups) - fit(a.groups) || (b.hoursPerWeek ?? 0) - (a.hoursPerWeek ?? 0),
  )
  if (short.length === 0 || !model) return []
  const { groups, hoursPerWeek, name } = model
  const text =
    hoursPerWeek === undefined
      ? msg`Add a nurse in the same groups as ${name}`
      : msg`Add a nurse of ${{ hours: hourCount(hoursPerWeek) }} a week, in the same groups as ${name}`
  return [{ does: 'add-nurse', like: { groups, ...(hoursPerWeek !== undefined && { hoursPerWeek }) }, text }]
}
