import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { get, type IncomingMessage, type RequestOptions } from 'node:http'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { builtCli } from '../../testing/built-cli'

const cli = builtCli()
let address = ''

beforeAll(async () => {
  mkdirSync(join(cli.folder, 'site', 'assets'), { recursive: true })
  writeFileSync(join(cli.folder, 'site', 'index.html'), 'editor')
  writeFileSync(join(cli.folder, 'site', 'assets', 'app.js'), 'script')
  address = String(await once(cli.start('--port', '0').stdout, 'data')).trim()
})

test('prints an address on this computer, and serves the editor there', async () => {
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/)
  expect(await (await fetch(`${address}?sample=demo`)).text()).toBe('editor')
  expect((await fetch(`${address}assets/app.js`)).headers.get('content-type')).toContain('text/javascript')
})

test.each(['absent.js', 'assets', '..%2Fpackage.json', '%E0%A4'])('has no page %s', async (path) => {
  expect((await fetch(address + path)).status).toBe(404)
})

/** `fetch` would tidy the path, and lets nobody set the host. */
async function statusOf(options: RequestOptions) {
  const [response] = (await once(get(address, options), 'response')) as [IncomingMessage]
  return response.resume().statusCode
}

test.each(['/../package.json', '/assets/../../cli/wardroster.js', '/..%5Cpackage.json', '/index.html%00'])(
  'serves nothing outside the site for %s',
  async (path) => {
    expect(await statusOf({ path })).toBe(404)
  },
)

test.each([
  ['localhost:7380', 200],
  ['elsewhere.example', 403],
  ['127.0.0.1.elsewhere.example:7380', 403],
])('answers a request for the host %s with %i', async (host, status) => {
  expect(await statusOf({ headers: { host } })).toBe(status)
})

test('sends the policy with scripts too, since a worker takes it from there', async () => {
  const { headers } = await fetch(`${address}assets/app.js`)
  expect(headers.get('content-security-policy')).toContain("default-src 'self';")
  expect(headers.get('content-security-policy')).not.toContain('unsafe-eval')
})

test('the default port is 7380 for ever, since stored wards belong to that address', async () => {
  expect((await cli.run('--help')).out).toMatch(/--port <N>[^(]*\(default:\s+7380\)/)
})

test('takes nothing in', async () => {
  expect((await fetch(address, { method: 'POST' })).status).toBe(405)
})

test('explains a port that is in use', async () => {
  const { port } = new URL(address)
  const { status, err } = await cli.run('--port', port)
  expect(status).toBe(2)
  expect(err).toContain(`Port ${port} is in use.`)
})
