// Words for a screen reader alone, about what others can see happen.
import { useEffect, type ReactElement } from 'react'
import { create } from 'zustand'

/** Long enough to be picked up, and then gone, so that she does not come upon old news as she reads the page. */
const KEPT_MS = 3000

const useAnnounced = create<{ readonly lines: readonly { serial: number; text: string }[] }>(() => ({ lines: [] }))
let serial = 0

export function announce(text: string): void {
  const line = { serial: serial++, text }
  useAnnounced.setState(({ lines }) => ({ lines: [...lines, line] }))
  setTimeout(() => useAnnounced.setState(({ lines }) => ({ lines: lines.slice(1) })), KEPT_MS)
}

/** Said when it appears and when it changes. */
export function Announcement({ text }: { readonly text: string }): null {
  useEffect(() => announce(text), [text])
  return null
}

export function Announcer(): ReactElement {
  const { lines } = useAnnounced()
  return (
    // A dialog hides all the page from a screen reader, but for what bears this attribute.
    <div className="unseen" aria-live="polite" data-live-announcer="true">
      {lines.map((line) => (
        <p key={line.serial}>{line.text}</p>
      ))}
    </div>
  )
}
