import type { ReactElement } from 'react'
import { COMMANDS } from '../../editor/commands'
import { useDocument } from '../../editor/document'
import { useSaving } from '../../editor/persistence/saving'
import { useUnsavedInputs } from '../../editor/persistence/unsaved-input'
import { useSolve } from '../../editor/solving'
import './persistence.css'

const WORDS = { saved: 'Saved on this computer', saving: 'Saving…', failed: 'Not saved' }

export function SavedState(): ReactElement {
  const state = useSaving((saving) => saving.state)
  const running = useSolve((solve) => solve.running)
  const isFollowing = useDocument((open) => open.isFollowing)
  const isEntering = useUnsavedInputs(({ inputs }) => inputs.length > 0)
  let words = WORDS[state]
  // During a solve, "Saved" and "Saving" would flicker in turn.
  if (running && state !== 'failed') words = 'Saving as it solves'
  if (isEntering && state !== 'failed') words = 'Not saved yet'
  if (isFollowing && state === 'saved') words = 'Following another tab'
  return (
    <button type="button" className={`saved-state ${state}`} title="Backups" onClick={() => COMMANDS.backups.run()}>
      {words}
    </button>
  )
}
