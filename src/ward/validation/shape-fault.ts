// Says in plain words how a value departs from its schema.
import { clipped } from './quoting'

import type * as z from 'zod/mini'

export interface ShapeFault {
  /** The keys and indices that lead to the value at fault. */
  readonly path: readonly (string | number)[]
  /** The rest of a sentence about that value: "is missing". */
  readonly text: string
}

const TYPE_WORDS: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
}

export function shapeFault(schema: z.ZodMiniType, value: unknown): ShapeFault | undefined {
  const { error } = schema.safeParse(value, { reportInput: true })
  return error && faultOf(error.issues[0])
}

function faultOf(issue: z.core.$ZodIssue): ShapeFault {
  const path = issue.path.map((key) => (typeof key === 'number' ? key : String(key)))
  const inner = innerIssue(issue)
  if (!inner) return { path, text: issue.input === undefined ? 'is missing' : issueWords(issue) }
  const fault = faultOf(inner)
  return { path: [...path, ...fault.path], text: fault.text }
}

/** Of a union's branches, the one that the value came nearest to says most. */
function innerIssue(issue: z.core.$ZodIssue): z.core.$ZodIssue | undefined {
  if (issue.code === 'invalid_key') return issue.issues[0]
  if (issue.code !== 'invalid_union') return undefined
  const near = issue.errors.filter((issues) =>
    issues.every(({ path, input }) => path.length > 0 && input !== undefined),
  )
  return near[0]?.[0]
}

function issueWords(issue: z.core.$ZodIssue): string {
  const found = shown(issue.input)
  switch (issue.code) {
    case 'invalid_type':
      return `should be ${TYPE_WORDS[issue.expected] ?? 'a set of named values'}, not ${found}`
    case 'invalid_value':
      return `should be ${issue.values.map(shown).join(' or ')}, not ${found}`
    case 'too_big':
      if (Array.isArray(issue.input)) return `has ${issue.input.length} entries, and the most is ${issue.maximum}`
      if (typeof issue.input === 'string')
        return `has ${issue.input.length} characters, and the most is ${issue.maximum}`
      return `is ${found}, and the most is ${issue.maximum}`
    case 'too_small':
      if (Array.isArray(issue.input)) return `has ${issue.input.length} entries, and needs ${issue.minimum}`
      if (issue.input === '') return 'is empty'
      return `is ${found}, and must be ${issue.inclusive ? 'at least' : 'above'} ${issue.minimum}`
    case 'unrecognized_keys':
      return `has an entry “${issue.keys[0]}” that Wardroster does not know`
    case 'custom':
    case 'invalid_format':
      return typeof issue.input === 'string' ? `(${found}) ${issue.message}` : issue.message
    default:
      return `cannot be ${found}`
  }
}

function shown(value: unknown): string {
  const text = typeof value === 'string' ? `“${value}”` : (JSON.stringify(value) ?? 'nothing')
  return clipped(text)
}
