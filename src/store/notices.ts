// The one message that stands over the page, until she dismisses it or the next one comes.
import { create } from 'zustand'

export interface Notice {
  /** News goes away by itself; a fault waits to be read. */
  readonly kind: 'news' | 'fault'
  readonly text: string
}

export const useNotice = create<{ readonly notice?: Notice }>(() => ({}))

export function tell(text: string): void {
  useNotice.setState({ notice: { kind: 'news', text } })
}

export function warn(text: string): void {
  useNotice.setState({ notice: { kind: 'fault', text } })
}

export function dismissNotice(): void {
  useNotice.setState({ notice: undefined })
}
