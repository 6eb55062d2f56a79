import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import type { Text } from '../../messages/message'
import type { Rule } from '../../ward/schema'

interface Props {
  readonly weight: Rule['weight']
  readonly sentence: Text
}

/** A sentence says "never" and "at most" whatever its weight, so a preference opens by saying that it is one. */
export function RuleWords({ weight, sentence }: Props): ReactElement {
  return (
    <span>
      {weight !== 'must' && <span className="soft">{t`Ideally:`} </span>}
      {t`${sentence}.`}
    </span>
  )
}
