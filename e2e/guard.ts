// Stands over every browser test, and fails it for whatever must never happen, whichever task the test is about.
import { test as base, expect, type BrowserContext, type Page } from '@playwright/test'

/**
 * Fails a test for a request to another origin, a breach of the content security policy, an uncaught error or a
 * `console.error`, in any page or worker of its context. A test that plants a fault names the errors that it causes:
 *
 *     test('a full store is reported', async ({ editor, guard }) => {
 *       guard.allowErrors(/The store is full/)
 *
 * A test that makes a context of its own calls `await guard.watch(context)`.
 */
export class Guard {
  private readonly leaks: string[] = []
  private readonly errors: string[] = []
  private readonly allowed: RegExp[] = []

  constructor(private readonly origin: string) {}

  /** Errors whose text matches do not fail this test. Nothing excuses another origin or a breach of the policy. */
  allowErrors(...patterns: RegExp[]) {
    this.allowed.push(...patterns)
  }

  async watch(context: BrowserContext) {
    context.on('request', (request) => this.noteRequest(request.url()))
    for (const page of context.pages()) this.watchPage(page)
    context.on('page', (page) => this.watchPage(page))
    context.on('weberror', (thrown) => this.noteError(String(thrown.error())))
    context.on('console', (message) => {
      if (message.type() === 'error') this.noteError(message.text())
    })
    await context.addInitScript(reportBreaches)
  }

  /** What would fail the test now. */
  findings() {
    return [...this.leaks, ...this.errors.filter((text) => !this.allowed.some((pattern) => pattern.test(text)))]
  }

  private watchPage(page: Page) {
    page.on('websocket', (socket) => this.noteRequest(socket.url()))
    // A worker's breaches do not reach the console by themselves. It may be gone before it is asked.
    page.on('worker', (worker) => void worker.evaluate(reportBreaches).catch(() => undefined))
  }

  private noteRequest(url: string) {
    if (/^(http|ws)s?:/.test(url) && new URL(url).origin !== this.origin) this.leaks.push(`A request went to ${url}`)
  }

  private noteError(text: string) {
    if (/Content.Security.Policy/i.test(text)) this.leaks.push(text)
    else this.errors.push(text)
  }
}

function reportBreaches() {
  addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) =>
    console.error(`The Content Security Policy (${effectiveDirective}) refused ${blockedURI}`),
  )
}

export const test = base.extend<{ guard: Guard }>({
  // The offline copy would be fetched anew for each test, and would hide requests from `route`.
  serviceWorkers: 'block',
  guard: [
    async ({ context, baseURL }, run) => {
      const guard = new Guard(new URL(baseURL ?? '').origin)
      await guard.watch(context)
      await run(guard)
      expect(guard.findings(), 'See e2e/guard.ts if the test causes these on purpose').toEqual([])
    },
    { auto: true },
  ],
})
