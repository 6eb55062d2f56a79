// Tells code that could not be fetched from code that crashed. Browsers word the error differently, but Vite reports it.
const failures = new WeakSet<object>()

addEventListener('vite:preloadError', ({ payload }) => failures.add(payload))

export function isLoadFailure(error: unknown): boolean {
  return error instanceof Object && failures.has(error)
}
