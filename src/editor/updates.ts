// Has the site kept for use offline, and learns of a newer build. Only she ever reloads the page.
import { create } from 'zustand'
import { warn } from './notices'
import { saveNow, useSaving } from './persistence/saving'
import { stopSolving } from './solving'

export const useUpdate = create<{ readonly isOffered: boolean }>(() => ({ isOffered: false }))

/** The copy is fetched after what the first screen needs. */
const FIRST_SCREEN_MS = 1500
const LOOK_EVERY_MS = 3_600_000

export function keepOfflineCopy(): void {
  const build = document.querySelector<HTMLMetaElement>('meta[name="wardroster-build"]')?.content
  // The development server has no mark, and a page on plain HTTP may have no service worker.
  if (!build || !('serviceWorker' in navigator)) return
  const { serviceWorker } = navigator
  // Where the browser forbids it or the host is out of reach, the editor works as it is.
  const register = (): void => void serviceWorker.register('offline.js').catch(() => undefined)
  const look = (): void => void serviceWorker.ready.then((registration) => registration.update()).catch(() => undefined)
  const compare = (): void => void compareWithCopy(build).catch(() => undefined)

  serviceWorker.addEventListener('controllerchange', compare)
  if (serviceWorker.controller) compare()
  else setTimeout(register, FIRST_SCREEN_MS)
  addEventListener('online', () => (serviceWorker.controller ? look() : register()))
  setInterval(look, LOOK_EVERY_MS)
}

export async function takeUpdate(): Promise<void> {
  stopSolving()
  await saveNow()
  if (useSaving.getState().state !== 'failed') return location.reload()
  warn('The page was not reloaded, because your work is not saved. Choose “Save file” under “Export” first.')
}

export function putOffUpdate(): void {
  useUpdate.setState({ isOffered: false })
}

/** The service worker answers with the page that a reload would bring. */
async function compareWithCopy(build: string): Promise<void> {
  const response = await fetch('index.html')
  if (!response.ok) return
  const isCurrent = (await response.text()).includes(build)
  useUpdate.setState({ isOffered: !isCurrent })
  if (isCurrent) navigator.serviceWorker.controller?.postMessage(build)
}
