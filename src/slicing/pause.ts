/** How long work goes on between two pauses. */
export const SLICE_MS = 20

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
