// The limits that hold for any part of a ward, whatever its shape. They are checked before its shape is.
import { LIMITS } from '../schema'
import { grouped } from './quoting'
import type { ShapeFault } from './shape-fault'

/** The first text that is too long, or else whether the value as a whole is too deep or too large. */
export function oversize(whole: unknown): ShapeFault | undefined {
  let values = 0
  const visit = (value: unknown, depth: number): ShapeFault | undefined => {
    if (typeof value === 'string') return textFault(value)
    if (typeof value !== 'object' || value === null) return undefined
    if (depth >= LIMITS.depth) return { path: [], text: `is nested more than ${LIMITS.depth} levels deep` }
    const items: unknown[] = Array.isArray(value) ? value : Object.values(value)
    const keys = Array.isArray(value) ? [] : Object.keys(value)
    values += items.length
    if (values > LIMITS.valuesInPart)
      return { path: [], text: `holds more than ${grouped(LIMITS.valuesInPart)} values` }
    if (keys.some(textFault)) return { path: [], text: `has a key of more than ${grouped(LIMITS.text)} characters` }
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
  return { path: [], text: `has ${grouped(length)} characters, and the most is ${grouped(LIMITS.text)}` }
}
