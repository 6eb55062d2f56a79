import { warn } from '../../editor/notices'

/** An error in a key's or a button's work reaches no `Guard`, and she would be left to wonder why nothing happened. */
export function tellOfStrayErrors(): void {
  addEventListener('error', ({ error, filename }) => {
    // The browser's own remarks have no error, and an extension's come from elsewhere.
    if (!error || !filename.startsWith(location.origin)) return
    warn('Wardroster ran into a fault of its own, and may not have done what you last asked. Your ward is still open.')
  })
}
