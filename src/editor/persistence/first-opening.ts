// A ward that hangs the page as it opens, or takes all its memory, would do so again at each reload.
import { warn } from '../notices'
import { turnToScreen } from '../screen'
import { openFirstWard } from '../wards'
import { resumeNewWard } from './new-ward-draft'

/** In this tab's own storage, for as long as a ward is being opened. Only a page that dies leaves it behind. */
const MARK = 'wardroster opening'

export async function openUnlessItCrashed(): Promise<void> {
  if (setMark(true)) {
    setMark(false)
    turnToScreen('start')
    return warn('The page stopped while it was opening your ward. Nothing was lost. Open it again, or choose another.')
  }
  addEventListener('pagehide', () => setMark(false))
  try {
    await openFirstWard()
    resumeNewWard()
  } finally {
    // Once it has been drawn.
    setTimeout(() => setMark(false))
  }
}

/** Says whether it was set before. */
function setMark(isSet: boolean): boolean {
  try {
    const wasSet = sessionStorage.getItem(MARK) !== null
    if (isSet) sessionStorage.setItem(MARK, '')
    else sessionStorage.removeItem(MARK)
    return wasSet
  } catch {
    // A browser that forbids storage has no stored ward to be trapped in.
    return false
  }
}
