import type { Plugin } from 'vite'
import { CONTENT_POLICY } from '../src/cli/serve-policy.ts'

const CHARSET = '<meta charset="utf-8" />'

/** Holds the page to the policy on a host that sends no headers. The development server needs inline scripts. */
export const policyTag: Plugin = {
  name: 'policy-tag',
  apply: 'build',
  transformIndexHtml(html) {
    if (!html.includes(CHARSET)) throw new Error(`index.html must begin its head with ${CHARSET}.`)
    return html.replace(CHARSET, `$&\n    <meta http-equiv="Content-Security-Policy" content="${CONTENT_POLICY}" />`)
  },
}
