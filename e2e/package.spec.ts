// The packed file, installed in an empty folder outside the checkout with no network.
import { execSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { expect, test } from './editor'

let folder = ''
const installed = (path: string) => join(folder, 'node_modules/wardroster', path)

function run(command: string, cwd = folder) {
  // npm hands its own project's settings down to what it runs.
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name))
  const env = { ...Object.fromEntries(inherited), npm_config_offline: 'true', npm_config_cache: join(folder, 'cache') }
  return execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' })
}

test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'wardroster-package-'))
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  // Its `prepare` might rebuild the site under the tests that run beside this one.
  const packed = run(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`, '.').trim()
  run(`npm install --no-audit --no-fund ./${packed}`)
})

test.afterAll(() => rmSync(folder, { recursive: true, force: true }))

test('it brings no other package, and the licences of what it holds', () => {
  expect(readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['wardroster'])
  expect(readFileSync(installed('LICENSE'), 'utf8')).toContain('MIT License')
  for (const [part, held] of Object.entries({ site: 'react-dom', cli: 'commander', library: 'zod' })) {
    const notices = readFileSync(installed(`dist/${part}/notices.txt`), 'utf8')
    expect(notices).toMatch(new RegExp(`^${held} \\d`, 'm'))
    expect(notices).not.toMatch(/^(highs|vitest) \d/m)
  }
})

test('npx wardroster solves a sample', () => {
  run('npx wardroster samples twelve-hour --out ward.json')
  expect(JSON.parse(run('npx wardroster solve ward.json --json'))).toMatchObject({ hard: 0 })
})

test('the example in the manual compiles against its types, and runs', () => {
  const example = /```ts\n(.*?)```/s.exec(readFileSync('docs/library.md', 'utf8'))?.[1]
  const misuse = '// @ts-expect-error A ward is typed to its leaves.\nward.nurses[0].name satisfies number\n'
  writeFileSync(join(folder, 'example.ts'), example + misuse)
  const types = `--types node --typeRoots "${resolve('node_modules/@types')}"`
  run(`node "${resolve('node_modules/typescript/bin/tsc')}" example.ts --strict --module nodenext ${types}`)
  expect(run('node example.js')).toMatch(/^0 musts broken, penalty \d+$/m)
  expect(JSON.parse(run('npx wardroster score solved.ward.json --json'))).toMatchObject({ hard: 0 })
})

const served = test.extend({
  baseURL: async ({}, give) => {
    const server = spawn(process.execPath, [installed('dist/cli/wardroster.js'), '--port', '0'], { cwd: folder })
    await give(String(await once(server.stdout, 'data')).trim())
    server.kill()
  },
})

served('it serves the editor, which solves', async ({ editor }) => {
  await editor.visit('twelve-hour')
  await editor.solveUntilValid()
})
