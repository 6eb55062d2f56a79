import { msg, t } from '@lingui/core/macro'
import type { StoreFault } from '../../editor/persistence/autosave'
import type { DiskFault } from '../../editor/persistence/disk-file'
import type { Text } from '../../messages/message'

export const STORE_FAULT_WORDS: Readonly<Record<StoreFault, Text>> = {
  full: msg`This browser’s storage is full. Your work is still on screen: save a file to keep it. Then free some disk space, or erase a ward that you no longer need.`,
  forbidden: msg`This browser does not allow Wardroster to store anything. Your work is still on screen: save a file before you close the page.`,
  newer: msg`A newer Wardroster has been used in this browser, and its wards are left untouched. Save a file to keep your work, then reload the page to update.`,
  other: msg`This browser would not store the ward. Your work is still on screen: save a file to keep it.`,
}

export function diskFaultWords(name: string, fault: DiskFault): string {
  if (fault === 'not allowed')
    return t`“${name}” cannot be checked or written until you allow the browser to use it again.`
  if (fault === 'changed') return t`“${name}” was changed from elsewhere, so Wardroster has stopped writing to it.`
  return t`“${name}” could not be read or written. It may have been moved, or its disk may be full or not connected.`
}
