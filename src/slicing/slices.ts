// Long work is a generator of short steps. These run it a slice at a time, so that keys and messages get in between.

/** How long a worker goes on between two pauses. */
export const SLICE_MS = 20
/** The page must still draw its frames. */
const PAGE_SLICE_MS = 8

/** Takes steps for `ms`, and one at least. Gives the last. */
export function runFor<Result>(
  steps: Generator<void, Result>,
  ms: number,
  clock = (): number => performance.now(),
): IteratorResult<void, Result> {
  const end = clock() + ms
  for (;;) {
    const step = steps.next()
    if (step.done || clock() >= end) return step
  }
}

/** For the page. Work that fits in one slice is done before this returns. */
export async function inSlices<Result>(
  steps: Generator<void, Result>,
  isWanted: () => boolean,
  take: (result: Result) => void,
): Promise<void> {
  for (; isWanted(); await pause()) {
    const step = runFor(steps, PAGE_SLICE_MS)
    if (step.done) return take(step.value)
  }
}

export function resultInSlices<Result>(steps: Generator<void, Result>): Promise<Result> {
  return new Promise((resolve, reject) => void inSlices(steps, () => true, resolve).catch(reject))
}

/** Lets waiting messages in. A timer would do, but browsers slow timers down in a tab that is not in front. */
export function pause(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel()
    port1.addEventListener('message', () => {
      port1.close()
      resolve()
    })
    port1.start()
    port2.postMessage(null)
  })
}
