// Changes to a rule from a date, in place. A `from` that is undefined corrects the past.
import { plainOf } from '../ward/all-cells'
import type { IsoDate } from '../ward/calendar'
import { changedFrom, editHistory, startOfChange } from '../ward/history-edits'
import { randomId } from '../ward/random-id'
import type { Rule, Ward } from '../ward/schema'
import { carriesFromOf, withCarries } from './carrying'
import type { NewRule } from './rule'

const KEYS = ['kind', 'who', 'except', 'weight', 'off', 'fields'] as const

/** Gives its id. */
export function addRuleFrom(ward: Ward, rule: NewRule, from: IsoDate | undefined): string {
  const { kind, label, who, except, weight, off, fields } = rule
  const id = randomId('rule')
  const carriesFrom = from ? undefined : carriesFromOf(plainOf(ward), rule)
  const added = { id, kind, label: label || undefined, who, except, weight, off, from, carriesFrom, fields }
  ward.rules.push(JSON.parse(JSON.stringify(added)) as Rule)
  return id
}

/** `rule` is what the version with this id becomes; its own dates are passed over. A label is that of all versions. */
export function changeRuleFrom(ward: Ward, id: string, rule: NewRule, from: IsoDate | undefined): void {
  const plain = plainOf(ward)
  const before = plain.rules.find((version) => version.id === id)
  if (!before) return
  const start = startOfChange(before, from, plain.period)
  const label = rule.label || undefined
  editRuleHistory(ward, id, (history) =>
    changedFrom(history, { ...rule, id }, KEYS, start).map((version) => ({
      ...version,
      ...(label !== before.label && { label }),
      ...(!start && version.id === id && { carriesFrom: carriesFromOf(plain, rule, before) }),
    })),
  )
}

export function editRuleHistory(ward: Ward, id: string, edit: (history: readonly Rule[]) => Rule[]): void {
  editHistory(ward.rules, id, { name: 'rule', asides: ['label', 'carriesFrom'], settle: withCarries }, edit)
}
