// The limits that hold for any part of a ward, whatever its shape. They are checked before its shape is.
import { msg } from '@lingui/core/macro'
import { LIMITS } from '../schema'
import { grouped } from './quoting'
import type { ShapeFault } from './shape-fault'

const faultOf = (about: ShapeFault['about']): ShapeFault => ({ path: [], about })
const TOO_DEEP = faultOf((subject) => msg`${subject} is nested more than ${{ most: LIMITS.depth }} levels deep.`)
const TOO_MANY = faultOf((subject) => msg`${subject} holds more than ${{ most: grouped(LIMITS.valuesInPart) }} values.`)
const LONG_KEY = faultOf(
  (subject) => msg`${subject} has a key of more than ${{ most: grouped(LIMITS.text) }} characters.`,
)

/** The first text that is too long, or else whether the value as a whole is too deep or too large. */
export function oversize(whole: unknown): ShapeFault | undefined {
  let values = 0
  const visit = (value: unknown, depth: number): ShapeFault | undefined => {
    if (typeof value === 'string') return textFault(value)
    if (typeof value !== 'object' || value === null) return undefined
    if (depth >= LIMITS.depth) return TOO_DEEP
    const items: unknown[] = Array.isArray(value) ? value : Object.values(value)
    const keys = Array.isArray(value) ? [] : Object.keys(value)
    values += items.length
    if (values > LIMITS.valuesInPart) return TOO_MANY
    if (keys.some(textFault)) return LONG_KEY
    for (let at = 0; at < items.length; at++) {
      const fault = visit(items[at], depth + 1)
      if (fault) return { ...fault, path: [keys[at] ?? at, ...fault.path] }
    }
    return undefined
  }
  return visit(whole, 0)
}

function textFault({ length }: string): ShapeFault | undefined {
  if (length <= LIMITS.text) return undefined
  return faultOf(
    (subject) =>
      msg`${subject} has ${{ count: grouped(length) }} characters, and the most is ${{ most: grouped(LIMITS.text) }}.`,
  )
}
