// Has the site kept for use offline, and learns of a newer build. Only the planner ever reloads the page.
import { msg } from '@lingui/core/macro'
import type { Editor } from '../../editor/editor'
import { Store } from '../../editor/store'

/** An extension of the editor. */
export const updateOffer = (): Store<{ readonly isOffered?: boolean }> => new Store({})

/** The copy is fetched after what the first screen needs. */
const FIRST_SCREEN_MS = 1500
const LOOK_EVERY_MS = 3_600_000

export function keepOfflineCopy(editor: Editor): void {
  const build = document.querySelector<HTMLMetaElement>('meta[name="wardroster-build"]')?.content
  // The development server has no mark, and a page on plain HTTP may have no service worker.
  if (!build || !('serviceWorker' in navigator)) return
  const { serviceWorker } = navigator
  // Where the browser forbids it or the host is out of reach, the editor works as it is.
  const register = (): void => void serviceWorker.register('offline.js').catch(() => undefined)
  const look = (): void => void serviceWorker.ready.then((registration) => registration.update()).catch(() => undefined)
  const compare = (): void => void compareWithCopy(editor, build).catch(() => undefined)

  serviceWorker.addEventListener('controllerchange', compare)
  if (serviceWorker.controller) compare()
  else setTimeout(register, FIRST_SCREEN_MS)
  addEventListener('online', () => (serviceWorker.controller ? look() : register()))
  setInterval(look, LOOK_EVERY_MS)
}

export async function takeUpdate({ solver, autosave, notices }: Editor): Promise<void> {
  solver.stop()
  await autosave.saveNow()
  if (autosave.state.state !== 'failed') return location.reload()
  notices.warn(msg`The page was not reloaded, because your work is not saved. Choose “Save file” under “Export” first.`)
}

export function putOffUpdate(editor: Editor): void {
  editor.extension(updateOffer).setState({ isOffered: false })
}

/** The service worker answers with the page that a reload would bring. */
async function compareWithCopy(editor: Editor, build: string): Promise<void> {
  const response = await fetch('index.html')
  if (!response.ok) return
  const isCurrent = (await response.text()).includes(build)
  editor.extension(updateOffer).setState({ isOffered: !isCurrent })
  if (isCurrent) navigator.serviceWorker.controller?.postMessage(build)
}
