import { useEffect, useEffectEvent, useLayoutEffect } from 'react'
import { flushSync } from 'react-dom'
import { warn } from '../../editor/notices'
import { addUnsavedInput } from '../../editor/persistence/unsaved-input'

/** While `isUnsaved`, the top bar does not say "Saved", and a closing page calls `commit` or else asks to stay. */
export function useUnsavedInput(isUnsaved: boolean, commit?: () => void): void {
  // A closing page does not render again by itself.
  const commitNow = useEffectEvent(() => commit && flushSync(commit))
  useLayoutEffect(() => (isUnsaved ? addUnsavedInput({ commit: () => commitNow() }) : undefined), [isUnsaved])
}

/** Shows the warning, if there is one, when the component leaves the screen. */
export function useWarningOnUnmount(warning: string | undefined): void {
  const show = useEffectEvent(() => warning !== undefined && warn(warning))
  useEffect(() => () => void show(), [])
}
