// Puts the pages of docs/ into the built site, so that the guide opens from the editor, and with no network.
import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { Marked, type Token } from 'marked'
import { gfmHeadingId } from 'marked-gfm-heading-id'
import type { Plugin } from 'vite'
import { CONTENT_POLICY } from '../src/cli/serve-policy.ts'

const DOCS = join(import.meta.dirname, '../docs')

export const manual: Plugin = {
  name: 'manual',
  apply: 'build',
  generateBundle() {
    const emit = (name: string, source: string | Buffer): void =>
      void this.emitFile({ type: 'asset', fileName: `manual/${name}`, source })
    for (const name of readdirSync(DOCS).filter((file) => file.endsWith('.md'))) {
      emit(name.replace(/md$/, 'html'), pageOf(readFileSync(join(DOCS, name), 'utf8')))
    }
    for (const name of readdirSync(join(DOCS, 'images')))
      emit(`images/${name}`, readFileSync(join(DOCS, 'images', name)))
    emit('manual.css', readFileSync(join(import.meta.dirname, 'manual.css')))
  },
}

function pageOf(markdown: string): string {
  const body = new Marked(gfmHeadingId(), { walkTokens: relink }).parse(markdown, { async: false })
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${CONTENT_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="../icon.svg" type="image/svg+xml">
<link rel="stylesheet" href="manual.css">
<title>${/<h1.*?>(.*)<\/h1>/.exec(body)?.[1] ?? 'Manual'} – Wardroster</title>
<nav><a href="guide.html">Wardroster’s guide</a></nav>
<main>
${body}</main>
</html>
`
}

function relink(token: Token): void {
  if (token.type !== 'link') return
  token.href = String(token.href).replace(/^([\w-]+)\.md/, '$1.html')
}
