import { t } from '@lingui/core/macro'
import { lazy, useState, type ReactElement } from 'react'
import { ErrorBoundary } from '../errors/error-boundary'
import { TextButton } from '../forms/text-button'

export const PublishingDialogs = lazy(async () => ({
  default: (await import('./publishing-dialogs')).PublishingDialogs,
}))

export function PublishButton(): ReactElement {
  const [isAsking, setAsking] = useState(false)
  return (
    <>
      <TextButton
        label={t`Publish`}
        title={t`Keep this roster as the one that the nurses are given`}
        aria-haspopup="dialog"
        onClick={() => setAsking(true)}
      />
      <ErrorBoundary of="part" onClose={() => setAsking(false)}>
        {isAsking && <PublishingDialogs first="publish" onClose={() => setAsking(false)} />}
      </ErrorBoundary>
    </>
  )
}
