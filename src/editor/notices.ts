// The one message that stands over the page, until it is dismissed or outdated, or the next one comes.
import { create } from 'zustand'

/** A button in a notice. */
export interface NoticeAction {
  readonly label: string
  readonly run: () => void
}

export interface Notice {
  /** News goes at the next edit, and by itself unless it has an action. A fault waits to be read. */
  readonly kind: 'news' | 'fault'
  readonly text: string
  readonly action?: NoticeAction
}

export const useNotice = create<{ readonly notice?: Notice }>(() => ({}))

export function tell(text: string, action?: NoticeAction): void {
  useNotice.setState({ notice: { kind: 'news', text, action } })
}

export function warn(text: string): void {
  useNotice.setState({ notice: { kind: 'fault', text } })
}

export function dismissNotice(): void {
  useNotice.setState({ notice: undefined })
}

/** For when the ward changes: news, and what it offers, is about the ward as it was. */
export function dismissNews(): void {
  if (useNotice.getState().notice?.kind === 'news') dismissNotice()
}
