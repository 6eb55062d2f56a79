import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import type { Advice } from './use-advice'

interface Props {
  readonly advice: Exclude<Advice<unknown>, { state: 'answered' }>
  /** What is being worked out, as a sentence. */
  readonly doing?: string
}

export function Unanswered({ advice, doing = t`Working it out…` }: Props): ReactElement {
  if (advice.state === 'working') return <p className="soft">{doing}</p>
  return (
    <>
      <p role="alert">{t`The work on this answer stopped unexpectedly. Nothing in the ward has changed.`}</p>
      <button type="button" className="button" onClick={advice.retry}>
        {t`Try again`}
      </button>
    </>
  )
}
