import { msg } from '@lingui/core/macro'
import { momentText, periodText, type Text } from '../../messages/message'
import { numberOf } from '../../ward/published'
import type { Version, Ward } from '../../ward/schema'

/** "version 2", with its own period where that is not the open one. */
export function versionText(ward: Ward, version: Version): Text {
  const { start, end } = version.period
  const isOpen = start === ward.period.start && end === ward.period.end
  const number = numberOf(ward, version)
  return isOpen ? msg`version ${number}` : msg`version ${number} of ${{ period: periodText(version.period) }}`
}

/** When it was published, on the ward's clock. */
export function publishedAtText({ timeZone }: Ward, { at }: Version): Text {
  return momentText(Date.parse(at), timeZone)
}
