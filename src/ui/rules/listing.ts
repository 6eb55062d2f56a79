// The ward's rules as lines to read, search and sort.
import { t } from '@lingui/core/macro'
import type { Text } from '../../messages/message'
import { say } from '../../messages/translator'
import type { Violation } from '../../planning/violations'
import { kindOf } from '../../rules/catalogue'
import { appliesTo } from '../../rules/rule'
import { ruleSentence } from '../../rules/rule-text'
import { versionsFrom } from '../../ward/histories'
import type { Rule, Ward } from '../../ward/schema'
import { weightWords } from '../forms/weight-field'
import { datesWords, dayText } from '../versions/version-words'
import { caution, termsAhead } from './draft'

export interface Line {
  readonly rule: Rule
  readonly key: string
  readonly sentence: string
  /** "Everyone", or the name of the group or the nurse. */
  readonly who: string
  /** "from 15 Mar", or empty. */
  readonly dates: string
  /** "changed on 1 Mar", for a version that took another's place before the days that are shown. */
  readonly changed?: string
  readonly warning?: Text
}

export interface Filter {
  readonly text: string
  readonly who: Rule['who']
}

/** Those that hold on the date or later. Musts first, then the weightiest preferences. Rules of one weight keep the ward's order. */
export function linesOf(ward: Ward, shown = ward.period.start): Line[] {
  const rank = ({ weight }: Rule): number => (weight === 'must' ? Number.MAX_VALUE : weight)
  return versionsFrom(ward.rules, shown)
    .sort((a, b) => rank(b.version) - rank(a.version))
    .map(({ version: rule, key }) => ({
      rule,
      key,
      sentence: say(ruleSentence(ward, rule)),
      who: whoWords(ward, rule.who),
      dates: datesWords(rule, ward.period, shown),
      changed:
        rule.follows && rule.from && rule.from <= shown && rule.from <= ward.period.start
          ? t`changed on ${{ date: dayText(rule.from, ward.period) }}`
          : undefined,
      warning: caution(ward, rule),
    }))
}

/** All that one version can differ in from another. */
export function versionWords(ward: Ward, rule: Rule): string {
  const weight = rule.off ? t`Switched off` : weightWords(rule.weight)
  return [whoWords(ward, rule.who), say(ruleSentence(ward, rule)), weight].join(' · ')
}

function whoWords({ groups, nurses }: Ward, who: Rule['who']): string {
  if (!who) return t`Everyone`
  const named = 'group' in who ? groups.find(({ id }) => id === who.group) : nurses.find(({ id }) => id === who.nurse)
  return named?.name || t`Unnamed`
}

/** The lines that hold every word searched for, and that bind the nurse or someone in the group. */
export function filtered(ward: Ward, lines: readonly Line[], filter: Filter): Line[] {
  const words = folded(filter.text).split(/\s+/).filter(Boolean)
  const nurses = termsAhead(ward).filter((nurse) => appliesTo(filter, nurse))
  const binds = (rule: Rule): boolean =>
    !filter.who ||
    (!rule.who && !rule.except) ||
    whoKey(rule.who) === whoKey(filter.who) ||
    nurses.some((nurse) => appliesTo(rule, nurse))
  return lines.filter(({ rule, sentence, who }) => {
    const text = words.length > 0 ? folded([rule.label, sentence, who, say(kindOf(rule).title)].join(' ')) : ''
    return words.every((word) => text.includes(word)) && binds(rule)
  })
}

/** One text for each choice of whom a rule is for. */
export function whoKey(who: Rule['who']): string {
  if (!who) return 'everyone'
  return 'group' in who ? `group ${who.group}` : `nurse ${who.nurse}`
}

export function violationsByRule(violations: readonly Violation[]): Map<string, Violation[]> {
  const byRule = new Map<string, Violation[]>()
  for (const violation of violations) {
    const found = byRule.get(violation.rule) ?? []
    found.push(violation)
    byRule.set(violation.rule, found)
  }
  return byRule
}

function folded(text: string): string {
  return text.normalize('NFKD').replaceAll(/\p{M}/gu, '').toLowerCase()
}
