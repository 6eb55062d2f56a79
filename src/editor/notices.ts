// The one message that stands over the page, until it is dismissed or outdated, or the next one comes.
import { listText, type Text } from '../messages/message'
import { Store } from './store'

/** A button in a notice. */
export interface NoticeAction {
  readonly label: Text
  readonly run: () => void
}

interface Notice {
  /** News goes at the next edit, and by itself unless it has an action. A fault waits to be read. */
  readonly kind: 'news' | 'fault'
  readonly text: Text
  readonly action?: NoticeAction
}

export class Notices extends Store<{ readonly notice?: Notice }> {
  constructor() {
    super({})
  }

  tell(text: Text, action?: NoticeAction): void {
    this.setState({ notice: { kind: 'news', text, action } })
  }

  /** Before the notice that stands, whose button stays beside its own sentence. */
  add(text: Text, action: NoticeAction): void {
    const { notice } = this.state
    if (!notice) return this.tell(text, action)
    const texts = listText([text, notice.text], 'space')
    this.setState({ notice: { ...notice, text: texts, action: notice.action ?? action } })
  }

  warn(text: Text): void {
    this.setState({ notice: { kind: 'fault', text } })
  }

  dismiss(): void {
    this.setState({ notice: undefined })
  }

  /** For when the ward changes: news, and what it offers, is about the ward as it was. */
  dismissNews(): void {
    if (this.state.notice?.kind === 'news') this.dismiss()
  }
}
