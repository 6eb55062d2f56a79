import { defineConfig } from '@lingui/cli'
import { formatter } from '@lingui/format-po'

export default defineConfig({
  sourceLocale: 'en',
  locales: ['en', 'pseudo'],
  pseudoLocale: 'pseudo',
  fallbackLocales: { default: 'en' },
  catalogs: [{ path: '<rootDir>/src/locales/{locale}', include: ['src'], exclude: ['**/*.test.ts', '**/*.d.ts'] }],
  format: formatter({ lineNumbers: false, printPlaceholdersInComments: false }),
  // `t` and `<Trans>` go through the project's translator, which reads nested values and leaves users' text as it is.
  runtimeConfigModule: { i18n: ['#translator', 'macroRuntime'], Trans: ['#trans', 'Trans'] },
})
