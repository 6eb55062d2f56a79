import { useEffect, useEffectEvent, useLayoutEffect } from 'react'
import { flushSync } from 'react-dom'
import { useEditor } from '../editor-context'

/** While `isUnsaved`, the top bar does not say "Saved", and a closing page calls `commit` or else asks to stay. */
export function useUnsavedInput(isUnsaved: boolean, commit?: () => void): void {
  const editor = useEditor()
  // A closing page does not render again by itself.
  const commitNow = useEffectEvent(() => commit && flushSync(commit))
  useLayoutEffect(
    () => (isUnsaved ? editor.unsavedInputs.add({ commit: () => commitNow() }) : undefined),
    [editor, isUnsaved],
  )
}

/** Shows the warning, if there is one, when the component leaves the screen. */
export function useWarningOnUnmount(warning: string | undefined): void {
  const editor = useEditor()
  const show = useEffectEvent(() => warning !== undefined && editor.notices.warn(warning))
  useEffect(() => () => void show(), [])
}
