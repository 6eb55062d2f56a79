import type { ReactElement } from 'react'
import { useStore } from 'zustand'
import { COMMANDS } from '../../editor/commands'
import { useDocument, useEditor, useSolve } from '../editor-context'
import './persistence.css'

const WORDS = { saved: 'Saved on this computer', saving: 'Saving…', failed: 'Not saved' }

export function SavedState(): ReactElement {
  const editor = useEditor()
  const state = useStore(editor.autosave, (saving) => saving.state)
  const running = useSolve((solve) => solve.running)
  const isFollowing = useDocument((open) => open.isFollowing)
  const isEntering = useStore(editor.unsavedInputs, ({ inputs }) => inputs.length > 0)
  let words = WORDS[state]
  // During a solve, "Saved" and "Saving" would flicker in turn.
  if (running && state !== 'failed') words = 'Saving as it solves'
  if (isEntering && state !== 'failed') words = 'Not saved yet'
  if (isFollowing && state === 'saved') words = 'Following another tab'
  return (
    <button
      type="button"
      className={`saved-state ${state}`}
      title="Backups"
      onClick={() => COMMANDS.backups.run(editor)}
    >
      {words}
    </button>
  )
}
