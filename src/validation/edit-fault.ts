// Whether an edit has taken a ward past a limit. A ward that `readWard` would refuse must never be stored.
import type { Ward } from '../ward/schema'
import { partsFault } from '../ward/validation/part-faults'
import { periodFault, ruleFault } from './ward-fault'
import { workFault } from './work-fault'

/** Looks only at what has changed. */
export function editFault(before: Ward, after: Ward): string | undefined {
  if (after === before) return undefined
  return partsFault(after, before) ?? periodFault(after.period) ?? newRuleFault(before, after) ?? workFault(after)
}

function newRuleFault(before: Ward, after: Ward): string | undefined {
  if (after.rules === before.rules) return undefined
  const known = new Set(before.rules)
  return after.rules.map((rule) => (known.has(rule) ? undefined : ruleFault(after, rule))).find(Boolean)
}
