import { defineConfig } from '@lingui/cli'
import { formatter } from '@lingui/format-po'
import { resolve } from 'node:path'

const source = (path: string): string => resolve('src', path)

export default defineConfig({
  sourceLocale: 'en',
  locales: ['en', 'pseudo'],
  pseudoLocale: 'pseudo',
  fallbackLocales: { default: 'en' },
  catalogs: [{ path: '<rootDir>/src/locales/{locale}', include: ['src'], exclude: ['**/*.test.ts', '**/*.d.ts'] }],
  format: formatter({ origins: false, printPlaceholdersInComments: false }),
  // `t` and `<Trans>` go through the project's translator, which reads nested values and leaves users' text as it is.
  runtimeConfigModule: {
    i18n: [source('messages/translator.ts'), 'macroRuntime'],
    Trans: [source('ui/trans.tsx'), 'Trans'],
  },
})
