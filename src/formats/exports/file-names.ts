import { say } from '../../messages/translator'
import type { Ward } from '../../ward/schema'
import { withoutOverrides } from './direction'
import { HEADINGS } from './headings'

/** In characters, of which one may take four of a name's 255 bytes. */
const LONGEST = 50

/** A name that every system takes for a file, and that leads into no folder. */
export function safeName(text: string): string {
  const plain = withoutOverrides(text)
    .replaceAll(/[\p{Cc}\s<>:"/\\|?*]+/gu, ' ')
    .replace(/^[. ]+/, '')
  const name = Array.from(plain)
    .slice(0, LONGEST)
    .join('')
    .replace(/[. ]+$/, '')
  return /^(con|prn|aux|nul|com\d|lpt\d|)$/i.test(name) ? `${name}_` : name
}

export interface NameParts {
  /** In place of the ward's name. */
  readonly whose?: string
  /** In place of the open period's first date. */
  readonly start?: string
  /** What follows the date. */
  readonly content?: string
}

/** "Intensive care 2027-02-01.xlsx", so that a folder of them sorts by date. */
export function periodFileName(
  { name, period }: Ward,
  extension: string,
  { whose, start = period.start, content }: NameParts = {},
): string {
  return [safeName(whose ?? (name || say(HEADINGS.unnamedWard))), start, content].filter(Boolean).join(' ') + extension
}
