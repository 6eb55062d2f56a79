// Keeps a crash, or code that fails to load, to the part of the page in which it happened.
import { Component, Suspense, type ReactNode } from 'react'
import type { Editor } from '../../editor/editor'
import { EditorContext } from '../editor-context'
import { ErrorCard } from './error-card'

interface Props {
  /** A screen or a panel gives its place to the card. Any other part has no room for it, so the card floats. */
  readonly of: 'screen' | 'panel' | 'part'
  /** What stands in its place while it loads, and after it has failed. */
  readonly fallback?: ReactNode
  /** For a dialog or a menu: takes it away. */
  readonly onClose?: () => void
  readonly children: ReactNode
}

interface State {
  readonly fault?: 'crash' | 'load'
  readonly isDismissed: boolean
}

export class ErrorBoundary extends Component<Props, State> {
  static override contextType = EditorContext
  declare context: Editor | undefined
  override state: State = { isDismissed: false }
  private unsubscribe?: () => void

  static getDerivedStateFromError(error: unknown): State {
    return { fault: error instanceof Object && 'isLoadFailure' in error ? 'load' : 'crash', isDismissed: false }
  }

  override componentDidMount(): void {
    // Undo, or another ward, may have taken the cause away.
    this.unsubscribe = this.context?.document.subscribe(({ revision }, before) => {
      if (revision !== before.revision && this.state.fault === 'crash' && !this.state.isDismissed) this.retry()
    })
  }

  override componentWillUnmount(): void {
    this.unsubscribe?.()
  }

  override render(): ReactNode {
    const { of, fallback, children } = this.props
    const { fault, isDismissed } = this.state
    if (!fault) return <Suspense fallback={fallback}>{children}</Suspense>
    return (
      <>
        {fallback}
        {!isDismissed && (
          <ErrorCard of={of} fault={fault} onRetry={this.retry} onClose={of === 'part' ? this.close : undefined} />
        )}
      </>
    )
  }

  private readonly retry = (): void => this.setState({ fault: undefined })

  private readonly close = (): void => {
    const { onClose } = this.props
    if (!onClose) return this.setState({ isDismissed: true })
    onClose()
    this.retry()
  }
}
