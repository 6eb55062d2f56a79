// A plain file server with no headers of its own, which holds a copy of the built site in a folder.
import { once } from 'node:events'
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { extname, join } from 'node:path'
import { writeOfflineWorker } from '../scripts/offline-copy'

const FOLDER = '/ward-7/roster/'
/** Like IIS, it answers 404 for a kind of file that it does not know, such as `.webmanifest`. */
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.txt': 'text/plain',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
}

export class StaticHost {
  readonly site = mkdtempSync(join(tmpdir(), 'wardroster-site-'))
  readonly asked: string[] = []
  url = ''
  private readonly server = createServer(({ url = '' }, response) => {
    this.asked.push(url)
    const path = url.split('?')[0]
    const file = path.startsWith(FOLDER) ? path.slice(FOLDER.length) || 'index.html' : 'absent'
    const type = TYPES[extname(file)]
    if (!type) return void response.writeHead(404).end()
    readFile(join(this.site, file)).then(
      (body) => response.writeHead(200, { 'content-type': type }).end(body),
      () => response.writeHead(404).end(),
    )
  })

  async start() {
    cpSync('dist/site', this.site, { recursive: true })
    await once(this.server.listen(0, '127.0.0.1'), 'listening')
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}${FOLDER}`
  }

  stop() {
    this.server.close().closeAllConnections()
    rmSync(this.site, { recursive: true, force: true })
  }

  /** Puts up a next build, in which every script has a new name and the old ones are gone. */
  async release() {
    const assets = join(this.site, 'assets')
    const renamed = (text: string) => text.replace(/(-[\w-]{8})\.js\b/g, '$1-next.js')
    for (const name of readdirSync(assets).filter((file) => file.endsWith('.js'))) {
      writeFileSync(join(assets, renamed(name)), renamed(readFileSync(join(assets, name), 'utf8')))
      rmSync(join(assets, name))
    }
    const page = join(this.site, 'index.html')
    writeFileSync(page, renamed(readFileSync(page, 'utf8')))
    await writeOfflineWorker(this.site)
  }
}

/** As a fixture. */
export async function withStaticHost(run: (host: StaticHost) => Promise<void>) {
  const host = new StaticHost()
  await host.start()
  await run(host)
  host.stop()
}
