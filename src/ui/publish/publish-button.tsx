import { lazy, useState, type ReactElement } from 'react'
import { Guard } from '../faults/guard'

const PublishDialog = lazy(async () => ({ default: (await import('./publish-dialog')).PublishDialog }))

export function PublishButton(): ReactElement {
  const [isAsking, setAsking] = useState(false)
  return (
    <>
      <button
        type="button"
        className="button"
        title="Keep this roster as the one that the nurses are given"
        aria-haspopup="dialog"
        onClick={() => setAsking(true)}
      >
        Publish
      </button>
      <Guard of="part" onClose={() => setAsking(false)}>
        {isAsking && <PublishDialog onClose={() => setAsking(false)} />}
      </Guard>
    </>
  )
}
