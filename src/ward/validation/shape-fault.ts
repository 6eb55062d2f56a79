// Says in plain words how a value departs from its schema.
import { msg } from '@lingui/core/macro'
import type * as z from 'zod/mini'
import { listText, type Text } from '../../messages/message'
import { clipped, quoted } from './quoting'

export interface ShapeFault {
  /** The keys and indices that lead to the value at fault. */
  readonly path: readonly (string | number)[]
  /** The sentence, given what to call that value. */
  readonly about: (subject: Text) => Text
}

const TYPES: Readonly<Record<string, Text>> = {
  string: msg`text`,
  number: msg`a number`,
  int: msg`a whole number`,
  boolean: msg`true or false`,
  array: msg`a list`,
}

/** By the name that a schema gives its own check, in place of an error's text. */
const CHECKS: Readonly<Partial<Record<string, (subject: Text, found: Text) => Text>>> = {
  id: (subject, found) => msg`${subject} (${found}) cannot be used as an id.`,
  date: (subject, found) => msg`${subject} (${found}) is not a date written as YYYY-MM-DD.`,
  time: (subject, found) => msg`${subject} (${found}) is not a time written as HH:MM.`,
  code: (subject, found) => msg`${subject} (${found}) is not a code: it is empty, padded or begins with @.`,
  colour: (subject, found) => msg`${subject} (${found}) is not a colour written as #rrggbb.`,
  language: (subject, found) => msg`${subject} (${found}) is not the code of a language, such as en.`,
  moment: (subject, found) => msg`${subject} (${found}) is not a moment written as 2027-01-15T09:30:00Z.`,
  'time-zone': (subject, found) => msg`${subject} (${found}) is not a time zone such as Europe/Amsterdam.`,
  'range-ends': (subject) => msg`${subject} needs a least or a most.`,
  'range-order': (subject) => msg`${subject} has a least above its most.`,
  'day-order': (subject) => msg`${subject} ends before it starts.`,
}

export function shapeFault(schema: z.ZodMiniType, value: unknown): ShapeFault | undefined {
  const { error } = schema.safeParse(value, { reportInput: true })
  return error && faultOf(error.issues[0])
}

function faultOf(issue: z.core.$ZodIssue): ShapeFault {
  const path = issue.path.map((key) => (typeof key === 'number' ? key : String(key)))
  const inner = innerIssue(issue)
  if (!inner) return { path, about: (subject) => issueText(issue, subject) }
  const fault = faultOf(inner)
  return { ...fault, path: [...path, ...fault.path] }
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

function issueText(issue: z.core.$ZodIssue, subject: Text): Text {
  const { input } = issue
  if (input === undefined) return msg`${subject} is missing.`
  const found = shown(input)
  const count = Array.isArray(input) || typeof input === 'string' ? input.length : 0
  switch (issue.code) {
    case 'invalid_type': {
      const wanted = TYPES[issue.expected] ?? msg`a set of named values`
      return msg`${subject} should be ${wanted}, not ${found}.`
    }
    case 'invalid_value':
      return msg`${subject} should be ${{ wanted: listText(issue.values.map(shown), 'or') }}, not ${found}.`
    case 'too_big': {
      const most = String(issue.maximum)
      if (Array.isArray(input)) return msg`${subject} has ${count} entries, and the most is ${most}.`
      if (typeof input === 'string') return msg`${subject} has ${count} characters, and the most is ${most}.`
      return msg`${subject} is ${found}, and the most is ${most}.`
    }
    case 'too_small': {
      const least = String(issue.minimum)
      if (Array.isArray(input)) return msg`${subject} has ${count} entries, and needs ${least}.`
      if (input === '') return msg`${subject} is empty.`
      if (issue.inclusive) return msg`${subject} is ${found}, and must be at least ${least}.`
      return msg`${subject} is ${found}, and must be above ${least}.`
    }
    case 'unrecognized_keys':
      return msg`${subject} has an entry ${{ key: quoted(issue.keys[0]) }} that Wardroster does not know.`
    default:
      return CHECKS[issue.message]?.(subject, found) ?? msg`${subject} cannot be ${found}.`
  }
}

function shown(value: unknown): Text {
  return typeof value === 'string' ? quoted(value) : clipped(JSON.stringify(value) ?? String(value))
}
