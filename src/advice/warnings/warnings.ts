// What arithmetic alone shows before any solve. A warning is always true; having none promises nothing.
import { msg } from '@lingui/core/macro'
import { isSameText, listText, type Text } from '../../messages/message'
import { BUILT_IN } from '../../planning/built-in-rules'
import { planOf, type Plan } from '../../planning/plan'
import { ruleNameOf } from '../../planning/violation-text'
import type { PeriodIndex } from '../../rules/period-index'
import { finished } from '../../slicing/finished'
import type { Ward } from '../../ward/schema'
import type { AdviceContext } from '../context'
import { EVERYTHING, MUSTS, domainsOf, type Domains } from './domains'
import { Pools } from './pools'
import { contractSentence, daySentences, totalSentence } from './sentences'
import { shortDays } from './short-days'
import { shortContracts, shortTotals, shortWeekends, type ShortTotal } from './short-totals'

export interface Warning {
  /**
   * 'musts': no roster keeps every must and fills the required cover. 'preferences': no such roster is free of
   * penalty. 'contracts': the required cover takes more hours than they give, which no rule need forbid.
   */
  readonly about: 'musts' | 'preferences' | 'contracts'
  readonly text: Text
  /** The names of the rules behind its numbers. */
  readonly rules: readonly Text[]
}

const ONLY_PREFERENCES = msg`This counts preferences too, so some of them will be missed.`

export function warningsOf(ward: Ward): Warning[] {
  return finished(warningsInSteps(planOf(ward)))
}

export function warningsOfWard(ward: Ward, _: null, { plans }: AdviceContext): Generator<void, Warning[]> {
  return warningsInSteps(plans.planOf(ward))
}

/** Preferences come up only once the musts add up. */
function* warningsInSteps(plan: Plan): Generator<void, Warning[]> {
  const ofMusts = yield* shortages(plan, 'musts')
  if (ofMusts.some(({ about }) => about === 'musts')) return ofMusts
  return [...ofMusts, ...(yield* shortages(plan, 'preferences'))]
}

function* shortages(plan: Plan, about: 'musts' | 'preferences'): Generator<void, Warning[]> {
  const { periodIndex, problem } = plan
  const binds = about === 'musts' ? MUSTS : EVERYTHING
  if (!problem.cover.some(({ least }) => binds(least))) return []
  const staff: Domains[] = []
  for (const nurse of problem.nurses) {
    yield
    staff.push(domainsOf(nurse, binds))
  }
  const pools = new Pools(plan, binds)
  const asked = pools.all()
  yield
  const days = shortDays(plan, asked, staff, binds)
  const totals = [
    ...(yield* shortTotals(periodIndex, asked, staff, binds)),
    ...shortWeekends(periodIndex, pools, staff, binds),
  ]
  const warning = (text: Text, rules: readonly string[] = []): Warning => ({
    about,
    text: about === 'musts' ? text : listText([text, ONLY_PREFERENCES], 'space'),
    rules: namesOf(periodIndex.ward, rules),
  })
  const warnings = [
    ...totals.map((short) =>
      warning(totalSentence(periodIndex, short, hasLeave(periodIndex, short, staff)), short.rules),
    ),
    ...daySentences(periodIndex, days).map((text) => warning(text)),
  ]
  if (about === 'preferences' || warnings.length > 0) return warnings
  return shortContracts(periodIndex, asked, staff).map((short) => ({
    about: 'contracts',
    text: contractSentence(periodIndex, short),
    rules: [],
  }))
}

/** Whether the rules alone are not to blame, since some of these nurses are sure to be away in that time. */
function hasLeave(periodIndex: PeriodIndex, { of, week }: ShortTotal, staff: readonly Domains[]): boolean {
  const isLeave = (values: readonly number[]): boolean =>
    values.every((value) => periodIndex.shiftOf(value)?.kind === 'absence')
  return of.nurses.some((nurse) => staff[nurse].days.slice(week?.first, week && week.last + 1).some(isLeave))
}

/** Rules that read the same are named once. */
function namesOf(ward: Ward, ids: readonly string[]): Text[] {
  const inOrder = [...ward.rules.map(({ id }) => id), ...BUILT_IN.keys()].filter((id) => ids.includes(id))
  const names = inOrder.map((rule) => ruleNameOf(ward, { rule }))
  return names.filter((name, at) => names.findIndex((other) => isSameText(name, other)) === at)
}
