import { msg } from '@lingui/core/macro'
import { LIMITS } from '../ward/schema'
import { grouped } from '../ward/validation/quoting'
import { lineAt } from './decode'
import { FileError, cutShortAt, errorAt } from './file-error'

/** What is parsed takes many times the room of its text. A cell is one object and two or three values. */
const JSON_LIMITS = { objects: 12_000_000, values: 100_000_000 } as const

const [QUOTE, BACKSLASH, COMMA, LINE_FEED, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Array.from(
  '"\\,\n[]{}',
  (character) => character.charCodeAt(0),
)

export function parseJson(text: string): unknown {
  const unclosed = checkSize(text)
  try {
    return JSON.parse(text)
  } catch (error) {
    const written = text.trimEnd()
    if (unclosed > 0 && !written.endsWith('\n}')) throw cutShortAt(lineAt(text, written.length))
    const line = lineOf(text, error instanceof Error ? error.message : '')
    const sentence = msg`The file is damaged: it is not well-formed JSON.`
    throw line === undefined ? new FileError(sentence) : errorAt(line, sentence)
  }
}

/** Refuses what is too deep or too much to parse, and says how many brackets are open at the end. */
function checkSize(text: string): number {
  let [depth, objects, values] = [0, 0, 0]
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === QUOTE) at = endOfString(text, at)
    else if (code === COMMA) values++
    else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--
    else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (++depth > LIMITS.depth)
        throw errorAt(lineAt(text, at), msg`It is nested more than ${{ depth: LIMITS.depth }} levels deep.`)
      if (++objects > JSON_LIMITS.objects) {
        const most = grouped(JSON_LIMITS.objects)
        throw new FileError(msg`The file holds more than ${most} cells and other entries, which is the most.`)
      }
    }
  }
  if (values > JSON_LIMITS.values) {
    const most = grouped(JSON_LIMITS.values)
    throw new FileError(msg`The file holds more than ${most} values, which is the most.`)
  }
  return depth
}

/** No string goes on past its line, so one lost quote does not turn the rest of the file inside out. */
function endOfString(text: string, start: number): number {
  let at = start + 1
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === QUOTE || code === LINE_FEED) break
    if (code === BACKSLASH) at++
  }
  return at
}

/** Engines differ: they give a line, a position, or only the text around the fault. */
function lineOf(text: string, message: string): number | undefined {
  const line = /\bline (\d+)/.exec(message)?.[1]
  if (line) return Number(line)
  const position = /\bposition (\d+)/.exec(message)?.[1]
  if (position) return lineAt(text, Number(position))
  const around = /"(.*)"(?:\.\.\.)? is not valid JSON/s.exec(message)?.[1]
  return around && text.includes(around) ? lineAt(text, text.indexOf(around) + around.length / 2) : undefined
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
