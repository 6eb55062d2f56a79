import { transformAsync } from '@babel/core'
import linguiMacro from '@lingui/babel-plugin-lingui-macro'
import type { Plugin } from 'vite'

/** Expands Lingui's macros. The English stays in the code, so that it loads with its screen and needs no catalogue. */
export const messageMacros: Plugin = {
  name: 'message-macros',
  enforce: 'pre',
  transform: {
    filter: { id: /\/(src|bench)\/.*\.tsx?$/, code: /@lingui\/(core|react)\/macro/ },
    async handler(source, filename) {
      const result = await transformAsync(source, {
        filename,
        babelrc: false,
        configFile: false,
        sourceMaps: true,
        parserOpts: { plugins: filename.endsWith('x') ? ['typescript', 'jsx'] : ['typescript'] },
        plugins: [[linguiMacro, { stripMessageField: false }]],
      })
      return { code: result?.code ?? source, map: result?.map }
    },
  },
}
