import { msg } from '@lingui/core/macro'
import { capitalised, listText, type Text } from '../messages/message'
import type { Ward } from '../ward/schema'
import { kindOf } from './catalogue'
import type { NewRule } from './rule'

type Subject = Pick<NewRule, 'kind' | 'who'>

export function ruleSentence(ward: Ward, rule: NewRule, who = whoText(rule.who)): Text {
  const kind = kindOf(rule)
  const blanks = { ...blanksOf(rule, (name) => kind.fields[name].text(rule.fields[name], ward)), who }
  const sentence = capitalised(kind.summary?.(rule.fields, blanks, ward) ?? kind.sentence(blanks))
  const others = exceptText(ward, rule.except)
  return others ? msg`${sentence}, except ${others}` : sentence
}

/** "Ada and the group Students", or undefined where nobody is left out. */
export function exceptText({ nurses, groups }: Ward, except: NewRule['except']): Text | undefined {
  if (!except) return undefined
  const names = [
    ...nurses.filter(({ id }) => except.nurses?.includes(id)).map(({ name }) => name),
    ...groups.filter(({ id }) => except.groups?.includes(id)).map(({ name }) => msg`the group ${name}`),
  ]
  return names.length > 0 ? listText(names, 'and') : undefined
}

export function ruleName(ward: Ward, rule: NewRule): Text {
  return rule.label || ruleSentence(ward, rule)
}

/** The sentence of the rule's kind, with "{range}" in the blank of the field `range`. */
export function sentenceWithBlanks(rule: Subject): Text {
  return capitalised(kindOf(rule).sentence(blanksOf(rule, (name) => `{${name}}`)))
}

function blanksOf(rule: Subject, textOf: (field: string) => Text): Record<string, Text> {
  const fields = Object.keys(kindOf(rule).fields).map((name) => [name, textOf(name)] as const)
  return { ...Object.fromEntries(fields), who: whoText(rule.who) }
}

/** It names nobody, so that the same rule for several nurses reads the same and shares a column of the breakdown. */
function whoText(who: NewRule['who']): Text {
  if (!who) return msg`each nurse`
  return 'group' in who ? msg`each nurse in the group` : msg`the nurse`
}
