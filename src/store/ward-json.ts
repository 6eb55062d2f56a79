// A ward as JSON, for storing after every edit. Only the parts that the edit has changed are written out again.
import type { Ward } from '../ward/schema'

const texts = new WeakMap<object, string>()

export function wardJson(ward: Ward): string {
  return objectJson(ward, (part) => (part === ward.cells ? objectJson(ward.cells, partJson) : partJson(part)))
}

function objectJson(object: object, valueJson: (value: unknown) => string): string {
  const entries = Object.entries(object).filter(([, value]) => value !== undefined)
  return `{${entries.map(([key, value]) => `${JSON.stringify(key)}:${valueJson(value)}`).join()}}`
}

function partJson(part: unknown): string {
  if (typeof part !== 'object' || part === null || !Object.isFrozen(part)) return JSON.stringify(part)
  const text = texts.get(part) ?? JSON.stringify(part)
  texts.set(part, text)
  return text
}
