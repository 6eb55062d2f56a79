import { plural } from '../../rules/words'
import { differencesOf } from '../../ward/differences'
import type { Ward } from '../../ward/schema'

const FIELD_WORDS: Partial<Record<keyof Ward, string>> = {
  name: 'It has another name.',
  period: 'It is open at another period.',
  nurses: 'The nurses’ details differ.',
  groups: 'The groups differ.',
  shifts: 'The kinds of shift differ.',
  cover: 'The cover differs.',
  rules: 'The rules differ.',
  holidays: 'The holidays differ.',
  rotations: 'The rotations differ.',
  published: 'The published versions differ.',
}

/** A sentence for each way in which a snapshot differs from the ward now; none if it is the same. */
export function differenceWords(snapshot: Ward, now: Ward): string[] {
  const { shifts, requests, locks, onlyEarlier, onlyLater, fields } = differencesOf(snapshot, now)
  const isStaffTold = onlyEarlier.length + onlyLater.length > 0
  const named = fields.filter((field) => field !== 'nurses' || !isStaffTold).map((field) => FIELD_WORDS[field])
  const sentences = [
    shifts > 0 && `It has another shift in ${plural(shifts, 'cell')}.`,
    requests > 0 && `It has other requests in ${plural(requests, 'cell')}.`,
    locks > 0 && `The lock differs in ${plural(locks, 'cell')}.`,
    onlyEarlier.length > 0 && `It still has ${onlyEarlier.join(', ')}.`,
    onlyLater.length > 0 && `It does not have ${onlyLater.join(', ')}.`,
    ...named,
    named.includes(undefined) && 'Other settings differ.',
  ]
  return sentences.filter((sentence) => typeof sentence === 'string')
}
