// A screen reader says the focused cell's name whenever it changes, which in a solve is several times a second.
import { useCallback, useState, useSyncExternalStore } from 'react'
import type { Editor } from '../../../editor/editor'
import { useEditor } from '../../editor-context'

const INTERVAL_MS = 5000

/** During a solve, the name of the cursor's cell follows the planner's edits at once and the solver every few seconds. */
export function useThrottledName(name: string, isCursor: boolean): string {
  const editor = useEditor()
  const subscribe = useCallback(
    (onChange: () => void) => (isCursor ? watch(editor, onChange) : () => {}),
    [editor, isCursor],
  )
  const moment = useSyncExternalStore(subscribe, () => (isCursor ? momentOfSolve(editor) : undefined))
  const [held, setHeld] = useState({ moment, name })
  if (held.moment !== moment) setHeld({ moment, name })
  return moment !== undefined && held.moment === moment ? held.name : name
}

function momentOfSolve(editor: Editor): string | undefined {
  const { revision, isScored } = editor.document.state
  return editor.solver.state.running
    ? `${revision} ${isScored} ${Math.floor(editor.clock.elapsed() / INTERVAL_MS)}`
    : undefined
}

function watch(editor: Editor, onChange: () => void): () => void {
  const timer = setInterval(onChange, INTERVAL_MS)
  const stops = [editor.solver.subscribe(onChange), editor.document.subscribe(onChange), () => clearInterval(timer)]
  return () => stops.forEach((stop) => stop())
}
