// What the page and each of its workers hold after a garbage collection, in megabytes, typed arrays included.
import type { Browser, CDPSession } from 'playwright-core'

interface Usage {
  readonly usedSize: number
  readonly backingStorageSize?: number
}

/** By "page", and by the name of each worker's script: "solver", "advice". */
export async function heapsIn(browser: Browser): Promise<Record<string, number>> {
  const session = await browser.newBrowserCDPSession()
  const heaps: Record<string, number> = {}
  for (const { type, url, targetId } of (await session.send('Target.getTargets')).targetInfos) {
    const name = type === 'page' ? type : /(\w+)\.worker-/.exec(url)?.[1]
    if (!name) continue
    const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false })
    await ask(session, sessionId, 'HeapProfiler.collectGarbage')
    const { usedSize, backingStorageSize = 0 } = (await ask(session, sessionId, 'Runtime.getHeapUsage')) as Usage
    heaps[name] = (heaps[name] ?? 0) + Math.round((usedSize + backingStorageSize) / 1e6)
    await session.send('Target.detachFromTarget', { sessionId })
  }
  await session.detach()
  return heaps
}

/** Playwright gives no session of a worker's own. */
function ask(session: CDPSession, sessionId: string, method: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const hear = ({ message }: { message: string }): void => {
      const { id, result } = JSON.parse(message) as { id?: number; result?: unknown }
      if (id !== 1) return
      session.off('Target.receivedMessageFromTarget', hear)
      resolve(result)
    }
    session.on('Target.receivedMessageFromTarget', hear)
    session.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id: 1, method }) }).catch(reject)
  })
}
