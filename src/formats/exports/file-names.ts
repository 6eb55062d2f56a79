import { t } from '@lingui/core/macro'
import type { Ward } from '../../ward/schema'
import { withoutOverrides } from './direction'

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

/** "Intensive care 2027-02-01.xlsx", so that a folder of them sorts by date. */
export function periodFileName({ name, period }: Ward, ending: string, whose = name || t`Ward`): string {
  return `${safeName(whose)} ${period.start}${ending}`
}
