import type { ReactElement } from 'react'
import { useStore } from 'zustand'
import { useEditor } from '../editor-context'
import { putOffUpdate, takeUpdate, updateOffer } from '../page/offline-copy'
import './update-offer.css'

export function UpdateOffer(): ReactElement {
  const editor = useEditor()
  const { isOffered } = useStore(editor.extension(updateOffer))
  return (
    <div aria-live="polite">
      {isOffered && (
        <section className="update-offer card" aria-label="New version">
          <p>A new version is ready. It starts the next time you open Wardroster.</p>
          <button type="button" className="button" onClick={() => void takeUpdate(editor)}>
            Reload now
          </button>
          <button type="button" className="button quiet" onClick={() => putOffUpdate(editor)}>
            Later
          </button>
        </section>
      )}
    </div>
  )
}
