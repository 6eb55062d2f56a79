// Whether an edit has taken a ward past a limit. A ward that `readWard` would refuse must never be stored.
import type { Text } from '../messages/message'
import { datesOf } from '../ward/calendar'
import type { Ward } from '../ward/schema'
import { partsFault } from '../ward/validation/part-faults'
import { periodFault, ruleFault } from './ward-fault'
import { workFault } from './work-fault'

/** Looks only at what has changed. */
export function editFault(before: Ward, after: Ward): Text | undefined {
  if (isOnlyRosterChanged(before, after)) return undefined
  return partsFault(after, before) ?? periodFault(after.period) ?? newRuleFault(before, after) ?? workFault(after)
}

/** Codes and locks count towards no limit, and they are what most edits change. */
function isOnlyRosterChanged(before: Ward, after: Ward): boolean {
  const parts = Object.keys({ ...before, ...after }).filter((part) => part !== 'cells')
  if (parts.some((part) => Reflect.get(before, part) !== Reflect.get(after, part))) return false
  const dates = datesOf(after.period)
  return after.nurses.every(({ id }) => {
    const [was, now] = [before.cells[id], after.cells[id]]
    return was === now || dates.every((date) => was?.[date]?.requests === now?.[date]?.requests)
  })
}

function newRuleFault(before: Ward, after: Ward): Text | undefined {
  if (after.rules === before.rules) return undefined
  const known = new Set(before.rules)
  return after.rules.map((rule) => (known.has(rule) ? undefined : ruleFault(after, rule))).find(Boolean)
}
