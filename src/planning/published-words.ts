// What she is told of the published roster, in the editor and on the command line.
import { dayWords, plural } from '../rules/words'
import type { ChangeSincePublished, PublishedPolicy } from '../ward/published'
import type { PublishedCode, Ward } from '../ward/schema'

/** "3 changes for 2 nurses". */
export function changesWords(changes: readonly Pick<ChangeSincePublished, 'nurse'>[]): string {
  if (changes.length === 0) return 'no changes'
  return `${plural(changes.length, 'change')} for ${plural(new Set(changes.map(({ nurse }) => nurse)).size, 'nurse')}`
}

/** For a cell that differs. */
export function publishedWords(ward: Ward, was: PublishedCode, version?: number): string {
  const held = typeof was === 'string' ? dayWords(ward, [was]) : was.name
  return version === undefined ? `Changed: published as ${held}.` : `Changed: version ${version} had ${held}.`
}

/** For a solve that has ended. It claims nothing of the penalty, which is not what such a solve lowers first. */
export function keptWords({ period }: Ward, { isClose, from }: PublishedPolicy): string {
  if (from && from > period.end) return 'All its days are past, so nothing was changed.'
  if (!isClose) return 'Past days were left alone.'
  return from ? 'Kept close to the published roster, from today on.' : 'Kept close to the published roster.'
}
