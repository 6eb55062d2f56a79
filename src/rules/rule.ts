import type { Nurse, Rule } from '../ward/schema'
import { kindOf } from './catalogue'
import type { RuleKind } from './kind'

/** A rule that has no id yet. */
export type NewRule = Omit<Rule, 'id'>

/** Makes a rule with its fields checked by the compiler. */
export function newRule<Values extends object>(
  kind: RuleKind<Values>,
  fields: NoInfer<Values>,
  weight: Rule['weight'],
  more: Pick<Rule, 'label' | 'who'> = {},
): NewRule {
  return { kind: kind.kind, ...more, weight, fields: Object.fromEntries(Object.entries(fields)) }
}

export function numbered(rules: readonly NewRule[]): Rule[] {
  return rules.map((rule, index) => ({ id: `r${index + 1}`, ...rule }))
}

/** A preference that costs nothing is as good as switched off. */
export function isInForce({ off, weight }: NewRule): boolean {
  return !off && weight !== 0
}

/** For a nurse with the terms of some date. */
export function appliesTo({ who, except }: Pick<Rule, 'who' | 'except'>, nurse: Nurse): boolean {
  if (except?.nurses?.includes(nurse.id) || except?.groups?.some((group) => nurse.groups.includes(group))) return false
  if (!who) return true
  return 'group' in who ? nurse.groups.includes(who.group) : who.nurse === nurse.id
}

/** The shifts and kinds of day, or else the nurses, that a rule's fields name. */
export function namesIn(rule: NewRule, lists: 'mapDays' | 'mapNurses'): string[] {
  const all: string[] = []
  const noted = (names: string[]): string[] => (all.push(...names), names)
  for (const [key, field] of Object.entries(kindOf(rule).fields)) field[lists]?.(rule.fields[key], noted)
  return all
}
