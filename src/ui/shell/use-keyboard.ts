import { useEffect } from 'react'
import { REQUESTS_TYPE, copiedRequests, copiedText, pasteText } from '../../editor/clipboard'
import { COMMANDS } from '../../editor/commands'
import { useDrag } from '../../editor/drag'
import { pressKey } from '../../editor/keys'
import { previewPasted } from '../../editor/preview'

/** Fields, menus and dialogs have keys of their own. */
const OWN_KEYS =
  'input:not([type="checkbox"], [type="radio"]), textarea, [role="spinbutton"], [role="menu"], [role="dialog"], [role="alertdialog"]'
const ROSTER = '[role="grid"][aria-label="Roster"]'

/** Hands the page's keys to the commands, and the grid's copy, cut and paste to the clipboard. */
export function useKeyboard(): void {
  useEffect(() => {
    const listening = new AbortController()
    const { signal } = listening
    document.addEventListener('keydown', onKeyDown, { signal })
    for (const type of ['copy', 'cut', 'paste'] as const) document.addEventListener(type, onClipboard, { signal })
    return () => listening.abort()
  }, [])
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || hasFocusIn(OWN_KEYS)) return
  if (pressKey(event, hasFocusIn(ROSTER))) event.preventDefault()
}

function onClipboard(event: ClipboardEvent): void {
  if (!event.clipboardData || useDrag.getState().drag) return
  const [text, requests] = [event.clipboardData.getData('text/plain'), event.clipboardData.getData(REQUESTS_TYPE)]
  const isForPage = event.type === 'paste' && requests === '' && !hasFocusIn(OWN_KEYS)
  if (isForPage && previewPasted(text)) return event.preventDefault()
  if (!hasFocusIn(ROSTER)) return
  event.preventDefault()
  if (event.type === 'paste') return pasteText(text, requests)
  event.clipboardData.setData('text/plain', copiedText())
  const copied = copiedRequests()
  if (copied) event.clipboardData.setData(REQUESTS_TYPE, copied)
  if (event.type === 'cut') COMMANDS.clear.run()
}

function hasFocusIn(selector: string): boolean {
  return Boolean(document.activeElement?.closest(selector))
}
