// What the planner is told of the published roster, in the editor and on the command line.
import { msg, plural } from '@lingui/core/macro'
import type { Text } from '../messages/message'
import { dayText } from '../rules/phrases'
import type { ChangeSincePublished, PublishedPolicy } from '../ward/published'
import type { PublishedCode, Ward } from '../ward/schema'

/** "3 changes for 2 nurses". */
export function changesText(changes: readonly Pick<ChangeSincePublished, 'nurse'>[]): Text {
  const [count, nurses] = [changes.length, new Set(changes.map(({ nurse }) => nurse)).size]
  if (count === 0) return msg`no changes`
  return msg`${plural(count, { one: '# change', other: '# changes' })} for ${plural(nurses, { one: '# nurse', other: '# nurses' })}`
}

/** For a cell that differs. */
export function publishedText(ward: Ward, was: PublishedCode, version?: number): Text {
  const held = typeof was === 'string' ? dayText(ward, [was]) : was.name
  return version === undefined ? msg`Changed: published as ${held}.` : msg`Changed: version ${version} had ${held}.`
}

/** For a solve that has ended. It claims nothing of the penalty, which is not what such a solve lowers first. */
export function keptText({ period }: Ward, { isClose, from }: PublishedPolicy): Text {
  if (from && from > period.end) return msg`All its days are past, so nothing was changed.`
  if (!isClose) return msg`Past days were left alone.`
  return from ? msg`Kept close to the published roster, from today on.` : msg`Kept close to the published roster.`
}
