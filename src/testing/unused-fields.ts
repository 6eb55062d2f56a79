import * as z from 'zod/mini'
import { isRecord } from '../formats/json'

type Schema = z.core.$ZodType
type Part = readonly [step: string, schema: Schema, values: readonly unknown[]]

/** The keys and the branches of unions that none of the values uses. A definition that recurs need be used only once. */
export function unusedFields(roots: readonly Part[]): string[] {
  const uses = new Map<Schema, Map<string, { path: string; isUsed: boolean }>>()
  const visit = ([path, wrapped, values]: Part): void => {
    const schema = unwrapped(wrapped)
    const own = uses.get(schema) ?? new Map<string, { path: string; isUsed: boolean }>()
    uses.set(schema, own)
    for (const [step, inner, found] of partsOf(schema, values)) {
      own.set(step, { path: path + step, isUsed: found.length > 0 || own.get(step)?.isUsed === true })
      visit([path + step, inner, found])
    }
  }
  for (const root of roots) visit(root)
  return [...uses.values()].flatMap((own) => [...own.values()].flatMap(({ path, isUsed }) => (isUsed ? [] : [path])))
}

function partsOf(schema: Schema, values: readonly unknown[]): Part[] {
  const records = values.filter(isRecord)
  if (schema instanceof z.core.$ZodObject) {
    return Object.entries(schema._zod.def.shape).map(([key, inner]) => [
      `.${key}`,
      inner,
      records.map((record) => record[key]).filter((value) => value !== undefined),
    ])
  }
  if (schema instanceof z.core.$ZodUnion) {
    return schema._zod.def.options.map((option, index) => [
      `|${index}`,
      option,
      values.filter((value) => z.safeParse(option, value).success),
    ])
  }
  if (schema instanceof z.core.$ZodArray) return [['[]', schema._zod.def.element, values.flat()]]
  if (schema instanceof z.core.$ZodRecord) return [['.*', schema._zod.def.valueType, records.flatMap(Object.values)]]
  return []
}

function unwrapped(schema: Schema): Schema {
  const isWrapped = schema instanceof z.core.$ZodOptional || schema instanceof z.core.$ZodNullable
  return isWrapped ? unwrapped(schema._zod.def.innerType) : schema
}
