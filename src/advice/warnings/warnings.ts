// What arithmetic alone shows before any solve. A warning is always true; having none promises nothing.
import { BUILT_IN_RULES } from '../../planning/nurse-limits'
import { planOf, type Plan } from '../../planning/plan'
import type { PeriodIndex } from '../../rules/period-index'
import { ruleName } from '../../rules/rule'
import { finished } from '../../slicing/finished'
import type { Ward } from '../../ward/schema'
import { EVERYTHING, MUSTS, openingsOf, type Openings } from './openings'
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
  readonly text: string
  /** The names of the rules behind its numbers. */
  readonly rules: readonly string[]
}

const ONLY_PREFERENCES = 'This counts preferences too, so some of them will be missed.'

export function warningsOf(ward: Ward, locale?: string): Warning[] {
  return finished(warningsInSteps(ward, locale))
}

/** Preferences come up only once the musts add up. */
export function* warningsInSteps(ward: Ward, locale?: string): Generator<void, Warning[]> {
  const plan = planOf(ward)
  const firm = yield* lacks(plan, 'musts', locale)
  if (firm.some(({ about }) => about === 'musts')) return firm
  return [...firm, ...(yield* lacks(plan, 'preferences', locale))]
}

function* lacks(plan: Plan, about: 'musts' | 'preferences', locale?: string): Generator<void, Warning[]> {
  const { periodIndex, problem } = plan
  const binds = about === 'musts' ? MUSTS : EVERYTHING
  if (!problem.cover.some(({ least }) => binds(least))) return []
  const staff: Openings[] = []
  for (const nurse of problem.nurses) {
    yield
    staff.push(openingsOf(nurse, binds))
  }
  const pools = new Pools(plan, binds)
  const asked = pools.all()
  yield
  const days = shortDays(plan, asked, staff, binds)
  const totals = [
    ...(yield* shortTotals(periodIndex, asked, staff, binds)),
    ...shortWeekends(periodIndex, pools, staff, binds),
  ]
  const warning = (text: string, rules: readonly string[] = []): Warning => ({
    about,
    text: about === 'musts' ? text : `${text} ${ONLY_PREFERENCES}`,
    rules: namesOf(periodIndex.ward, rules),
  })
  const warnings = [
    ...totals.map((short) =>
      warning(totalSentence(periodIndex, short, hasLeave(periodIndex, short, staff), locale), short.rules),
    ),
    ...daySentences(periodIndex, days, locale).map((text) => warning(text)),
  ]
  if (about === 'preferences' || warnings.length > 0) return warnings
  return shortContracts(periodIndex, asked, staff).map((short) => ({
    about: 'contracts',
    text: contractSentence(periodIndex, short),
    rules: [],
  }))
}

/** Whether the rules alone are not to blame, since some of these nurses are sure to be away in that time. */
function hasLeave(periodIndex: PeriodIndex, { of, week }: ShortTotal, staff: readonly Openings[]): boolean {
  const isLeave = (values: readonly number[]): boolean =>
    values.every((value) => periodIndex.shiftOf(value)?.kind === 'absence')
  return of.nurses.some((nurse) => staff[nurse].days.slice(week?.first, week && week.last + 1).some(isLeave))
}

function namesOf(ward: Ward, ids: readonly string[]): string[] {
  const builtIn = Object.entries(BUILT_IN_RULES).filter(([id]) => ids.includes(id))
  const own = ward.rules.filter(({ id }) => ids.includes(id)).map((rule) => ruleName(ward, rule))
  return [...new Set([...own, ...builtIn.map(([, name]) => name)])]
}
