// The service worker: keeps a whole copy of each build, and answers from it.
// A new build takes over as soon as its copy is whole. Older copies stay for as long as a page may need their chunks.

interface Lasting {
  waitUntil(work: Promise<unknown>): void
}

interface Events {
  install: Lasting
  activate: Lasting
  message: Lasting & { readonly data: unknown }
  fetch: { readonly request: Request; respondWith(response: Promise<Response>): void }
}

/** TypeScript's own types for a service worker cannot stand in one project with those of a page. */
declare const self: {
  readonly registration: ServiceWorkerRegistration
  readonly clients: {
    claim(): Promise<void>
    matchAll(options: { type: 'window'; includeUncontrolled: true }): Promise<{ readonly url: string }[]>
  }
  skipWaiting(): Promise<void>
  addEventListener<Type extends keyof Events>(type: Type, listener: (event: Events[Type]) => void): void
}

/** Written before this code by `scripts/offline-copy.ts`. */
declare const SITE: { build: string; files: string[]; headers: Record<string, string> }

const PAGE = 'index.html'
const { scope } = self.registration
/** Two folders of one host share their caches. */
const PREFIX = `wardroster ${scope} `
const COPY = PREFIX + SITE.build

self.addEventListener('install', (event) => event.waitUntil(makeCopy().then(() => self.skipWaiting())))
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()))
// A page says which build it is, once it has opened.
self.addEventListener('message', (event) => {
  if (event.data === SITE.build) event.waitUntil(Promise.allSettled([mendCopy(), dropOldCopies()]))
})
self.addEventListener('fetch', (event) => {
  const file = fileAt(event.request.url)
  if (event.request.method === 'GET' && file) event.respondWith(answer(file, event.request))
})

/** Whatever else the host holds is left alone. */
function fileAt(url: string): string | undefined {
  if (!url.startsWith(scope)) return undefined
  const file = url.slice(scope.length).split(/[?#]/)[0] || PAGE
  return isAsset(file) || SITE.files.includes(file) ? file : undefined
}

/** An asset's name changes with its content, so any copy of it will do. */
function isAsset(file: string): boolean {
  return file.startsWith('assets/')
}

async function answer(file: string, request: Request): Promise<Response> {
  const kept = await caches.match(scope + file, isAsset(file) ? {} : { cacheName: COPY }).catch(() => undefined)
  return kept ?? fetch(request)
}

/** All or nothing: the browser tries again at the next visit, and meanwhile the old copy serves. */
async function makeCopy(): Promise<void> {
  const responses = await Promise.all(SITE.files.map(fetched))
  const cache = await caches.open(COPY)
  try {
    await Promise.all(SITE.files.map((file, index) => cache.put(scope + file, responses[index])))
  } catch (error) {
    await caches.delete(COPY)
    throw error
  }
}

async function fetched(file: string): Promise<Response> {
  const kept = isAsset(file) ? await caches.match(scope + file) : undefined
  const response = kept ?? (await fetch(scope + file, { cache: 'no-cache' }))
  const body = await response.blob()
  // A host may answer for a missing file with a page, or still have the page of another build.
  const isRight =
    file === PAGE ? (await body.text()).includes(SITE.build) : file.endsWith('.html') || !body.type.includes('html')
  if (!response.ok || !isRight) throw new Error(`The host does not have this build’s ${file}.`)
  // With these headers the policy holds in workers too, whatever the host sends.
  return new Response(body, { headers: { ...SITE.headers, 'content-type': body.type } })
}

/** A browser may clear its caches and keep the worker. */
async function mendCopy(): Promise<void> {
  const kept = await (await caches.open(COPY)).keys()
  if (kept.length < SITE.files.length) await makeCopy()
}

/** Only when the page that spoke is the only one, and no newer copy is being made. */
async function dropOldCopies(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== COPY)
  const pages = await self.clients.matchAll({ type: 'window', includeUncontrolled: true })
  const { installing, waiting } = self.registration
  if (installing || waiting || pages.filter(({ url }) => fileAt(url) === PAGE).length > 1) return
  await Promise.all(others.map((name) => caches.delete(name)))
}

export {}
