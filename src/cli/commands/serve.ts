// Serves the built editor, and nothing else, to this computer alone.
import { t } from '@lingui/core/macro'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import { dirname, extname, join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { CommandError, codeOf } from '../command-error'
import { POLICY_HEADERS } from '../serve-policy'

/** The browser keeps the planner's work by address, so the port must be the same each time. */
export const DEFAULT_PORT = 7380

const HOST = '127.0.0.1'

/** Any other name is another site's, which has had it pointed at this computer. The port may be a forwarded one. */
const OWN_NAMES = /^(127\.0\.0\.1|localhost)(:\d+)?$/i

/** The build puts the site beside the folder that holds this code. */
const SITE = join(dirname(fileURLToPath(import.meta.url)), '..', 'site')

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
}

export async function serve(port: number): Promise<void> {
  if (!existsSync(join(SITE, 'index.html'))) throw new CommandError(t`The editor is not built. Run “npm run build”.`)
  const server = createServer((request, response) => void answer(request, response))
  await once(server.listen(port, HOST), 'listening').catch((error: unknown) => {
    throw new CommandError(
      codeOf(error) === 'EADDRINUSE'
        ? t`Port ${port} is in use. If Wardroster is already running, open http://${HOST}:${port}/. Otherwise choose another port with --port; the browser keeps the work of each port apart.`
        : t`Port ${port} cannot be used (${{ code: codeOf(error) }}). Choose another with --port.`,
    )
  })
  const address = server.address()
  console.log(`http://${HOST}:${typeof address === 'object' ? address?.port : port}/`)
  console.error(t`Open this address in a browser. Ctrl-C stops serving.`)
}

async function answer({ method, headers, url = '/' }: IncomingMessage, response: ServerResponse): Promise<void> {
  for (const [name, value] of Object.entries(POLICY_HEADERS)) response.setHeader(name, value)
  if (!OWN_NAMES.test(headers.host ?? '')) {
    response.writeHead(403, { 'content-type': 'text/plain' }).end(t`Wardroster answers only at ${HOST}.` + '\n')
    return
  }
  if (method !== 'GET' && method !== 'HEAD') {
    response.writeHead(405, { allow: 'GET, HEAD' }).end()
    return
  }
  const path = fileFor(url)
  const body = path && (await readFile(path).catch(() => undefined))
  if (!path || !body) {
    response.writeHead(404, { 'content-type': 'text/plain' }).end(t`There is no such page.` + '\n')
    return
  }
  response.writeHead(200, {
    'content-type': MEDIA_TYPES[extname(path)] ?? 'application/octet-stream',
    'content-length': body.length,
    // The names of assets change with their content.
    'cache-control': url.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
  })
  response.end(body)
}

function fileFor(url: string): string | undefined {
  try {
    const name = decodeURIComponent(url.split('?')[0])
    const path = join(SITE, name.endsWith('/') ? `${name}index.html` : name)
    return path.startsWith(SITE + sep) ? path : undefined
  } catch {
    return undefined
  }
}
