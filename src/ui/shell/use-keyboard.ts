import { useEffect } from 'react'
import { REQUESTS_TYPE, copiedRequests, copiedText, pasteText } from '../../editor/clipboard'
import { COMMANDS } from '../../editor/commands'
import type { Editor } from '../../editor/editor'
import { pressKey } from '../../editor/keys'
import { useEditor } from '../editor-context'

/** Fields, menus and dialogs have keys of their own. */
const OWN_KEYS =
  'input:not([type="checkbox"], [type="radio"]), textarea, [role="spinbutton"], [role="menu"], [role="dialog"], [role="alertdialog"]'
const ROSTER = '[data-roster]'

/** Hands the page's keys to the commands, and the grid's copy, cut and paste to the clipboard. */
export function useKeyboard(): void {
  const editor = useEditor()
  useEffect(() => {
    const listening = new AbortController()
    const { signal } = listening
    document.addEventListener('keydown', (event) => onKeyDown(editor, event), { signal })
    for (const type of ['copy', 'cut', 'paste'] as const)
      document.addEventListener(type, (event) => onClipboard(editor, event), { signal })
    return () => listening.abort()
  }, [editor])
}

function onKeyDown(editor: Editor, event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || hasFocusIn(OWN_KEYS)) return
  if (pressKey(editor, event, hasFocusIn(ROSTER))) event.preventDefault()
}

function onClipboard(editor: Editor, event: ClipboardEvent): void {
  if (!event.clipboardData || editor.drag.state.drag) return
  const [text, requests] = [event.clipboardData.getData('text/plain'), event.clipboardData.getData(REQUESTS_TYPE)]
  const isForPage = event.type === 'paste' && requests === '' && !hasFocusIn(OWN_KEYS)
  if (isForPage && editor.preview.openPasted(text)) return event.preventDefault()
  if (!hasFocusIn(ROSTER)) return
  event.preventDefault()
  if (event.type === 'paste') return pasteText(editor, text, requests)
  event.clipboardData.setData('text/plain', copiedText(editor))
  const copied = copiedRequests(editor)
  if (copied) event.clipboardData.setData(REQUESTS_TYPE, copied)
  if (event.type === 'cut') COMMANDS.clear.run(editor)
}

function hasFocusIn(selector: string): boolean {
  return Boolean(document.activeElement?.closest(selector))
}
