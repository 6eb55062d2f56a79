import type { ReactElement } from 'react'
import { putOffUpdate, takeUpdate, useUpdate } from '../../editor/updates'
import './update-offer.css'

export function UpdateOffer(): ReactElement {
  const { isOffered } = useUpdate()
  return (
    <div aria-live="polite">
      {isOffered && (
        <section className="update-offer card" aria-label="New version">
          <p>A new version is ready. It starts the next time you open Wardroster.</p>
          <button type="button" className="button" onClick={() => void takeUpdate()}>
            Reload now
          </button>
          <button type="button" className="button quiet" onClick={putOffUpdate}>
            Later
          </button>
        </section>
      )}
    </div>
  )
}
