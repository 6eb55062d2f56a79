// The lists of shifts and of nurses that a rule's fields hold.
import { kindOf } from '../rules/catalogue'
import type { Rule } from '../ward/schema'

export interface Rewritten {
  readonly fields: Rule['fields']
  /** A list that named something now names nothing. */
  readonly isEmptied: boolean
}

/** The rule's fields with each such list changed; undefined when that changes nothing. */
export function rewriteFields(
  rule: Rule,
  lists: 'mapDays' | 'mapNurses',
  change: (names: string[]) => string[],
): Rewritten | undefined {
  const lengths: number[] = []
  const watched = (names: string[]): string[] => {
    const changed = change(names)
    if (changed.length !== names.length || changed.some((name, at) => name !== names[at])) lengths.push(changed.length)
    return changed
  }
  const fields = { ...rule.fields }
  for (const [key, field] of Object.entries(kindOf(rule).fields)) {
    if (field[lists]) fields[key] = field[lists](fields[key], watched)
  }
  return lengths.length > 0 ? { fields, isEmptied: lengths.includes(0) } : undefined
}
