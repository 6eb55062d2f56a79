import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { TextButton } from '../forms/text-button'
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
      <TextButton label={t`Try again`} onClick={advice.retry} />
    </>
  )
}
