import { msg } from '@lingui/core/macro'
import type { Text } from '../messages/message'
import type { Period } from '../ward/calendar'

/** "2027-02-01 to 2027-02-28": dates as the options take them, in any locale. */
export function isoPeriodText({ start, end }: Period): Text {
  return msg`${start} to ${end}`
}
