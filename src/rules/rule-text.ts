import type { Text } from '../messages/message'
import type { Ward } from '../ward/schema'
import { ruleSentence as sentenceOf, type NewRule } from './rule'

export function ruleSentence(ward: Ward, rule: NewRule): Text {
  return sentenceOf(ward, rule)
}

export function ruleName(ward: Ward, rule: NewRule): Text {
  return rule.label || ruleSentence(ward, rule)
}
