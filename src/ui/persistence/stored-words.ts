import { t } from '@lingui/core/macro'
import { momentText, periodText } from '../../messages/message'
import { say } from '../../messages/translator'
import type { StoredWard } from '../../storage/summaries'

/** A damaged record may tell neither. */
export function storedWords({ period, usedAt }: StoredWard): string {
  return [period && say(periodText(period)), usedAt > 0 && t`last used ${{ time: momentText(usedAt) }}`]
    .filter(Boolean)
    .join(' · ')
}
