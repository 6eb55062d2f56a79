import { msg, t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { useStore } from 'zustand'
import { COMMANDS } from '../../editor/commands'
import { say } from '../../messages/translator'
import { useDocument, useEditor, useSolve } from '../editor-context'
import './persistence.css'

const WORDS = { saved: msg`Saved on this computer`, saving: msg`Saving…`, failed: msg`Not saved` }

export function SavedState(): ReactElement {
  const editor = useEditor()
  const state = useStore(editor.autosave, (saving) => saving.state)
  const running = useSolve((solve) => solve.running)
  const isFollowing = useDocument((open) => open.isFollowing)
  const isEntering = useStore(editor.unsavedInputs, ({ inputs }) => inputs.length > 0)
  let words = say(WORDS[state])
  // During a solve, "Saved" and "Saving" would flicker in turn.
  if (running && state !== 'failed') words = t`Saving as it solves`
  if (isEntering && state !== 'failed') words = t`Not saved yet`
  if (isFollowing && state === 'saved') words = t`Following another tab`
  return (
    <button
      type="button"
      className={`saved-state ${state}`}
      title={t`Backups`}
      onClick={() => COMMANDS.backups.run(editor)}
    >
      {words}
    </button>
  )
}
