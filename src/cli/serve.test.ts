import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { builtCli } from '../testing/built-cli'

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

test('takes nothing in', async () => {
  expect((await fetch(address, { method: 'POST' })).status).toBe(405)
})

test('explains a port that is in use', async () => {
  const { port } = new URL(address)
  const { status, err } = await cli.run('--port', port)
  expect(status).toBe(2)
  expect(err).toContain(`Port ${port} is in use.`)
})
