import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { useStore } from 'zustand'
import { useEditor } from '../editor-context'
import { TextButton } from '../forms/text-button'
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
          <TextButton label={t`Reload now`} onClick={() => void takeUpdate(editor)} />
          <TextButton label={t`Later`} look="quiet" onClick={() => putOffUpdate(editor)} />
        </section>
      )}
    </div>
  )
}
