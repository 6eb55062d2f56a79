// The ward's rules as lines to read, search and sort.
import { t } from '@lingui/core/macro'
import type { Text } from '../../messages/message'
import { say } from '../../messages/translator'
import type { Violation } from '../../planning/violations'
import { kindOf } from '../../rules/catalogue'
import { appliesTo } from '../../rules/rule'
import { ruleSentence } from '../../rules/rule-text'
import type { Rule, Ward } from '../../ward/schema'
import { caution } from './draft'

export interface Line {
  readonly rule: Rule
  readonly sentence: string
  /** "Everyone", or the name of the group or the nurse. */
  readonly who: string
  readonly warning?: Text
}

export interface Filter {
  readonly text: string
  readonly who: Rule['who']
}

/** Musts first, then the weightiest preferences. Rules of one weight keep the ward's order. */
export function linesOf(ward: Ward): Line[] {
  const rank = ({ weight }: Rule): number => (weight === 'must' ? Number.MAX_VALUE : weight)
  return ward.rules
    .toSorted((a, b) => rank(b) - rank(a))
    .map((rule) => ({
      rule,
      sentence: say(ruleSentence(ward, rule)),
      who: whoWords(ward, rule.who),
      warning: caution(ward, rule),
    }))
}

function whoWords({ groups, nurses }: Ward, who: Rule['who']): string {
  if (!who) return t`Everyone`
  const named = 'group' in who ? groups.find(({ id }) => id === who.group) : nurses.find(({ id }) => id === who.nurse)
  return named?.name || t`Unnamed`
}

/** The lines that hold every word searched for, and that bind the nurse or someone in the group. */
export function filtered(ward: Ward, lines: readonly Line[], filter: Filter): Line[] {
  const words = folded(filter.text).split(/\s+/).filter(Boolean)
  const nurses = ward.nurses.filter((nurse) => appliesTo(filter, nurse))
  const binds = (rule: Rule): boolean =>
    !filter.who ||
    !rule.who ||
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
