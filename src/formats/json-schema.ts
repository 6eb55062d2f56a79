// The ward file's JSON Schema, from the definitions that `readWard` uses.
import * as z from 'zod/mini'
import { say } from '../messages/translator'
import { RULE_KINDS } from '../rules/catalogue'
import type { RuleKind } from '../rules/kind'
import { sentenceWithBlanks } from '../rules/rule-text'
import { LIMITS, VERSION, wardSchema } from '../ward/schema'
import { LISTS } from '../ward/validation/part-faults'
import { isRecord } from './json'
import { SCHEMA_DESCRIPTIONS } from './schema-descriptions'

type Json = Record<string, unknown>

const DATE = '^\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])$'

export function wardJsonSchema(): Json {
  const ward = converted(wardSchema)
  describe(ward, 'ward')
  for (const [key, list] of propertiesOf(ward)) {
    list.maxItems = LISTS.get(key)?.[2]
    if (key === 'rules' && isRecord(list.items)) list.items.oneOf = RULE_KINDS.map(kindSchema)
  }
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: `Wardroster ward file, version ${VERSION}`,
    description: 'Wardroster also checks that names refer to something, that ranges are in order, and the total size.',
    ...ward,
  }
}

function kindSchema({ kind, title, fields }: RuleKind): Json {
  const blanks = Object.entries(fields)
  const properties = blanks.map(([name, { label, schema }]) => [
    name,
    { description: say(label), ...converted(schema) },
  ])
  return {
    title: say(title),
    description: say(sentenceWithBlanks({ kind })),
    properties: {
      kind: { const: kind },
      fields: {
        type: 'object',
        properties: Object.fromEntries(properties) as Json,
        required: blanks.flatMap(([name, { schema }]) => (schema.safeParse(undefined).success ? [] : name)),
        additionalProperties: false,
      },
    },
  }
}

function converted(schema: z.ZodMiniType): Json {
  const { $schema: _, ...json } = z.toJSONSchema(schema, {
    override({ zodSchema, jsonSchema }) {
      // A check that is a function has no counterpart in JSON Schema.
      if (zodSchema === wardSchema.shape.period.shape.start) jsonSchema.pattern = DATE
      else if (jsonSchema.type === 'string' && !jsonSchema.enum && !jsonSchema.const)
        jsonSchema.maxLength ??= LIMITS.text
    },
  })
  // Parts that recur are shared objects, and each is to get a description of its own.
  return JSON.parse(JSON.stringify(json)) as Json
}

function describe(schema: Json, holder: string): void {
  for (const [key, property] of propertiesOf(schema)) {
    property.description = SCHEMA_DESCRIPTIONS[`${holder}.${key}`] ?? SCHEMA_DESCRIPTIONS[key]
    if (!property.description) throw new Error(`schema-descriptions.ts does not describe ${holder}.${key}.`)
    describe(property, key)
  }
  const inner = [schema.items, schema.additionalProperties, schema.anyOf].flat()
  for (const part of inner.filter(isRecord)) describe(part, holder)
}

function propertiesOf({ properties }: Json): [string, Json][] {
  return Object.entries(isRecord(properties) ? properties : {}).filter((entry): entry is [string, Json] =>
    isRecord(entry[1]),
  )
}
