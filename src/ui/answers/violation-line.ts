import { t } from '@lingui/core/macro'
import { dateText } from '../../messages/message'
import { say } from '../../messages/translator'
import { violationText } from '../../planning/violation-text'
import type { Violation } from '../../planning/violations'
import type { Ward } from '../../ward/schema'

/** It leaves out the nurse's name where that `isNamed` above it. */
export function violationLine(ward: Ward, violation: Violation, isNamed = false): string {
  if (!isNamed) return say(violationText(ward, violation))
  return t`${{ heading: dateText(violation.dates[0], violation.dates.at(-1)) }}: ${{ detail: violation.message }}`
}
