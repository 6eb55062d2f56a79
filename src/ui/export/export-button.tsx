import { t } from '@lingui/core/macro'
import { lazy, useState, type ReactElement } from 'react'
import { ErrorBoundary } from '../errors/error-boundary'
import { MenuButton } from '../shell/menu-button'
import type { ExportKind } from './export-dialog'

const ExportMenu = lazy(async () => ({ default: (await import('./export-menu')).ExportMenu }))
const ExportDialog = lazy(async () => ({ default: (await import('./export-dialog')).ExportDialog }))
const PayrollDialog = lazy(async () => ({ default: (await import('../hours/payroll-dialog')).PayrollDialog }))

export function ExportButton(): ReactElement {
  const [asking, setAsking] = useState<ExportKind | 'payroll'>()
  const close = (): void => setAsking(undefined)
  return (
    <>
      <MenuButton label={t`Export`} className="button" menu={(props) => <ExportMenu {...props} onAsk={setAsking} />} />
      <ErrorBoundary of="part" onClose={close}>
        {asking === 'payroll' ? (
          <PayrollDialog onClose={close} />
        ) : (
          asking && <ExportDialog kind={asking} onClose={close} />
        )}
      </ErrorBoundary>
    </>
  )
}
