import { t } from '@lingui/core/macro'
import { lazy, useState, type ReactElement } from 'react'
import { stepPeriod } from '../../editor/periods'
import { periodText } from '../../messages/message'
import { say } from '../../messages/translator'
import { periodFault } from '../../validation/ward-fault'
import { neighbourPeriod } from '../../ward/periods'
import { useDocument, useEditor } from '../editor-context'
import { ErrorBoundary } from '../errors/error-boundary'

const PeriodDialog = lazy(async () => ({ default: (await import('./period-dialog')).PeriodDialog }))

export function PeriodBar(): ReactElement {
  const period = useDocument(({ ward }) => ward.period)
  const [isChoosing, setChoosing] = useState(false)
  return (
    <nav className="period-bar" aria-label={t`Period`}>
      <StepButton direction={-1} />
      <button
        type="button"
        className="button quiet period"
        title={t`Choose a period`}
        aria-haspopup="dialog"
        onClick={() => setChoosing(true)}
      >
        {say(periodText(period))}
      </button>
      <StepButton direction={1} />
      <ErrorBoundary of="part" onClose={() => setChoosing(false)}>
        {isChoosing && <PeriodDialog onClose={() => setChoosing(false)} />}
      </ErrorBoundary>
    </nav>
  )
}

function StepButton({ direction }: { readonly direction: 1 | -1 }): ReactElement {
  const editor = useEditor()
  const words = useDocument(({ ward }) => {
    const neighbour = neighbourPeriod(ward, direction)
    return periodFault(neighbour) ? undefined : say(periodText(neighbour))
  })
  return (
    <button
      type="button"
      className="button quiet step"
      aria-label={direction === 1 ? t`Next period` : t`Previous period`}
      title={words}
      disabled={!words}
      onClick={() => stepPeriod(editor, direction)}
    >
      {direction === 1 ? '›' : '‹'}
    </button>
  )
}
