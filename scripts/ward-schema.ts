// Puts the ward file's JSON Schema in the site. It is made from the definitions that read the file, so it cannot lag.
import { join } from 'node:path'
import { runnerImport, type Plugin } from 'vite'
import type * as JsonSchema from '../src/formats/json-schema.ts'
import { messageMacros } from './message-macros.ts'

const SOURCE = join(import.meta.dirname, '../src/formats/json-schema.ts')

export const wardSchema: Plugin = {
  name: 'ward-schema',
  async generateBundle() {
    // Not imported above, or every run of the tests would load the rules with its configuration.
    const { module } = await runnerImport<typeof JsonSchema>(SOURCE, { plugins: [messageMacros] })
    const source = `${JSON.stringify(module.wardJsonSchema(), null, 2)}\n`
    this.emitFile({ type: 'asset', fileName: 'ward.schema.json', source })
  },
}
