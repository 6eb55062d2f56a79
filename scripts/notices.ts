// Writes the licences of the packages whose code is in a build, and of no others, beside that build.
import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import type { Plugin } from 'vite'

interface Manifest {
  readonly name: string
  readonly version: string
  readonly license?: string
  readonly author?: string | { readonly name: string }
}

const ROOT = join(import.meta.dirname, '..')
const RULE = `\n\n${'='.repeat(80)}\n\n`
/** So that a browser reads it as UTF-8 from a host that does not say so. */
const BYTE_ORDER_MARK = '\uFEFF'

export const notices: Plugin = {
  name: 'notices',
  generateBundle(_, bundle) {
    const folders = Object.values(bundle)
      .flatMap((file) => (file.type === 'chunk' ? Object.entries(file.modules) : []))
      .flatMap(([id, { renderedLength }]) => (renderedLength > 0 ? (folderOf(id) ?? []) : []))
    const others = [...new Set(folders)].map(noticeOf).toSorted()
    const source = [`${noticeOf(ROOT)}\n\nIt holds code from the packages below.`, ...others].join(RULE)
    this.emitFile({ type: 'asset', fileName: 'notices.txt', source: `${BYTE_ORDER_MARK}${source}\n` })
  },
}

/** The bundlers add a little code of their own. */
function folderOf(id: string): string | undefined {
  const bundler = ['vite', 'rolldown'].find((name) => id.startsWith(`\0${name}/`))
  if (bundler) return join(ROOT, 'node_modules', bundler)
  return /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/').replace('\0', ''))?.[0]
}

function noticeOf(folder: string): string {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest
  const { name, version, license } = manifest
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)\b/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    // Vite goes on to list what it holds itself, none of which reaches a build.
    .map((text) => text.split('# Licenses of bundled dependencies')[0].trim())
  if (texts.length === 0) texts.push(declaredLicence(manifest))
  return [`${name} ${version} (${license ?? 'see below'})`, ...texts].join('\n\n')
}

/** Some packages only name their licence. The terms of MIT stand at the head of the notices; others must be looked up. */
function declaredLicence({ name, license, author }: Manifest): string {
  const holder = typeof author === 'object' ? author.name : author
  if (license !== 'MIT' || !holder) throw new Error(`${name} is bundled, but comes with no licence text.`)
  return `By ${holder}, under the MIT licence, whose terms stand at the head of this file.`
}
