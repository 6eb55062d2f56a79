import { msg, plural, t } from '@lingui/core/macro'
import { listText, type Text } from '../../messages/message'
import { say } from '../../messages/translator'
import { differencesOf } from '../../ward/differences'
import type { Ward } from '../../ward/schema'

const FIELD_WORDS: Partial<Record<keyof Ward, Text>> = {
  name: msg`It has another name.`,
  period: msg`It is open at another period.`,
  nurses: msg`The nurses’ details differ.`,
  groups: msg`The groups differ.`,
  shifts: msg`The kinds of shift differ.`,
  cover: msg`The cover differs.`,
  rules: msg`The rules differ.`,
  holidays: msg`The holidays differ.`,
  holidayRegion: msg`The country or the years of its holidays differ.`,
  rotations: msg`The rotations differ.`,
  published: msg`The published versions differ.`,
}

/** A sentence for each way in which a snapshot differs from the ward now; none if it is the same. */
export function differenceWords(snapshot: Ward, now: Ward): string[] {
  const { shifts, requests, locks, details, onlyEarlier, onlyLater, fields } = differencesOf(snapshot, now)
  const isStaffTold = onlyEarlier.length + onlyLater.length > 0
  const named = fields.filter((field) => field !== 'nurses' || !isStaffTold).map((field) => FIELD_WORDS[field])
  const sentences = [
    shifts > 0 && t`It has another shift in ${plural(shifts, { one: '# cell', other: '# cells' })}.`,
    requests > 0 && t`It has other requests in ${plural(requests, { one: '# cell', other: '# cells' })}.`,
    locks > 0 && t`The lock differs in ${plural(locks, { one: '# cell', other: '# cells' })}.`,
    details > 0 && t`The note or the times worked differ in ${plural(details, { one: '# cell', other: '# cells' })}.`,
    onlyEarlier.length > 0 && t`It still has ${{ names: listText(onlyEarlier, 'comma') }}.`,
    onlyLater.length > 0 && t`It does not have ${{ names: listText(onlyLater, 'comma') }}.`,
    ...named.map((words) => words && say(words)),
    named.includes(undefined) && t`Other settings differ.`,
  ]
  return sentences.filter((sentence) => typeof sentence === 'string')
}
