import { dirname, resolve } from 'node:path'
import type { Plugin } from 'vite'

const WORKER_ADDRESS = /new URL\('([^']+\.worker\.ts)', import\.meta\.url\)/g

/** Vite bundles each worker apart, so each would fetch the rules again. As chunks of the page's build they share them. */
export const sharedWorkers: Plugin = {
  name: 'shared-workers',
  apply: 'build',
  enforce: 'pre',
  config: () => ({
    // Preloading a chunk's imports needs a document, which a worker has not.
    build: {
      modulePreload: { resolveDependencies: (_, imports, { hostType }) => (hostType === 'html' ? imports : []) },
    },
  }),
  transform: {
    filter: { code: '.worker.ts' },
    handler(code, importer) {
      return code.replace(WORKER_ADDRESS, (_, path: string) => {
        const chunk = this.emitFile({ type: 'chunk', id: resolve(dirname(importer), path) })
        return `import.meta.ROLLUP_FILE_URL_${chunk}`
      })
    },
  },
}
