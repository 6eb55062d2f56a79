import { msg } from '@lingui/core/macro'
import type { Editor } from '../../editor/editor'

const MINUTE_MS = 60_000

/** Tells the editor of what happens to the page: it is hidden, shown or closed, or runs into an error. */
export function followPageEvents({ unsavedInputs, autosave, tabRole, diskFile, fileReminder, notices }: Editor): void {
  // A tablet closes a page that is out of sight with no further event.
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) unsavedInputs.commit()
    void autosave.saveNow()
    tabRole.refresh()
    diskFile.sync()
  })
  // The file is changed in another window, which need not hide this one.
  addEventListener('focus', () => diskFile.sync())
  addEventListener('pagehide', () => {
    unsavedInputs.commit()
    autosave.leaveRescueCopies()
  })
  addEventListener('beforeunload', (event) => {
    const isKept = unsavedInputs.commit() && autosave.leaveRescueCopies() && autosave.state.state !== 'failed'
    if (!isKept) event.preventDefault()
    autosave.dropRescueCopies()
  })
  // An error in a key's or a button's work reaches no error boundary, and nothing would seem to happen.
  addEventListener('error', ({ error, filename }) => {
    // The browser's own remarks have no error, and an extension's come from elsewhere.
    if (!error || !filename.startsWith(location.origin)) return
    notices.warn(
      msg`Wardroster ran into a fault of its own, and may not have done what you last asked. Your ward is still open.`,
    )
  })
  // Browsers word it differently when code cannot be fetched, but Vite reports it.
  addEventListener('vite:preloadError', ({ payload }) => Object.assign(payload, { isLoadFailure: true }))
  setInterval(() => fileReminder.update(), MINUTE_MS)
}
