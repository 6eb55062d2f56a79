import { t } from '@lingui/core/macro'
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
        <section className="update-offer card" aria-label={t`New version`}>
          <p>{t`A new version is ready. It starts the next time you open Wardroster.`}</p>
          <button type="button" className="button" onClick={() => void takeUpdate(editor)}>{t`Reload now`}</button>
          <button type="button" className="button quiet" onClick={() => putOffUpdate(editor)}>{t`Later`}</button>
        </section>
      )}
    </div>
  )
}
