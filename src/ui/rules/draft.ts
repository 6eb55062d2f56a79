// A rule while the planner fills it in. It may be wrong for a moment; only one without faults goes into the ward.
import { msg } from '@lingui/core/macro'
import type { Text } from '../../messages/message'
import { kindOf } from '../../rules/catalogue'
import type { Field } from '../../rules/fields'
import type { RuleKind } from '../../rules/kind'
import { appliesTo, namesIn, type NewRule } from '../../rules/rule'
import { LEAVE, NIGHT, takesIn } from '../../ward/days'
import { nurseOn } from '../../ward/on-date'
import type { Nurse, Ward } from '../../ward/schema'
import { shapeFault } from '../../ward/validation/shape-fault'
import { isBreakable } from './breakable'

export interface DraftFault {
  /** The name of the field beside which it is told. */
  readonly field: string
  readonly text: Text
}

/** What can be wrong with a blank whose parts are each right. */
const BLANK_FAULTS: Partial<Record<Field<unknown>['input']['type'], Text>> = {
  range: msg`The first number cannot be above the second.`,
  stretch: msg`The last day cannot come before the first.`,
  nurses: msg`Choose at least one nurse.`,
}

const ABSENT_KINDS = [
  [NIGHT, msg`No shift is marked as a night.`],
  [LEAVE, msg`The ward has no kind of leave.`],
] as const

export function firstDraft(ward: Ward, kind: RuleKind, who?: NewRule['who']): NewRule {
  const first = kind.isPersonal && ward.nurses.length > 0 ? { nurse: ward.nurses[0].id } : undefined
  // Nobody can guess which colleague is meant, so that blank starts empty.
  const fields = Object.entries(kind.initial(ward)).map(
    ([name, value]) => [name, kind.fields[name].input.type === 'nurses' ? [] : value] as const,
  )
  return { kind: kind.kind, who: who ?? first, weight: kind.usualWeight ?? 'must', fields: Object.fromEntries(fields) }
}

/** A fault that lies between two blanks is told beside the one that was changed last. */
export function draftFault(draft: NewRule, lastChanged?: string): DraftFault | undefined {
  const kind = kindOf(draft)
  for (const [name, { schema, input, label }] of Object.entries(kind.fields)) {
    const fault = shapeFault(schema, draft.fields[name])
    if (fault) return { field: name, text: BLANK_FAULTS[input.type] ?? fault.about(msg`“${label}”`) }
  }
  const text = kind.fault?.(draft.fields)
  return text === undefined ? undefined : { field: lastChanged ?? Object.keys(kind.fields)[0], text }
}

/** Each nurse with the terms of the period's first day, and again with those of each change after it. */
export function termsAhead({ nurses, period: { start } }: Ward): Nurse[] {
  return nurses.flatMap((nurse) => {
    const later = (nurse.changes ?? []).map(({ from }) => from).filter((from) => from > start)
    return [start, ...later].map((date) => nurseOn(nurse, date))
  })
}

/** Why a rule that is well formed may not do what the planner expects. */
export function caution(ward: Ward, rule: NewRule): Text | undefined {
  const nurses = termsAhead(ward)
  if (rule.who && !nurses.some((nurse) => appliesTo({ who: rule.who }, nurse))) return msg`No nurse is in this group.`
  if (rule.except && !nurses.some((nurse) => appliesTo(rule, nurse))) return msg`It leaves everyone out.`
  const [named, colleagues] = [namesIn(rule, 'mapDays'), namesIn(rule, 'mapNurses')]
  if (rule.who && 'nurse' in rule.who && colleagues.includes(rule.who.nurse))
    return msg`The nurse is also named as the colleague.`
  const absent = ABSENT_KINDS.find(
    ([kind]) => named.includes(kind) && !ward.shifts.some((shift) => takesIn([kind], shift)),
  )
  if (absent) return absent[1]
  // A ward that is still being set up can break nothing, and need not be told.
  if (ward.nurses.length === 0 || ward.shifts.length === 0 || draftFault(rule)) return undefined
  return isBreakable(ward, rule) ? undefined : msg`As it stands, no roster of this ward can break it.`
}
