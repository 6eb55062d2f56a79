// Times really worked go with their shift, and a note with its cell. An edit that takes them along says so.
import { msg, plural } from '@lingui/core/macro'
import { listText, type Text } from '../messages/message'
import type { WardDiff } from '../ward/diff'

/** A nurse who is deleted is not counted: that is asked about beforehand. */
export function lostDetailsText(diff: WardDiff): Text | undefined {
  let [times, notes] = [0, 0]
  for (const { kind, before, after } of diff) {
    if (kind !== 'cells' || !after) continue
    for (const date in before) {
      if (before[date].times && before[date].code !== after[date]?.code && !after[date]?.times) times++
      if (before[date].note && before[date].code && !after[date]) notes++
    }
  }
  const sentences = [
    times > 0 && msg`The times really worked were removed from ${plural(times, { one: '# cell', other: '# cells' })}.`,
    notes > 0 && msg`${plural(notes, { one: '# note was', other: '# notes were' })} removed.`,
  ].filter((sentence) => sentence !== false)
  return sentences.length > 0 ? listText(sentences, 'space') : undefined
}
