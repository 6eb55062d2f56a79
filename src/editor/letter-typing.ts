import { readKey } from '../ward/letters'
import type { Shift } from '../ward/schema'
import type { OpenDocument } from './document'
import type { Selection } from './selection'
import type { Store } from './store'
import type { Tools } from './tools'

type Parts = { readonly document: OpenDocument; readonly selection: Selection; readonly tools: Store<Tools> }

/** The keys of a shift's letter that is still being typed. Its token makes "E" and then "E2" one step of undo. */
export class LetterTyping {
  private typed: { readonly text: string; readonly token: symbol } | undefined

  constructor(private readonly parts: Parts) {
    const end = (): void => (this.typed = undefined)
    parts.selection.subscribe((now, before) => now.focusRequests !== before.focusRequests && end())
    parts.document.subscribe((now, before) => now.revision !== before.revision && end())
    parts.tools.subscribe(end)
  }

  /** Says whether the key was part of a shift's letter. */
  press(key: string, enter: (shift: Shift, token: symbol) => void): boolean {
    const read = readKey(this.parts.document.ward, this.typed?.text ?? '', key)
    if (!read) return false
    const token = this.typed && read.text !== key ? this.typed.token : Symbol('letter')
    if (read.shift) enter(read.shift, token)
    this.typed = { text: read.text, token }
    return true
  }
}
