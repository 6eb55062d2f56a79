// Words for a screen reader alone, about what others can see happen.
import { useEffect, type ReactElement } from 'react'
import { useStore } from 'zustand'
import type { Editor } from '../../editor/editor'
import { Store } from '../../editor/store'
import { useEditor } from '../editor-context'

/** Long enough to be picked up, and then gone, so that old news is not met in reading the page. */
const KEPT_MS = 3000

const announced = (): Store<{ readonly lines: readonly string[]; readonly gone: number }> =>
  new Store({ lines: [], gone: 0 })

export function announce(editor: Editor, text: string): void {
  const { setState } = editor.extension(announced)
  setState(({ lines }) => ({ lines: [...lines, text] }))
  setTimeout(() => setState(({ lines, gone }) => ({ lines: lines.slice(1), gone: gone + 1 })), KEPT_MS)
}

/** Said when it appears and when it changes. */
export function Announcement({ text }: { readonly text: string }): null {
  const editor = useEditor()
  useEffect(() => announce(editor, text), [editor, text])
  return null
}

export function Announcer(): ReactElement {
  const { lines, gone } = useStore(useEditor().extension(announced))
  return (
    // A dialog hides all the page from a screen reader, but for what bears this attribute.
    <div className="unseen" aria-live="polite" data-live-announcer="true">
      {lines.map((line, index) => (
        <p key={gone + index}>{line}</p>
      ))}
    </div>
  )
}
