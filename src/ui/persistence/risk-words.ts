import { msg } from '@lingui/core/macro'
import type { Text } from '../../messages/message'
import type { StorageRisk } from '../../storage/storage-risk'

export const RISK_WORDS: Readonly<Record<StorageRisk, Text>> = {
  none: msg`This browser keeps your wards until someone clears its data.`,
  'when full': msg`This browser may delete your wards when the disk runs low, or when its data is cleared.`,
  weekly: msg`This browser may delete your wards after seven days without a visit.`,
}

export const REMINDER_WORDS: Readonly<Record<StorageRisk, Text>> = {
  none: msg`Your latest changes are only in this browser, and go if its data is cleared.`,
  'when full': msg`Your latest changes are only in this browser, which has not promised to keep them. A file is safer.`,
  weekly: msg`This browser may delete your wards after seven days without a visit. Save a file before you leave.`,
}
